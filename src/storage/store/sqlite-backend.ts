import type { Remote, Workers } from '../../core/workers.js';
import type * as sqlite from './sqlite-database.js';
import type { StoreBackend, StoredRow } from './store-backend.js';

interface Waiting {
  readonly operation: sqlite.Operation;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** A store in one SQLite file. What is asked for while a transaction is under way goes into the next one. */
export class SqliteBackend implements StoreBackend {
  readonly #database: Remote<typeof sqlite>;
  #waiting: Waiting[] = [];
  #sending: Promise<void> | undefined;

  constructor(
    private readonly path: string,
    workers: Workers,
  ) {
    this.#database = workers.module('storage', new URL('./sqlite-database.js', import.meta.url));
  }

  open(): Promise<void> {
    return this.#database.open(this.path);
  }

  async close(): Promise<void> {
    await this.#sending;
    await this.#database.close(this.path);
  }

  read(namespace: string, key: string): Promise<string | undefined> {
    return this.#ask(['read', namespace, key]);
  }

  write(namespace: string, key: string, value: string | undefined): Promise<boolean> {
    return this.#ask(['write', namespace, key, value]);
  }

  replace(namespace: string, key: string, expected: string | undefined, value: string): Promise<boolean> {
    return this.#ask(['replace', namespace, key, expected, value]);
  }

  list(namespace: string, prefix: string, after: string | undefined, limit: number): Promise<StoredRow[]> {
    return this.#ask(['list', namespace, prefix, after, limit]);
  }

  namespaces(): Promise<string[]> {
    return this.#ask(['namespaces']);
  }

  #ask<T>(operation: sqlite.Operation): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ operation, resolve, reject });
      this.#sending ??= this.#sendAll();
    });
  }

  async #sendAll(): Promise<void> {
    while (this.#waiting.length > 0) {
      const batch = this.#waiting;
      this.#waiting = [];
      try {
        const operations = batch.map(({ operation }) => operation);
        const results = await this.#database.run(this.path, operations);
        batch.forEach(({ resolve }, index) => resolve(results[index]));
      } catch (error) {
        for (const { reject } of batch) reject(error);
      }
    }
    this.#sending = undefined;
  }
}
