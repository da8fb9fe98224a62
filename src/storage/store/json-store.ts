import type { KeyValueStore, StoreEntry, StoreListOptions } from '@froglight/api';
import type { StoreBackend } from './store-backend.js';
import { checkKey, toJson } from './stored-json.js';

/** One namespace of a back end. Calls for one key wait for each other, so they take effect in the order made. */
export class JsonStore implements KeyValueStore {
  readonly #backend: StoreBackend;
  readonly #namespace: string;
  readonly #lastCalls = new Map<string, Promise<unknown>>();

  constructor(backend: StoreBackend, namespace: string) {
    this.#backend = backend;
    this.#namespace = namespace;
  }

  async get<T>(key: string): Promise<T | undefined> {
    const json = await this.#inTurn(key, () => this.#backend.read(this.#namespace, key));
    return json === undefined ? undefined : JSON.parse(json);
  }

  async set<T>(key: string, value: T): Promise<void> {
    const json = toJson(key, value);
    await this.#inTurn(key, () => this.#backend.write(this.#namespace, key, json));
  }

  async delete(key: string): Promise<boolean> {
    return this.#inTurn(key, () => this.#backend.write(this.#namespace, key, undefined));
  }

  async update<T>(key: string, change: (current: T | undefined) => T): Promise<T> {
    return this.#inTurn(key, async () => {
      for (;;) {
        const before = await this.#backend.read(this.#namespace, key);
        const value = change(before === undefined ? undefined : JSON.parse(before));
        if (await this.#backend.replace(this.#namespace, key, before, toJson(key, value))) return value;
      }
    });
  }

  async list<T>(prefix: string = '', { after, limit = 2 ** 31 - 1 }: StoreListOptions = {}): Promise<StoreEntry<T>[]> {
    checkKey(prefix, 'prefix');
    if (after !== undefined) checkKey(after, '"after" key');
    if (!Number.isSafeInteger(limit) || limit < 0) throw new RangeError(`A limit must be 0 or more, not ${limit}.`);
    await this.settled();
    const rows = await this.#backend.list(this.#namespace, prefix, after, limit);
    return rows.map(({ key, value }) => ({ key, value: JSON.parse(value) }));
  }

  /** Resolves when the calls made so far have succeeded or failed. */
  async settled(): Promise<void> {
    await Promise.all(this.#lastCalls.values());
  }

  #inTurn<T>(key: string, call: () => Promise<T>): Promise<T> {
    checkKey(key);
    const result = this.#lastCalls.get(key)?.then(call) ?? call();
    const forget = (): unknown => this.#lastCalls.get(key) === done && this.#lastCalls.delete(key);
    const done: Promise<unknown> = result.then(forget, forget);
    this.#lastCalls.set(key, done);
    return result;
  }
}
