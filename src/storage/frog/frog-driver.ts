import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import Database from 'libsql';
import type { Zstd } from '../binary/zstd.js';
import { asBuffer } from '../worlds/chunk-nbt.js';
import { unpackChunk } from '../worlds/packed-chunk.js';
import type { PackedChunk } from '../worlds/packed-chunk.js';
import { chunkKey, isNew, positionOfKey } from '../worlds/world-driver.js';
import type { OpenOptions, WorldDriver } from '../worlds/world-driver.js';
import type { ChunkCoordinates, WorldMetadata } from '../worlds/world-file.js';
import { decodeChunk, encodeChunk } from './chunk-codec.js';

/** "FROG" in ASCII. */
const APPLICATION_ID = 0x46524f47;
const FORMAT_VERSION = 1;
const SCHEMA = `
  PRAGMA page_size = 1024;
  BEGIN;
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${FORMAT_VERSION};
  CREATE TABLE world (metadata TEXT NOT NULL);
  CREATE TABLE chunks (
    x INTEGER NOT NULL, z INTEGER NOT NULL, crc32 INTEGER NOT NULL, data BLOB NOT NULL, PRIMARY KEY (x, z)
  );
  CREATE TABLE resources (name TEXT PRIMARY KEY, data BLOB NOT NULL);`;

/** The file appears whole or not at all. */
function createFile(path: string, metadata: WorldMetadata): void {
  mkdirSync(dirname(path), { recursive: true });
  const temporary = join(dirname(path), `.${basename(path)}.tmp`);
  for (const stale of [temporary, `${temporary}-journal`, `${path}-journal`]) rmSync(stale, { force: true });
  const database = new Database(temporary);
  try {
    // A prepared statement would hold the file open until it is collected, and Windows cannot rename an open file.
    const json = Buffer.from(JSON.stringify(metadata)).toString('hex');
    database.exec(`${SCHEMA} INSERT INTO world VALUES (CAST(x'${json}' AS TEXT)); COMMIT`);
  } finally {
    database.close();
  }
  renameSync(temporary, path);
}

/** One SQLite file. Each flush is one transaction, and the rollback journal exists only while that lasts. */
export class FrogDriver implements WorldDriver {
  readonly pristine = false;
  metadata: WorldMetadata;
  unflushedBytes = 0;
  readonly #database: Database.Database;
  readonly #statements = new Map<string, Database.Statement<unknown[]>>();
  readonly #chunks = new Map<number, Uint8Array>();
  readonly #resources = new Map<string, Uint8Array | undefined>();
  #metadataChanged = false;

