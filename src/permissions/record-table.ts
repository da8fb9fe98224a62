import { isDeepStrictEqual } from 'node:util';
import type { KeyValueStore } from '@froglight/api';
import { OperatorError } from '../core/operator-error.js';

const VERSION = 1;

/** A removed record stays as `null`, since only an update is atomic between servers. */
interface Stored<T> {
  readonly version: number;
  readonly record: T | null;
}

/** Records of one kind, written through to the store and read from memory. */
export class RecordTable<T> {
  readonly #records = new Map<string, T>();
  readonly #listeners: ((key: string) => void)[] = [];

  constructor(
    private readonly store: KeyValueStore,
    readonly prefix: string,
    private readonly isValid: (record: T) => boolean,
  ) {}

  get all(): ReadonlyMap<string, T> {
    return this.#records;
  }

  get(key: string): T | undefined {
    return this.#records.get(key);
  }

  /** Called once a record in memory has changed, whichever server changed it. */
  onChanged(listener: (key: string) => void): void {
    this.#listeners.push(listener);
  }

  /** Reads every record. Rejects for one that is damaged or from a newer version. */
  async load(): Promise<void> {
    for (const { key, value } of await this.store.list<Stored<T>>(this.prefix)) {
      this.#remember(key.slice(this.prefix.length), value);
    }
  }

  /** Reads one record again. */
  async refresh(key: string): Promise<T | undefined> {
    return this.#remember(key, await this.store.get<Stored<T>>(this.prefix + key));
  }

  /** Replaces a record atomically, or with `undefined` removes it. Resolves to whether that made a difference. */
  async change(key: string, change: (current: T | undefined) => T | undefined): Promise<boolean> {
    let differs = false;
    const stored = await this.store.update<Stored<T>>(this.prefix + key, (current) => {
      const before = this.#unwrap(key, current);
      const after = change(before);
      differs = !isDeepStrictEqual(before, after);
      return { version: VERSION, record: after ?? null };
    });
    this.#remember(key, stored);
    return differs;
  }

  #remember(key: string, stored: Stored<T> | undefined): T | undefined {
    const record = this.#unwrap(key, stored);
    if (isDeepStrictEqual(record, this.#records.get(key))) return record;
    if (record === undefined) this.#records.delete(key);
    else this.#records.set(key, record);
    for (const listener of this.#listeners) listener(key);
    return record;
  }

  #unwrap(key: string, stored: Stored<T> | undefined): T | undefined {
    if (stored === undefined) return undefined;
    const what = `The stored record "${this.prefix}${key}" of permissions, bans and the whitelist`;
    if (stored?.version > VERSION) {
      throw new OperatorError(`${what} is from a newer Froglight (format ${stored.version}). Upgrade this server.`);
    }
    const record = stored?.version === VERSION ? stored.record : undefined;
    if (record === undefined || (record !== null && !this.isValid(record))) {
      throw new OperatorError(`${what} is damaged. Restore the data from a backup.`);
    }
    return record ?? undefined;
  }
}
