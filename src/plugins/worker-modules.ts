import { existsSync } from 'node:fs';
import { Component } from '../core/component.js';
import { ModuleCompiler } from '../core/module-compiler.js';
import type { CompiledModule } from '../core/module-compiler.js';
import { OperatorError } from '../core/operator-error.js';
import { PluginFolder } from './bundles/plugin-folder.js';
import { LOOPS, TIMERS } from './compiler/compiled.js';
import { SourceMaps } from './supervision/source-maps.js';

/** Compiles the modules that plugins run on worker threads. */
@Component()
export class WorkerModules {
  constructor(
    compiler: ModuleCompiler,
    private readonly folder: PluginFolder,
    private readonly sourceMaps: SourceMaps,
  ) {
    compiler.compile = (scope, path) => this.#compile(scope.id, path);
  }

  async #compile(id: string, path: string): Promise<CompiledModule> {
    // A built bundle holds JavaScript where its source named TypeScript, and code that tsc compiles does the reverse.
    const candidates = [path, path.replace(/\.ts$/, '.js'), path.replace(/\.js$/, '.ts')];
    const compiled = await this.folder.compileModule(id, candidates.find((file) => existsSync(file)) ?? path);
    if ('problem' in compiled) throw new OperatorError(compiled.problem);
    const map = this.sourceMaps.add(compiled.map);
    const code = `(function (${LOOPS}, ${TIMERS}) {\n${compiled.code}\n})(loops, globalThis);`;
    const script = { code, filename: map.filename, entry: compiled.entry };
    // The map is known only while something holds it.
    return Object.assign({ script, mend: (error: unknown) => this.sourceMaps.mend(error) }, { map });
  }
}
