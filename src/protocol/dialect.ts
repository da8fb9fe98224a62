import type { ClientRegistries } from './registries/client-registries.js';
import type { VersionTables } from './tables/version-tables.js';
import type { Wire } from './wire/wire.js';

/** All that the bytes of a packet depend on, besides the reader's language. */
export interface Dialect {
  readonly protocol: number;
  readonly wire: Wire;
  readonly tables: VersionTables;
  readonly registries: ClientRegistries;
}
