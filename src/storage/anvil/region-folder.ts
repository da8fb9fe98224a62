import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { causeOf, chunkKey, positionOfKey } from '../worlds/world-driver.js';
import type { Warn } from '../worlds/world-driver.js';
import type { ChunkCoordinates } from '../worlds/world-file.js';
import { decompressChunk, LARGEST_CHUNK, ZLIB } from './chunk-compression.js';
import { RegionFile } from './region-file.js';
import type { DeflatedChunk } from './region-file.js';

const MOST_OPEN_FILES = 16;
const REGION_NAME = /^r\.(-?\d{1,6})\.(-?\d{1,6})\.mca$/;

/** The NBT of a dimension's chunks, including what waits to be written. */
export class RegionFolder {
  /** The one that was used last comes last. */
  readonly #open = new Map<number, RegionFile>();
  readonly #unflushed = new Map<number, DeflatedChunk>();
  unflushedBytes = 0;

  constructor(readonly path: string) {}

  fileNames(): string[] {
    return existsSync(this.path) ? readdirSync(this.path).sort() : [];
  }

  fileOf({ x, z }: ChunkCoordinates): string {
    return join(this.path, `r.${x >> 5}.${z >> 5}.mca`);
  }

  /** Regions are opened as the iteration reaches them. */
  *positions(warn: Warn): Generator<ChunkCoordinates> {
    const seen = new Set<number>(this.#unflushed.keys());
    yield* [...seen].map(positionOfKey);
    for (const match of this.fileNames().map((name) => REGION_NAME.exec(name))) {
      if (!match) continue;
      const corner = { x: Number(match[1]) * 32, z: Number(match[2]) * 32 };
      let positions: ChunkCoordinates[] = [];
      try {
        positions = this.#region(corner).positions();
      } catch (error) {
        warn(`${this.fileOf(corner)} cannot be read, and is left as it is. ${causeOf(error)}.`, true);
      }
      for (const { x, z } of positions)
        if (!seen.has(chunkKey(corner.x + x, corner.z + z))) yield { x: corner.x + x, z: corner.z + z };
    }
  }

  read(position: ChunkCoordinates): Buffer | undefined {
    const waiting = this.#unflushed.get(chunkKey(position.x, position.z));
    return waiting ? decompressChunk(ZLIB, waiting.bytes) : this.#region(position).read(position);
  }

  /** Every version reads zlib, whatever the chunk had before. */
  write({ x, z }: ChunkCoordinates, nbt: Uint8Array): void {
    if (nbt.length > LARGEST_CHUNK) throw new Error(`It takes ${nbt.length} bytes, and the limit is ${LARGEST_CHUNK}`);
    const bytes = new Uint8Array(deflateSync(nbt));
    this.#unflushed.set(chunkKey(x, z), { x, z, bytes });
    this.unflushedBytes += bytes.length;
  }

  flush(beforeWriting: (path: string) => void): void {
    const byFile = new Map<string, DeflatedChunk[]>();
    for (const chunk of this.#unflushed.values()) {
      const path = this.fileOf(chunk);
      if (!byFile.get(path)?.push(chunk)) byFile.set(path, [chunk]);
    }
    for (const chunks of byFile.values()) {
      const key = chunkKey(chunks[0].x >> 5, chunks[0].z >> 5);
      // Somebody may have copied another file over it, and the header that we read before would ruin all of that.
      this.#close(key);
      try {
        this.#region(chunks[0]).write(chunks, beforeWriting);
      } finally {
        this.#close(key);
      }
      for (const { x, z } of chunks) this.#unflushed.delete(chunkKey(x, z));
    }
    this.unflushedBytes = 0;
  }

  close(): void {
    for (const key of this.#open.keys()) this.#close(key);
  }

  #region(position: ChunkCoordinates): RegionFile {
    const key = chunkKey(position.x >> 5, position.z >> 5);
    const region = this.#open.get(key) ?? new RegionFile(this.fileOf(position));
    this.#open.delete(key);
    this.#open.set(key, region);
    if (this.#open.size > MOST_OPEN_FILES) this.#close(this.#open.keys().next().value!);
    return region;
  }

  #close(key: number): void {
    this.#open.get(key)?.close();
    this.#open.delete(key);
  }
}
