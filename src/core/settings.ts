import type { ConfigOf, ConfigSchema } from '@froglight/api';

/** Keys of one table of `config/server.toml`. Several sections may add to the same table. */
export interface Section<S extends ConfigSchema = ConfigSchema> {
  /** Dotted, as in the file. */
  readonly table: string;
  /** Keys are camelCase here and kebab-case in the file. */
  readonly schema: S;
}

export function defineSection<S extends ConfigSchema>(table: string, schema: S): Section<S> {
  return { table, schema };
}

/** The server's configuration, checked at start and fixed from then on. */
export abstract class Settings {
  /** The section must be listed in its folder's `layer.ts`. */
  abstract get<S extends ConfigSchema>(section: Section<S>): ConfigOf<S>;
}
