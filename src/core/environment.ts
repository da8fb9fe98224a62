/** A plugin's main class. */
export type PluginClass = new (...args: never[]) => object;

/** What a server was created with. */
export abstract class Environment {
  /** The absolute folder that holds `config/`, `plugins/`, `lang/`, `worlds/`, `data/` and `logs/`. */
  abstract readonly dir: string;
  /** The absolute folder of the `froglight` package. */
  abstract readonly packageDir: string;
  /** Plugins passed in code. */
  abstract readonly plugins: readonly PluginClass[];
  /** Whether `plugins/` is read. It is not when plugins are passed in code. */
  abstract readonly usesPluginFolder: boolean;
  /** True in the test kit: no sockets or threads, nothing on disk unless asked for, and ticks advanced by hand. */
  abstract readonly inMemory: boolean;
}
