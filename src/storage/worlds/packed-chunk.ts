import type { ChunkData, LightData, Paletted, SectionData, StateId } from '../../data/chunk-data.js';
import { longCount, longsAreBelow, newIndices, unpackLongs } from '../binary/packed-longs.js';
import { CellsInLongs } from './cells-in-longs.js';
import { checkIndices } from './sections.js';

export const BLOCK_CELLS = 4096;
export const BIOME_CELLS = 64;
export const LIGHT_BYTES = 2048;
/** In place of a level, this says that an array follows. */
const LIGHT_ARRAY = 16;
/** In place of a number of bits, this says that each index is a byte, or two for a palette of over 256. */
const PLAIN = 0;
const MOST_SECTIONS = 257;

/**
 * A chunk whose sections lie in one buffer, which crosses threads without copying and is stored as it is in `.frog`.
 * docs/world-formats.md gives the layout.
 */
export interface PackedChunk extends Omit<ChunkData, 'sections'> {
  /** What the entries of the sections' block palettes stand for. */
  readonly states: readonly StateId[];
  readonly biomes: readonly string[];
  /** Starts at an even offset of its buffer. */
  readonly sections: Uint8Array;
  /** Where the format limits what the chunk may hold. */
  readonly dataVersion?: number;
}

/** Cells as the world has them, or still in the longs that a file has them in. */
export interface PackableCells<T> extends Paletted<T> {
  readonly longs?: Uint8Array;
  /** How many each index takes in `longs`. */
  readonly bits?: number;
}

export interface PackableSection extends SectionData {
  readonly blocks: PackableCells<StateId>;
  readonly biomes: PackableCells<string>;
}

export interface PackableChunk extends ChunkData {
  readonly sections: readonly PackableSection[];
}

function wordsOf(bytes: Uint8Array): Uint16Array {
  return new Uint16Array(bytes.buffer, bytes.byteOffset, bytes.length >> 1);
}

function plainBytes(paletteLength: number, cells: number): number {
  return paletteLength > 256 ? cells * 2 : cells;
}

function storedBytes(paletteLength: number, cells: number, bits: number): number {
  return bits === PLAIN ? plainBytes(paletteLength, cells) : longCount(cells, bits) * 8;
}

function cellBytes({ palette, indices, longs }: PackableCells<unknown>, cells: number): number {
  if (palette.length === 1 || !(indices ?? longs)) return 4;
  return 4 + palette.length * 2 + (longs?.length ?? plainBytes(palette.length, cells));
}

function sectionBytes({ blocks, biomes, skyLight, blockLight }: PackableSection): number {
  const lightArrays = Number(typeof skyLight !== 'number') + Number(typeof blockLight !== 'number');
  return cellBytes(blocks, BLOCK_CELLS) + cellBytes(biomes, BIOME_CELLS) + 4 + lightArrays * LIGHT_BYTES;
}

export function packChunk(chunk: PackableChunk): PackedChunk {
  const bytes = new Uint8Array(chunk.sections.reduce((size, section) => size + sectionBytes(section), 0));
  const words = wordsOf(bytes);
  const states = new Map<StateId, number>();
  const biomes = new Map<string, number>();
  let word = 0;

  function putCells<T>(
    { palette, indices, longs, bits = PLAIN }: PackableCells<T>,
    cells: number,
    table: Map<T, number>,
  ): void {
    const length = (indices ?? longs) ? palette.length : 1;
    words[word++] = length;
    for (let i = 0; i < length; i++) {
      let entry = table.get(palette[i]);
      if (entry === undefined) table.set(palette[i], (entry = table.size));
      words[word++] = entry;
    }
    if (length === 1) return;
    words[word++] = bits;
    if (!longs && length > 256) words.set(indices!, word);
    else bytes.set(longs ?? indices!, word * 2);
    word += storedBytes(length, cells, bits) / 2;
  }

  function putLight(light: LightData): void {
    words[word++] = typeof light === 'number' ? light : LIGHT_ARRAY;
    if (typeof light === 'number') return;
    bytes.set(light, word * 2);
    word += LIGHT_BYTES / 2;
  }

  for (const section of chunk.sections) {
    putCells(section.blocks, BLOCK_CELLS, states);
    putCells(section.biomes, BIOME_CELLS, biomes);
    putLight(section.skyLight);
    putLight(section.blockLight);
  }
  const { x, z, minSection, lit, blockEntities, attachments } = chunk;
  return {
    x,
    z,
    minSection,
    lit,
    blockEntities,
    attachments,
    states: [...states.keys()],
    biomes: [...biomes.keys()],
    sections: bytes,
  };
}

