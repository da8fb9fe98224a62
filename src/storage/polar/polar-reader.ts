// The structure of a Polar file, versions 1 to 7. Names are left as stored, and arrays are views of the file's bytes.
import { nbt } from '@froglight/api';
import type { NbtCompound } from '@froglight/api';
import { NBT_TAG, NbtReader } from '@froglight/api/host';
import type { LightData } from '../../data/chunk-data.js';
import type { Zstd } from '../binary/zstd.js';
import { asExpanded } from '../binary/zstd-engine.js';
import type { Expanded } from '../binary/zstd-engine.js';
import { checkNotNewer } from '../versions/data-versions.js';
import { LIGHT_BYTES } from '../worlds/packed-chunk.js';
import type { SectionRange } from '../worlds/sections.js';
import { chunkKey } from '../worlds/world-driver.js';
import type { ChunkCoordinates } from '../worlds/world-file.js';
import { ByteCursor } from '../binary/byte-cursor.js';

export const POLAR_MAGIC = 0x506f6c72;
export const POLAR_VERSION = 7;
export const LARGEST_BODY = 1 << 30;
/** 1.20.4, the last game version from before Polar stored one. */
const ASSUMED_DATA_VERSION = 3700;

/** How the chunks of a file are written. */
export interface PolarForm {
  readonly version: number;
  readonly dataVersion: number;
  readonly range: SectionRange;
}

export interface PolarCells {
  readonly palette: readonly string[];
  /** Big-endian. Absent for a palette of one. */
  readonly longs: Uint8Array | undefined;
}

export interface PolarSection {
  readonly blocks: PolarCells;
  readonly biomes: PolarCells;
  readonly blockLight: LightData | undefined;
  readonly skyLight: LightData | undefined;
}

export interface PolarBlockEntity {
  /** x and z count within the chunk. */
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly id: string | undefined;
  readonly nbt: NbtCompound | undefined;
}

export interface PolarChunk extends ChunkCoordinates {
  /** The section y of the first. An empty one is `undefined`. */
  readonly minSection: number;
  readonly sections: readonly (PolarSection | undefined)[];
  readonly blockEntities: readonly PolarBlockEntity[];
  /** The mask and its arrays. */
  readonly heightmaps: Uint8Array | undefined;
  readonly userData: Uint8Array | undefined;
}

export interface PolarWorld extends PolarForm {
  readonly userData: Uint8Array;
  readonly body: Expanded;
  /** Where each chunk begins and ends in the body. */
  readonly chunks: Map<number, readonly [start: number, end: number]>;
  /** Why the chunks after the listed ones cannot be found: the format has no index. */
  readonly damage: string | undefined;
}

/** The caller releases the body. */
export function readPolarWorld(file: Uint8Array, zstd: Zstd): PolarWorld {
  const header = new ByteCursor(file);
  if (file.length < 6 || header.int() !== POLAR_MAGIC) throw new Error('It is not a Polar world');
  const version = (header.byte() << 8) | header.byte();
  if (version < 1 || version > POLAR_VERSION)
    throw new Error(`It has Polar version ${version}, and 1 to 7 can be read`);
  const dataVersion = (version >= 6 && header.varint()) || ASSUMED_DATA_VERSION;
  checkNotNewer(dataVersion);
  const compression = header.byte();
  if (compression > 1) throw new Error(`It uses compression ${compression}, which is unknown`);
  const length = header.varint();
  if (length < 0 || length > LARGEST_BODY)
    throw new Error(`It declares ${length >>> 0} bytes, and the limit is ${LARGEST_BODY}`);
  const stored = file.subarray(header.offset);
  const body = compression === 1 ? zstd.expand(stored, length) : asExpanded(stored);
  try {
    const held = body.view().length;
    if (compression === 1 && held !== length) throw new Error(`It declares ${length} bytes, but holds ${held}`);
    return readBody(body, version, dataVersion);
  } catch (error) {
    body.release();
    throw error;
  }
}

function readBody(body: Expanded, version: number, dataVersion: number): PolarWorld {
  const cursor = new ByteCursor(body.view());
  const range = { min: cursor.signedByte(), max: cursor.signedByte() };
  if (range.max <= range.min) throw new Error(`Its sections run from ${range.min} to ${range.max}`);
  const userData = new Uint8Array(cursor.take(version >= 5 ? cursor.varint() : 0));
  const form = { version, dataVersion, range };
  return { ...form, userData, body, ...indexChunks(cursor, form) };
}

