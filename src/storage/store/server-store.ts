import { join } from 'node:path';
import { Store } from '@froglight/api';
import type { KeyValueStore } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Environment } from '../../core/environment.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import { Settings } from '../../core/settings.js';
import { Workers } from '../../core/workers.js';
import { JsonStore } from './json-store.js';
import { MemoryBackend } from './memory-backend.js';
import { namespaceInDatabase } from './namespaces.js';
import { Database } from './postgres/database.js';
import { PostgresBackend } from './postgres/postgres-backend.js';
import { serverNameSettings } from './settings.js';
import { SqliteBackend } from './sqlite-backend.js';
import type { StoreBackend } from './store-backend.js';

function methodsOf(store: KeyValueStore): KeyValueStore {
  return {
    get: (key) => store.get(key),
    set: (key, value) => store.set(key, value),
    delete: (key) => store.delete(key),
    update: (key, change) => store.update(key, change),
    list: (prefix, options) => store.list(prefix, options),
  };
}

/**
 * The key-value stores of plugins and of the server itself, in `data/store.db` or the network's database. Usable from
 * `prepare` on.
 */
@Component()
export class ServerStore implements Feature {
  readonly #backend: StoreBackend;
  readonly #stores = new Map<string, JsonStore>();

  constructor(
    environment: Environment,
    workers: Workers,
    services: Services,
    memory: MemoryBackend,
    private readonly database: Database,
    private readonly settings: Settings,
  ) {
    if (database.enabled) this.#backend = new PostgresBackend(database);
    else if (environment.inMemory) this.#backend = memory;
    else this.#backend = new SqliteBackend(join(environment.dir, 'data', 'store.db'), workers);
    services.provide(Store, ({ id }) => ({
      ...methodsOf(this.local(`plugin/${id}`)),
      shared: methodsOf(this.shared(`plugin/${id}`)),
    }));
  }

  async prepare(): Promise<void> {
    if (this.#backend instanceof SqliteBackend) await this.#backend.open();
  }

  async stop(): Promise<void> {
    await this.settled();
    if (this.#backend instanceof SqliteBackend) await this.#backend.close();
  }

  /** Data of this server alone. */
  local(namespace: string): KeyValueStore {
    const own = `local/${namespace}`;
    const { name } = this.settings.get(serverNameSettings);
    return this.#open(this.database.enabled ? namespaceInDatabase(own, name) : own);
  }

  /** Data of the whole network. */
  shared(namespace: string): KeyValueStore {
    return this.#open(`shared/${namespace}`);
  }

  /** Every store that holds data, those of absent plugins included, for migrations. */
  async all(): Promise<KeyValueStore[]> {
    await this.settled();
    return (await this.#backend.namespaces()).map((namespace) => this.#open(namespace));
  }

  /** Resolves when the calls made so far, awaited or not, have succeeded or failed. */
  async settled(): Promise<void> {
    await Promise.all([...this.#stores.values()].map((store) => store.settled()));
  }

  #open(namespace: string): JsonStore {
    if (!this.#stores.has(namespace)) this.#stores.set(namespace, new JsonStore(this.#backend, namespace));
    return this.#stores.get(namespace)!;
  }
}
