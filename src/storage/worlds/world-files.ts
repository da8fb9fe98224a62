import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Logger } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Environment } from '../../core/environment.js';
import { OperatorError } from '../../core/operator-error.js';
import { Workers } from '../../core/workers.js';
import { RemoteWorldFile, WORLD_JOB } from './remote-world-file.js';
import type { WorldJob } from './remote-world-file.js';
import { checkWorldName, findWorlds, worldFoldersIn } from './world-catalog.js';
import type { WorldFile, WorldFormat, WorldMetadata, WorldSource } from './world-file.js';

/** The worlds that are stored in `worlds/`. Whoever opens one closes it. */
@Component()
export class WorldFiles {
  readonly folder: string;
  readonly #job: WorldJob;
  readonly #warned = new Set<string>();

  constructor(
    private readonly environment: Environment,
    private readonly log: Logger,
    workers: Workers,
  ) {
    this.folder = join(environment.dir, 'worlds');
    this.#job = workers.module('storage', WORLD_JOB);
  }

  /** Looks at the folder afresh. What is passed over or misplaced is logged, once. */
  list(): WorldSource[] {
    const { worlds, warnings } = findWorlds(this.folder);
    // The second sentence is for a server that comes from the game: its world/ is the namesake of the one made here.
    for (const name of worldFoldersIn(this.environment.dir).filter((entry) => entry !== 'worlds')) {
      warnings.push(
        `${name}/ looks like a world, but only those in worlds/ are loaded. Move it to worlds/${name} while the ` +
          `server is stopped. If there is a worlds/${name}.frog by then, move that away, or it is loaded instead.`,
      );
    }
    for (const warning of warnings) this.#warn(warning);
    return worlds;
  }

  /** Any string is safe here, since it is only compared with what the folder holds. */
  find(name: string): WorldSource | undefined {
    return this.list().find((source) => source.name === name);
  }

  /** Rejects with an `OperatorError` if the world is damaged, too old or too new. */
  open(source: WorldSource, { readOnly = false }: { readonly readOnly?: boolean } = {}): Promise<WorldFile> {
    return RemoteWorldFile.open(this.#job, source, { mode: readOnly ? 'read' : 'write' }, (text) => this.#warn(text));
  }

  /** Makes a new, empty world. Rejects if the name is taken or cannot be a file's. */
  async create(name: string, metadata: WorldMetadata = {}, format: WorldFormat = 'frog'): Promise<WorldFile> {
    checkWorldName(name);
    const path = join(this.folder, format === 'anvil' ? name : `${name}.${format}`);
    const taken = existsSync(path) ? path : this.find(name)?.path;
    if (taken) throw new OperatorError(`The world "${name}" exists already, as worlds/${basename(taken)}.`);
    const options = { mode: 'create', metadata } as const;
    return RemoteWorldFile.open(this.#job, { name, format, path }, options, (text) => this.#warn(text));
  }

  #warn(warning: string): void {
    if (!this.#warned.has(warning)) this.log.warn(warning);
    this.#warned.add(warning);
  }
}
