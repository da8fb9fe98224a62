import { Component } from './component.js';
import type { Scope } from './scope.js';

/** A plugin's module as one script, which can cross threads. */
export interface ModuleScript {
  /** The body of a function of `module`, `exports`, `require`, `__filename`, `__dirname` and `loops`, one line down. */
  readonly code: string;
  /** What stacks call it. */
  readonly filename: string;
  readonly entry: string;
}

export interface CompiledModule {
  readonly script: ModuleScript;
  /** Points the stack of an error at the sources. */
  mend(error: unknown): unknown;
}

/** Lets a layer below `plugins/` have a file of a plugin compiled. `plugins/` sets `compile` in a constructor. */
@Component()
export class ModuleCompiler {
  compile!: (scope: Scope, path: string) => Promise<CompiledModule>;
}
