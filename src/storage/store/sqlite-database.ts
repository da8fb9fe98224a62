// The store's SQLite file. This module runs on the storage thread, since a commit waits for the disk.
import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'libsql';
import { OperatorError } from '../../core/operator-error.js';
import type { StoredRow } from './store-backend.js';

export type Operation =
  | readonly ['namespaces']
  | readonly ['read', namespace: string, key: string]
  | readonly ['write', namespace: string, key: string, value: string | undefined]
  | readonly ['replace', namespace: string, key: string, expected: string | undefined, value: string]
  | readonly ['list', namespace: string, prefix: string, after: string | undefined, limit: number];

const FORMAT_VERSION = 1;
const SCHEMA = `
  CREATE TABLE entries (
    namespace TEXT NOT NULL, key TEXT NOT NULL, value TEXT NOT NULL, PRIMARY KEY (namespace, key)
  ) WITHOUT ROWID;
  PRAGMA user_version = ${FORMAT_VERSION};`;

class StoreFile {
  readonly #database: Database.Database;
  readonly #statements = new Map<string, Database.Statement>();

  constructor(path: string) {
    mkdirSync(dirname(path), { recursive: true });
    this.#database = new Database(path);
    try {
      this.#prepareSchema();
    } catch (error) {
      this.#database.close();
      throw error;
    }
  }

  /** One transaction, so that many writes share one wait for the disk. */
  run(operations: readonly Operation[]): unknown[] {
    this.#database.exec('BEGIN');
    try {
      const results = operations.map((operation) => this.#perform(operation));
      this.#database.exec('COMMIT');
      return results;
    } finally {
      if (this.#database.inTransaction) this.#database.exec('ROLLBACK');
    }
  }

  close(): void {
    try {
      this.#database.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    } finally {
      this.#database.close();
    }
  }

  #prepareSchema(): void {
    this.#database.exec('PRAGMA busy_timeout = 5000');
    const [{ user_version: version }] = this.#statement('PRAGMA user_version').all() as { user_version: number }[];
    if (version > FORMAT_VERSION) {
      throw new Error(`it has format ${version}, and this Froglight reads ${FORMAT_VERSION}. Update Froglight`);
    }
    this.#database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL');
    if (version === 0) this.#database.exec(`BEGIN; ${SCHEMA} COMMIT;`);
  }

  #perform(operation: Operation): unknown {
    if (operation[0] === 'namespaces') {
      const rows = this.#statement('SELECT DISTINCT namespace FROM entries').all() as { namespace: string }[];
      return rows.map(({ namespace }) => namespace);
    }
    const [kind, namespace, key] = operation;
    if (kind === 'list') return this.#list(namespace, key, operation[3], operation[4]);
    const select = this.#statement('SELECT value FROM entries WHERE namespace = ? AND key = ?');
    const current = (select.get(namespace, key) as StoredRow | undefined)?.value;
    if (kind === 'read') return current;
    if (kind === 'replace' && current !== operation[3]) return false;
    const value = kind === 'replace' ? operation[4] : operation[3];
    if (value === undefined) this.#statement('DELETE FROM entries WHERE namespace = ? AND key = ?').run(namespace, key);
    else this.#statement('INSERT OR REPLACE INTO entries VALUES (?, ?, ?)').run(namespace, key, value);
    return kind === 'replace' || current !== undefined;
  }

  #list(namespace: string, prefix: string, after: string | undefined, limit: number): StoredRow[] {
    // No UTF-8 text holds the byte FF, so every key with the prefix sorts below the prefix followed by it.
    const statement = this.#statement(
      `SELECT key, value FROM entries WHERE namespace = ? AND key >= max(?, ?) AND key < ? || CAST(x'ff' AS TEXT)
       AND key > ? ORDER BY key LIMIT ?`,
    );
    return statement.all(namespace, prefix, after ?? '', prefix, after ?? '', limit) as StoredRow[];
  }

  #statement(sql: string): Database.Statement {
    if (!this.#statements.has(sql)) this.#statements.set(sql, this.#database.prepare(sql));
    return this.#statements.get(sql)!;
  }
}

const files = new Map<string, StoreFile>();

export function open(path: string): void {
  try {
    files.set(path, new StoreFile(path));
  } catch (error) {
    throw new OperatorError(`${path} cannot be opened, and is left as it is: ${(error as Error).message}.`);
  }
}

export function run(path: string, operations: readonly Operation[]): unknown[] {
  const file = files.get(path);
  if (!file) throw new Error(`${path} is closed, because the server has stopped.`);
  try {
    return file.run(operations);
  } catch (error) {
    throw new OperatorError(`${path} cannot be used: ${(error as Error).message}.`);
  }
}

export function close(path: string): void {
  const file = files.get(path);
  files.delete(path);
  file?.close();
}
