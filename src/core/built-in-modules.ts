import type { PluginClass } from './environment.js';

/** The modules that ship with the server and are switched on. They run as plugins, ahead of all others. */
export abstract class BuiltInModules {
  abstract load(): Promise<readonly PluginClass[]>;
}
