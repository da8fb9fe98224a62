import type { ChunkData, LightData, Paletted, SectionData, StateId } from '../../data/chunk-data.js';

export const BLOCK_CELLS = 4096;
export const BIOME_CELLS = 64;
export const LIGHT_BYTES = 2048;
/** In place of a level, this says that an array follows. */
const LIGHT_ARRAY = 16;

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

function wordsOf(bytes: Uint8Array): Uint16Array {
  return new Uint16Array(bytes.buffer, bytes.byteOffset, bytes.length >> 1);
}

function indexBytes(paletteLength: number, cells: number): number {
  if (paletteLength === 1) return 0;
  return paletteLength > 256 ? cells * 2 : cells;
}

function cellBytes({ palette, indices }: Paletted<unknown>, cells: number): number {
  return indices ? 2 + palette.length * 2 + indexBytes(palette.length, cells) : 4;
}

function sectionBytes({ blocks, biomes, skyLight, blockLight }: SectionData): number {
  const lightArrays = Number(typeof skyLight !== 'number') + Number(typeof blockLight !== 'number');
  return cellBytes(blocks, BLOCK_CELLS) + cellBytes(biomes, BIOME_CELLS) + 4 + lightArrays * LIGHT_BYTES;
}

export function packChunk(chunk: ChunkData): PackedChunk {
  const bytes = new Uint8Array(chunk.sections.reduce((size, section) => size + sectionBytes(section), 0));
  const words = wordsOf(bytes);
  const states = new Map<StateId, number>();
  const biomes = new Map<string, number>();
  let word = 0;

  function putCells<T>({ palette, indices }: Paletted<T>, cells: number, table: Map<T, number>): void {
    const length = indices ? palette.length : 1;
    words[word++] = length;
    for (let i = 0; i < length; i++) {
      let entry = table.get(palette[i]);
      if (entry === undefined) table.set(palette[i], (entry = table.size));
      words[word++] = entry;
    }
    if (length > 256) words.set(indices!, word);
    else if (length > 1) bytes.set(indices!, word * 2);
    word += indexBytes(length, cells) / 2;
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
  const tables = { states: [...states.keys()], biomes: [...biomes.keys()] };
  return { x, z, minSection, lit, blockEntities, attachments, ...tables, sections: bytes };
}

/** The result's arrays are views of the packed chunk's buffer. Throws a `RangeError` if that is malformed. */
export function unpackChunk(packed: PackedChunk): ChunkData {
  const { buffer, byteOffset } = packed.sections;
  const words = wordsOf(packed.sections);
  const uniformBlocks: Paletted<StateId>[] = [];
  const uniformBiomes: Paletted<string>[] = [];
  let word = 0;

  /** Returns the offset in the buffer. */
  function pass(bytes: number): number {
    word += bytes / 2;
    if (word > words.length) throw new RangeError('Its sections are cut short');
    return byteOffset + word * 2 - bytes;
  }

  function takeEntry<T>(table: readonly T[]): T {
    const entry = table[words[word++]];
    if (entry === undefined) throw new RangeError('A palette names something that the chunk does not list');
    return entry;
  }

  function takeCells<T>(cells: number, table: readonly T[], uniform: Paletted<T>[]): Paletted<T> {
    const length = words[word++];
    if (!length) throw new RangeError('A palette is empty');
    if (length === 1) {
      const entry = takeEntry(table);
      return (uniform[words[word - 1]] ??= { palette: [entry], indices: undefined });
    }
    const palette: T[] = [];
    while (palette.length < length) palette.push(takeEntry(table));
    const start = pass(indexBytes(length, cells));
    const indices = length > 256 ? new Uint16Array(buffer, start, cells) : new Uint8Array(buffer, start, cells);
    return { palette, indices };
  }

  function takeLight(): LightData {
    const level = words[word++];
    if (level < LIGHT_ARRAY) return level;
    return new Uint8Array(buffer, pass(LIGHT_BYTES), LIGHT_BYTES);
  }

  const sections: SectionData[] = [];
  while (word < words.length) {
    const blocks = takeCells(BLOCK_CELLS, packed.states, uniformBlocks);
    const biomes = takeCells(BIOME_CELLS, packed.biomes, uniformBiomes);
    sections.push({ blocks, biomes, skyLight: takeLight(), blockLight: takeLight() });
  }
  const { x, z, minSection, lit, blockEntities, attachments } = packed;
  return { x, z, minSection, sections, lit, blockEntities, attachments };
}
