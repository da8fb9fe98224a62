import type { WorkerThread } from './worker-thread.js';

/** A plugin's main class. */
export type PluginClass = new (...args: never[]) => object;

/** A plugin's main class, or the path of its file, folder or `.tgz`, which the server compiles. */
export type PluginSource = PluginClass | string | URL;

/** What a server was created with. */
export abstract class Environment {
  /** The absolute folder that holds `config/`, `plugins/`, `lang/`, `worlds/`, `data/` and `logs/`. */
  abstract readonly dir: string;
  /** The absolute folder of the `froglight` package. */
  abstract readonly packageDir: string;
  /** The absolute folder for plugins' files and compiled code: `data/`, or a temporary one in the test kit. */
  abstract readonly dataDir: string;
  /** Plugin classes passed in code. */
  abstract readonly plugins: readonly PluginClass[];
  /** The absolute paths of bundles that are run from where they lie, outside `plugins/`. */
  abstract readonly bundles: readonly string[];
  /** Whether `plugins/` is read. It is not when plugins are passed in code. */
  abstract readonly usesPluginFolder: boolean;
  /** True in the test kit, unless it is given a folder: no sockets or threads, and nothing on disk. */
  abstract readonly inMemory: boolean;
  /** True in the test kit, whose ticks have nothing to do with real time. */
  abstract readonly manualClock: boolean;
  /** The thread for files, if it was started ahead of the server. */
  abstract readonly storageThread?: WorkerThread;
}