function indexChunks(cursor: ByteCursor, form: PolarForm): Pick<PolarWorld, 'chunks' | 'damage'> {
  const chunks: PolarWorld['chunks'] = new Map();
  for (let left = cursor.count(); left > 0; left--) {
    const start = cursor.offset;
    let name = 'a chunk';
    try {
      const [x, z] = [cursor.varint(), cursor.varint()];
      name = `chunk ${x}, ${z}`;
      for (let y = form.range.min; y <= form.range.max; y++) skipSection(cursor, form.version);
      for (let count = cursor.count(); count > 0; count--) readBlockEntity(cursor, form.version, false);
      readTrailer(cursor, form.version);
      chunks.set(chunkKey(x, z), [start, cursor.offset]);
    } catch (error) {
      return {
        chunks,
        damage: `The file is damaged in ${name}, which hides ${left - 1} more: ${(error as Error).message}`,
      };
    }
  }
  const spare = cursor.bytes.length - cursor.offset;
  return { chunks, damage: spare > 0 ? `The file has ${spare} bytes after its last chunk` : undefined };
}

function skipSection(cursor: ByteCursor, version: number): void {
  if (cursor.byte()) return;
  for (let palettes = 0; palettes < 2; palettes++) {
    const count = cursor.count(0, 4096);
    for (let i = 0; i < count; i++) cursor.skip(cursor.varint());
    if (count > 1) cursor.skip(cursor.varint() * 8);
  }
  if (version === 1) cursor.skip(cursor.byte() ? LIGHT_BYTES * 2 : 0);
  else for (let lights = 0; lights < 2; lights++) if (lightKind(cursor, version) === 3) cursor.skip(LIGHT_BYTES);
}

/** 0 is not stored, 1 all dark, 2 all bright and 3 an array. */
function lightKind(cursor: ByteCursor, version: number): number {
  const kind = cursor.byte();
  if (version < 7) return kind ? 3 : 0;
  if (kind > 3) throw new RangeError(`There is no kind of light ${kind} (before byte ${cursor.offset})`);
  return kind;
}

function readLight(cursor: ByteCursor, kind: number): LightData | undefined {
  if (kind === 0) return undefined;
  return kind === 3 ? cursor.take(LIGHT_BYTES) : (kind - 1) * 15;
}

function readCells(cursor: ByteCursor): PolarCells {
  const palette: string[] = [];
  for (let count = cursor.varint(); count > 0; count--) palette.push(cursor.string());
  return { palette, longs: palette.length > 1 ? cursor.take(cursor.varint() * 8) : undefined };
}

function readSection(cursor: ByteCursor, version: number): PolarSection | undefined {
  if (cursor.byte()) return undefined;
  const blocks = readCells(cursor);
  const biomes = readCells(cursor);
  const kind = lightKind(cursor, version);
  const blockLight = readLight(cursor, kind);
  return { blocks, biomes, blockLight, skyLight: readLight(cursor, version === 1 ? kind : lightKind(cursor, version)) };
}

function readBlockEntity(cursor: ByteCursor, version: number, withNbt: boolean): PolarBlockEntity {
  const packed = cursor.int();
  const height = (packed >> 4) & 0x7fffff;
  const id = cursor.byte() ? cursor.string() : undefined;
  let data: NbtCompound | undefined;
  if (version < 3 || cursor.byte()) {
    const reader = new NbtReader(cursor.bytes, cursor.offset);
    const type = reader.type();
    if (type !== NBT_TAG.end && version < 4) reader.string();
    if (withNbt && type !== NBT_TAG.end) data = nbt.asCompound(reader.payload(type));
    else reader.skip(type);
    cursor.offset = reader.offset;
  }
  return { x: packed & 15, y: packed & (1 << 27) ? 0 - height : height, z: packed >>> 28, id, nbt: data };
}

function readTrailer(cursor: ByteCursor, version: number): Pick<PolarChunk, 'heightmaps' | 'userData'> {
  const start = cursor.offset;
  for (let mask = cursor.int(); mask !== 0; mask >>>= 1) if (mask & 1) cursor.skip(cursor.varint() * 8);
  const heightmaps = cursor.bytes.subarray(start, cursor.offset);
  const length = version >= 3 ? cursor.varint() : 0;
  return { heightmaps, userData: length === 0 ? undefined : cursor.take(length) };
}

/** The bytes are those of one chunk, found by {@link readPolarWorld} or written by us. */
export function readPolarChunk(bytes: Uint8Array, { version, range }: PolarForm): PolarChunk {
  const cursor = new ByteCursor(bytes);
  const [x, z] = [cursor.varint(), cursor.varint()];
  const sections: (PolarSection | undefined)[] = [];
  for (let y = range.min; y <= range.max; y++) sections.push(readSection(cursor, version));
  const blockEntities = Array.from({ length: cursor.count() }, () => readBlockEntity(cursor, version, true));
  return { x, z, minSection: range.min, sections, blockEntities, ...readTrailer(cursor, version) };
}
