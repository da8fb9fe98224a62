import { isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Component } from '../core/component.js';
import { Environment } from '../core/environment.js';
import { ModuleCompiler } from '../core/module-compiler.js';
import type { Scope } from '../core/scope.js';
import { Settings } from '../core/settings.js';
import { performHere, Workers } from '../core/workers.js';
import { shown } from '../world/checks.js';
import { worldServerSettings } from '../world/world-settings.js';
import { ModulePool } from './module-pool.js';

/** Makes the pool for a generator or populator that lives in a module of its own. */
@Component()
export class ModulePools {
  constructor(
    private readonly compiler: ModuleCompiler,
    private readonly workers: Workers,
    private readonly environment: Environment,
    private readonly settings: Settings,
  ) {}

  /** Nothing is started until it is used. The caller stops it. */
  create(scope: Scope, name: string, module: string | URL): ModulePool {
    const path = pathOf(scope, module);
    return new ModulePool({
      threads: this.environment.inMemory ? 0 : this.workers.computeThreads,
      here: performHere,
      track: (work) => this.workers.track(work),
      seconds: this.settings.get(worldServerSettings).generatorTimeout,
      compile: () => this.compiler.compile(scope, path),
      report: (error) => scope.log.error(`The ${name} cannot be used. ${(error as Error).message}`),
    });
  }
}

function pathOf({ id, origin }: Scope, module: string | URL): string {
  if (typeof module !== 'string' && !(module instanceof URL)) {
    throw new TypeError(`A module must be a path or a file URL, not ${shown(module)}.`);
  }
  const path = module instanceof URL || module.startsWith('file:') ? fileURLToPath(module) : module;
  if (isAbsolute(path)) return path;
  if (origin.folder !== undefined) return resolve(origin.folder, path);
  throw new Error(`"${id}" has no folder that could hold ${path}. Make it a folder with index.ts and that file in it.`);
}
