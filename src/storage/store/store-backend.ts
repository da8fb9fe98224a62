export interface StoredRow {
  readonly key: string;
  /** JSON. */
  readonly value: string;
}

/** Where a store's JSON lies. A write that has resolved is durable. `undefined` stands for a key that is absent. */
export interface StoreBackend {
  read(namespace: string, key: string): Promise<string | undefined>;
  /** Says whether the key was there. */
  write(namespace: string, key: string, value: string | undefined): Promise<boolean>;
  /** Writes only if the value is still `expected`, and says whether it was. */
  replace(namespace: string, key: string, expected: string | undefined, value: string): Promise<boolean>;
  /** Those that hold at least one key. */
  namespaces(): Promise<string[]>;
  /** Sorted by the keys' UTF-8 bytes. */
  list(namespace: string, prefix: string, after: string | undefined, limit: number): Promise<StoredRow[]>;
}
