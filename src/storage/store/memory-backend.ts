import type { StoreBackend, StoredRow } from './store-backend.js';

function compareKeys(a: string, b: string): number {
  return Buffer.compare(Buffer.from(a), Buffer.from(b));
}

/** The test kit's store. */
export class MemoryBackend implements StoreBackend {
  readonly #namespaces = new Map<string, Map<string, string>>();

  async read(namespace: string, key: string): Promise<string | undefined> {
    return this.#rows(namespace).get(key);
  }

  async write(namespace: string, key: string, value: string | undefined): Promise<boolean> {
    const existed = this.#rows(namespace).delete(key);
    if (value !== undefined) this.#rows(namespace).set(key, value);
    return existed;
  }

  async replace(namespace: string, key: string, expected: string | undefined, value: string): Promise<boolean> {
    const unchanged = this.#rows(namespace).get(key) === expected;
    if (unchanged) this.#rows(namespace).set(key, value);
    return unchanged;
  }

  async list(namespace: string, prefix: string, after: string | undefined, limit: number): Promise<StoredRow[]> {
    return [...this.#rows(namespace)]
      .filter(([key]) => key.startsWith(prefix) && (after === undefined || compareKeys(key, after) > 0))
      .sort(([a], [b]) => compareKeys(a, b))
      .slice(0, limit)
      .map(([key, value]) => ({ key, value }));
  }

  async namespaces(): Promise<string[]> {
    return [...this.#namespaces].filter(([, rows]) => rows.size > 0).map(([namespace]) => namespace);
  }

  #rows(namespace: string): Map<string, string> {
    if (!this.#namespaces.has(namespace)) this.#namespaces.set(namespace, new Map());
    return this.#namespaces.get(namespace)!;
  }
}