/**
 * Nothing is copied, so `packed.sections` must not change afterwards. Blocks that are in longs are checked now and
 * unpacked on first use. Throws a `RangeError` if the packed chunk is malformed.
 */
export function unpackChunk(packed: PackedChunk): ChunkData {
  const words = wordsOf(packed.sections);
  const { buffer, byteOffset } = words;
  const uniformBlocks: Paletted<StateId>[] = [];
  const uniformBiomes: Paletted<string>[] = [];
  let word = 0;

  function takeWord(): number {
    if (word >= words.length) throw new RangeError('Its sections are cut short');
    return words[word++];
  }

  function takeBytes(count: number): Uint8Array {
    word += count / 2;
    if (word > words.length) throw new RangeError('Its sections are cut short');
    return new Uint8Array(buffer, byteOffset + word * 2 - count, count);
  }

  function takeEntry<T>(table: readonly T[]): T {
    const entry = table[takeWord()];
    if (entry === undefined) throw new RangeError('A palette names something that the chunk does not list');
    return entry;
  }

  function takeCells<T>(cells: number, table: readonly T[], uniform: Paletted<T>[]): Paletted<T> {
    const length = takeWord();
    if (length === 0) throw new RangeError('A palette is empty');
    if (length === 1) {
      const entry = takeEntry(table);
      return (uniform[words[word - 1]] ??= { palette: [entry], indices: undefined });
    }
    // A slice has no room to spare, unlike an array that was pushed to.
    const palette = table.slice(0, length);
    for (let entry = 0; entry < length; entry++) palette[entry] = takeEntry(table);
    const bits = takeWord();
    if (bits > 16) throw new RangeError(`A section has indices of ${bits} bits`);
    const stored = takeBytes(storedBytes(length, cells, bits));
    if (bits === PLAIN) {
      const plain = { palette, indices: length > 256 ? wordsOf(stored) : stored };
      checkIndices(plain);
      return plain;
    }
    if (!longsAreBelow(stored, cells, bits, length))
      throw new RangeError(`A section has an index beyond its palette of ${length}`);
    if (cells === BLOCK_CELLS) return new CellsInLongs(palette, stored, bits);
    return { palette, indices: unpackLongs(stored, bits, newIndices(cells, length)) };
  }

  function takeLight(): LightData {
    const level = takeWord();
    return level < LIGHT_ARRAY ? level : takeBytes(LIGHT_BYTES);
  }

  const sections: SectionData[] = [];
  let last: SectionData | undefined;
  while (word < words.length) {
    if (sections.length === MOST_SECTIONS) throw new RangeError('It has too many sections');
    const blocks = takeCells(BLOCK_CELLS, packed.states, uniformBlocks);
    const biomes = takeCells(BIOME_CELLS, packed.biomes, uniformBiomes);
    const skyLight = takeLight();
    const blockLight = takeLight();
    if (
      last?.blocks !== blocks ||
      last.biomes !== biomes ||
      last.skyLight !== skyLight ||
      last.blockLight !== blockLight
    )
      last = { blocks, biomes, skyLight, blockLight };
    sections.push(last);
  }
  const { x, z, minSection, lit, blockEntities, attachments } = packed;
  return { x, z, minSection, sections, lit, blockEntities, attachments };
}
