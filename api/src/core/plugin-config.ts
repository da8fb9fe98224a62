import type { ConfigOf, ConfigSchema } from './setting.js';

/** A plugin's settings, in `config/plugins/ID.toml`. Changing that file reloads the plugin. */
export abstract class PluginConfig {
  /**
   * Reads the file, writing it from the defaults first if it is missing. A wrong value throws an error that names the
   * file, the line and what is allowed.
   *
   * @example
   * ```ts
   * const settings = config.load({ greeting: 'Hello', radius: setting.integer(5, { min: 1, doc: 'In blocks.' }) });
   * ```
   */
  abstract load<S extends ConfigSchema>(schema: S): ConfigOf<S>;
}
