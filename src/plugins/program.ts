import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { PluginManifest } from '@froglight/api';
import { markOf } from '@froglight/api/host';
import type { PluginClass } from '../core/environment.js';
import { OperatorError } from '../core/operator-error.js';
import type { Origin, Scope } from '../core/scope.js';
import { checkManifest } from './manifest.js';
import type { Manifest } from './manifest.js';
import type { BundleMap } from './supervision/bundle-map.js';
import type { LoopWatch } from './supervision/loop-watch.js';

/** What a plugin's code is evaluated with. */
export interface ProgramHost {
  readonly scope: Scope;
  readonly loops: LoopWatch;
  /** Answers `import ... from 'plugin:ID'`. */
  importPlugin(id: string): object;
}

/** What evaluating a plugin's code gives. */
export interface Evaluated {
  readonly main: PluginClass;
  readonly exports: object;
  readonly services: readonly PluginClass[];
  /** Imports that may be misspelt, to be named if its classes cannot be made. */
  readonly suspicions?: readonly string[];
}

/** One version of a plugin's code, whose manifest is known before any of it runs. It can be run any number of times. */
export interface Program {
  readonly manifest: Manifest;
  readonly origin: Origin;
  /** The ids in its `plugin:` imports. */
  readonly imports: readonly string[];
  /** The compiled code of a bundle. A class passed in code has none. */
  readonly code: string | undefined;
  /** Leads from that code to its sources. */
  readonly map: BundleMap | undefined;
  /** Whether it can get stuck where the compiler has put no check: anywhere in a class, or in a regular expression. */
  readonly mayHangUnseen: boolean;
  evaluate(host: ProgramHost): Evaluated;
}

function folderPath(folder: string | URL | undefined): string | undefined {
  if (folder === undefined) return undefined;
  return resolve(String(folder).startsWith('file:') ? fileURLToPath(folder) : String(folder));
}

/** A built-in module, or a plugin that was passed in code. */
export function classProgram(main: PluginClass, builtIn: boolean): Program {
  const given = markOf(main, 'plugin') as PluginManifest | undefined;
  if (given === undefined) throw new OperatorError('It is not a class marked with @Plugin({ id, version }).');
  return {
    manifest: checkManifest(given),
    origin: { builtIn, folder: folderPath(given.folder) },
    imports: [],
    code: undefined,
    map: undefined,
    mayHangUnseen: !builtIn,
    evaluate: () => ({ main, exports: { __esModule: true, default: main }, services: given.services ?? [] }),
  };
}