  constructor(
    private readonly path: string,
    options: OpenOptions,
    private readonly zstd: Zstd,
  ) {
    if (isNew(options)) createFile(path, options.metadata ?? {});
    this.#database = new Database(path);
    try {
      this.#database.exec('PRAGMA busy_timeout = 5000; PRAGMA synchronous = FULL; PRAGMA cache_size = -256');
      if (this.#row('PRAGMA application_id')?.[0] !== APPLICATION_ID) throw new Error('It is not a .frog world');
      const version = Number(this.#row('PRAGMA user_version')?.[0]);
      if (version > FORMAT_VERSION) throw new Error(`It has format version ${version}, and needs a newer Froglight`);
      this.metadata = JSON.parse(String(this.#row('SELECT metadata FROM world')?.[0])) as WorldMetadata;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  listChunks(): ChunkCoordinates[] {
    const rows = this.#rows('SELECT x, z FROM chunks') as [number, number][];
    return [...new Set([...rows.map(([x, z]) => chunkKey(x, z)), ...this.#chunks.keys()])].map(positionOfKey);
  }

  fileOf(): string {
    return this.path;
  }

  readChunk(x: number, z: number): PackedChunk | undefined {
    const bytes = this.#chunks.get(chunkKey(x, z)) ?? this.#storedChunk(x, z);
    return bytes && decodeChunk(bytes, x, z, this.zstd);
  }

  /** In one transaction, the file is locked and checked for changes once and not for each read. */
  readTogether<T>(reads: () => T): T {
    this.#database.exec('BEGIN');
    try {
      return reads();
    } finally {
      if (this.#database.inTransaction) this.#database.exec('ROLLBACK');
    }
  }

  writeChunk(chunk: PackedChunk): undefined {
    const before = this.readChunk(chunk.x, chunk.z);
    // This throws if what would be replaced is damaged.
    if (before) unpackChunk(before);
    const bytes = encodeChunk(chunk, this.zstd);
    this.#chunks.set(chunkKey(chunk.x, chunk.z), bytes);
    this.unflushedBytes += bytes.length;
  }

  writeMetadata(metadata: WorldMetadata): void {
    this.#metadataChanged ||= JSON.stringify(metadata) !== JSON.stringify(this.metadata);
    this.metadata = metadata;
  }

  listResources(): string[] {
    const names = new Set([
      ...(this.#rows('SELECT name FROM resources').flat() as string[]),
      ...this.#resources.keys(),
    ]);
    return [...names].filter((name) => !this.#resources.has(name) || this.#resources.get(name));
  }

  readResource(name: string): Uint8Array | undefined {
    if (this.#resources.has(name)) return this.#resources.get(name);
    const row = this.#row('SELECT data FROM resources WHERE name = ?', name);
    return row && new Uint8Array(row[0] as ArrayBuffer);
  }

  writeResource(name: string, data: Uint8Array | undefined): void {
    this.#resources.set(name, data);
  }

  flush(): void {
    if (this.#chunks.size === 0 && this.#resources.size === 0 && !this.#metadataChanged) return;
    this.#database.exec('BEGIN IMMEDIATE');
    try {
      for (const [key, bytes] of this.#chunks) {
        const { x, z } = positionOfKey(key);
        this.#statement('REPLACE INTO chunks VALUES (?, ?, ?, ?)').run([x, z, crc32(bytes), asBuffer(bytes)]);
      }
      for (const [name, data] of this.#resources) {
        if (data) this.#statement('REPLACE INTO resources VALUES (?, ?)').run([name, asBuffer(data)]);
        else this.#statement('DELETE FROM resources WHERE name = ?').run([name]);
      }
      if (this.#metadataChanged) this.#statement('UPDATE world SET metadata = ?').run([JSON.stringify(this.metadata)]);
      this.#database.exec('COMMIT');
    } catch (error) {
      if (this.#database.inTransaction) this.#database.exec('ROLLBACK');
      if ((error as { code?: string }).code !== 'SQLITE_READONLY_DBMOVED') throw error;
      throw new Error('It was moved, replaced or deleted while the world was loaded', { cause: error });
    }
    this.#chunks.clear();
    this.#resources.clear();
    this.#metadataChanged = false;
    this.unflushedBytes = 0;
  }

  close(): void {
    this.#statements.clear();
    this.#database.close();
  }

  #storedChunk(x: number, z: number): Uint8Array | undefined {
    const row = this.#row('SELECT crc32, CAST(data AS BLOB) FROM chunks WHERE x = ? AND z = ?', x, z);
    if (!row) return undefined;
    const data = new Uint8Array(row[1] as ArrayBuffer);
    if (crc32(data) !== row[0]) throw new Error('Its checksum does not match');
    return data;
  }

  #row(sql: string, ...values: unknown[]): unknown[] | undefined {
    return this.#statement(sql).get(values) as unknown[] | undefined;
  }

  #rows(sql: string): unknown[][] {
    return this.#statement(sql).all([]) as unknown[][];
  }

  /** Rows come as arrays. */
  #prepare(sql: string): Database.Statement<unknown[]> {
    const statement = this.#database.prepare(sql);
    return /^(SELECT|PRAGMA)/.test(sql) ? statement.raw() : statement;
  }

  #statement(sql: string): Database.Statement<unknown[]> {
    let statement = this.#statements.get(sql);
    if (!statement) this.#statements.set(sql, (statement = this.#prepare(sql)));
    return statement;
  }
}
