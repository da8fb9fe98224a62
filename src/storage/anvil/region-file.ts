import {
  closeSync,
  existsSync,
  fstatSync,
  fsyncSync,
  openSync,
  readFileSync,
  readSync,
  rmSync,
  statSync,
  writeSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { writeFileAtomically } from '../../core/atomic-file.js';
import type { ChunkCoordinates } from '../worlds/world-file.js';
import { decompressChunk, LARGEST_CHUNK, ZLIB } from './chunk-compression.js';

const SECTOR = 4096;
const SLOTS = 1024;
const HEADER_SECTORS = 2;
const MOST_SECTORS = 255;
/** The length and the kind of compression. */
const PREFIX_BYTES = 5;
/** Added to the kind of compression when the data is in a file of its own. */
const EXTERNAL = 128;

export interface DeflatedChunk extends ChunkCoordinates {
  readonly bytes: Uint8Array;
}

function slotOf({ x, z }: ChunkCoordinates): number {
  return (x & 31) + 32 * (z & 31);
}

function readAt(file: number, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, readSync(file, bytes, 0, length, position));
}

function writeAt(file: number, position: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += writeSync(file, bytes, done, bytes.length - done, position + done);
}

/** One `r.X.Z.mca`, which need not exist. */
export class RegionFile {
  #file: number | undefined;
  #size = 0;
  #header: Buffer = Buffer.alloc(SECTOR * HEADER_SECTORS);

  /** Throws if the header is damaged. */
  constructor(readonly path: string) {
    if (!existsSync(path)) return;
    this.#file = openSync(path, 'r');
    try {
      this.#size = fstatSync(this.#file).size;
      if (this.#size === 0) return;
      if (this.#size < this.#header.length)
        throw new Error(`The file ends after ${this.#size} bytes, within its header`);
      this.#header = readAt(this.#file, 0, this.#header.length);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Within the region. */
  positions(): ChunkCoordinates[] {
    const slots = Array.from({ length: SLOTS }, (_, slot) => slot).filter((slot) =>
      this.#header.readUint32BE(slot * 4),
    );
    return slots.map((slot) => ({ x: slot & 31, z: slot >> 5 }));
  }

  /** A chunk's NBT, uncompressed. */
  read(position: ChunkCoordinates): Buffer | undefined {
    const entry = this.#header.readUint32BE(slotOf(position) * 4);
    if (entry === 0 || this.#file === undefined) return undefined;
    const start = (entry >>> 8) * SECTOR;
    if (start < this.#header.length || start + PREFIX_BYTES > this.#size)
      throw new Error(`The header puts it at byte ${start}, outside the chunks of a file of ${this.#size} bytes`);
    const sectors = readAt(this.#file, start, Math.max(1, entry & 0xff) * SECTOR);
    const length = sectors.readInt32BE(0);
    if (length < 1 || length > sectors.length - 4)
      throw new Error(`It declares ${length} bytes at byte ${start}, where there is room for ${sectors.length - 4}`);
    const compression = sectors[4];
    if (compression < EXTERNAL) return decompressChunk(compression, sectors.subarray(PREFIX_BYTES, 4 + length));
    const external = this.#externalPath(position);
    if (statSync(external).size > LARGEST_CHUNK) throw new Error(`${external} is larger than ${LARGEST_CHUNK} bytes`);
    return decompressChunk(compression - EXTERNAL, readFileSync(external));
  }

  /**
   * Puts the chunks into sectors that the header does not point to, and only then changes the header, in one write.
   * A crash therefore leaves each chunk as it was or as it is now. Open the region again afterwards.
   */
  write(chunks: readonly DeflatedChunk[], beforeWriting: (path: string) => void): void {
    beforeWriting(this.path);
    if (this.#size === 0) writeFileAtomically(this.path, this.#header);
    const header = Buffer.from(this.#header);
    const taken = this.#takenSectors();
    const obsolete: string[] = [];
    const file = openSync(this.path, 'r+');
    try {
      for (const chunk of chunks) {
        const external = this.#externalPath(chunk);
        const fits = PREFIX_BYTES + chunk.bytes.length <= MOST_SECTORS * SECTOR;
        if (!fits || existsSync(external)) {
          beforeWriting(external);
          if (fits) obsolete.push(external);
          else writeFileAtomically(external, chunk.bytes);
        }
        const sectors = fits ? sectorsOf(ZLIB, chunk.bytes) : sectorsOf(ZLIB + EXTERNAL, new Uint8Array());
        const count = sectors.length / SECTOR;
        const first = claimSectors(taken, count);
        writeAt(file, first * SECTOR, sectors);
        header.writeUint32BE(first * 256 + count, slotOf(chunk) * 4);
        header.writeUint32BE(Math.floor(Date.now() / 1000), SECTOR + slotOf(chunk) * 4);
      }
      fsyncSync(file);
      writeAt(file, 0, header);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    for (const path of obsolete) rmSync(path, { force: true });
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
    this.#file = undefined;
  }

  /** Those of damaged chunks count too. */
  #takenSectors(): Set<number> {
    const taken = new Set([0, 1]);
    for (let slot = 0; slot < SLOTS; slot++) {
      const entry = this.#header.readUint32BE(slot * 4);
      for (let sector = 0; sector < Math.max(1, entry & 0xff); sector++) taken.add((entry >>> 8) + sector);
    }
    return taken;
  }

  #externalPath({ x, z }: ChunkCoordinates): string {
    return join(dirname(this.path), `c.${x}.${z}.mcc`);
  }
}

function sectorsOf(compression: number, bytes: Uint8Array): Buffer {
  const sectors = Buffer.alloc(Math.ceil((PREFIX_BYTES + bytes.length) / SECTOR) * SECTOR);
  sectors.writeInt32BE(bytes.length + 1, 0);
  sectors[4] = compression;
  sectors.set(bytes, PREFIX_BYTES);
  return sectors;
}

/** Takes the first free run that is long enough. */
function claimSectors(taken: Set<number>, count: number): number {
  let first = HEADER_SECTORS;
  for (let sector = first; sector < first + count; sector++) if (taken.has(sector)) first = sector + 1;
  for (let sector = first; sector < first + count; sector++) taken.add(sector);
  return first;
}
