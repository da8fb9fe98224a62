/** One key of a store with its value. */
export interface StoreEntry<T> {
  /** The whole key, with its prefix. */
  readonly key: string;
  /** What is stored under it. */
  readonly value: T;
}

/** Narrows {@link KeyValueStore.list} to one page. */
export interface StoreListOptions {
  /** Only keys after this one. */
  readonly after?: string;
  /** At most this many entries. */
  readonly limit?: number;
}

/**
 * Durable JSON values by key. A write that has resolved survives a crash, and calls take effect in the order they were
 * made. A value that JSON would change or lose, such as a `Map` or `NaN`, is refused.
 */
export interface KeyValueStore {
  /** The value, or `undefined` if there is none. */
  get<T>(key: string): Promise<T | undefined>;
  /** Stores a value. */
  set<T>(key: string, value: T): Promise<void>;
  /** Removes a key, and says whether it was there. */
  delete(key: string): Promise<boolean>;
  /** Replaces a value atomically and resolves to the new one. `change` is synchronous, and may run more than once. */
  update<T>(key: string, change: (current: T | undefined) => T): Promise<T>;
  /** The entries whose keys begin with `prefix`, sorted by key. */
  list<T>(prefix?: string, options?: StoreListOptions): Promise<StoreEntry<T>[]>;
}

/** A plugin's own data on this server. No other plugin sees it. */
export abstract class Store implements KeyValueStore {
  /** The plugin's data that every server of the network sees. On a single server it is kept locally. */
  abstract readonly shared: KeyValueStore;
  /** {@inheritDoc KeyValueStore.get} */
  abstract get<T>(key: string): Promise<T | undefined>;
  /** {@inheritDoc KeyValueStore.set} */
  abstract set<T>(key: string, value: T): Promise<void>;
  /** {@inheritDoc KeyValueStore.delete} */
  abstract delete(key: string): Promise<boolean>;
  /** {@inheritDoc KeyValueStore.update} */
  abstract update<T>(key: string, change: (current: T | undefined) => T): Promise<T>;
  /** {@inheritDoc KeyValueStore.list} */
  abstract list<T>(prefix?: string, options?: StoreListOptions): Promise<StoreEntry<T>[]>;
}
