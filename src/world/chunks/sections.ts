import type { DimensionType } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import { IS_AIR } from '../../data/block-facts.js';
import type { ChunkData, LightData, Paletted, SectionData, StateId } from '../../data/chunk-data.js';

export const AIR: StateId = stateId('air');
export const VOID_AIR: StateId = stateId('void_air');
export const DEFAULT_BIOME = 'minecraft:plains';
export const CELLS = 4096;
export const NO_ATTACHMENTS: ReadonlyMap<string, Uint8Array> = new Map();

/** What the lookups below need of a chunk. */
export type SectionStack = Pick<ChunkData, 'minSection' | 'sections'>;

export function cellIndex(x: number, y: number, z: number): number {
  return ((y & 15) << 8) | ((z & 15) << 4) | (x & 15);
}

export function valueAt<T>({ palette, indices }: Paletted<T>, cell: number): T {
  return palette[indices === undefined ? 0 : indices[cell]];
}

export function levelAt(light: LightData, cell: number): number {
  return typeof light === 'number' ? light : (light[cell >> 1] >> ((cell & 1) << 2)) & 15;
}

export function stateIn({ minSection, sections }: SectionStack, x: number, y: number, z: number): StateId {
  const index = (y >> 4) - minSection;
  return index >= 0 && index < sections.length ? valueAt(sections[index].blocks, cellIndex(x, y, z)) : VOID_AIR;
}

/** Above and below the chunk, the nearest biome counts. */
export function biomeIn({ minSection, sections }: SectionStack, x: number, y: number, z: number): string {
  const height = Math.max(0, Math.min(sections.length * 16 - 1, y - minSection * 16));
  return valueAt(sections[height >> 4].biomes, ((height & 12) << 2) | (z & 12) | ((x & 12) >> 2));
}

export function highestIn({ minSection, sections }: SectionStack, x: number, z: number): number | undefined {
  for (let index = sections.length - 1; index >= 0; index--) {
    const { blocks } = sections[index];
    if (blocks.indices === undefined && IS_AIR[blocks.palette[0]]) continue;
    for (let y = 15; y >= 0; y--) {
      if (!IS_AIR[valueAt(blocks, cellIndex(x, y, z))]) return (minSection + index) * 16 + y;
    }
  }
  return undefined;
}

/** The same cells with a palette of only what they use, and no array if that is one value. */
export function compact<T>(cells: Paletted<T>): Paletted<T> {
  const { palette, indices } = cells;
  if (indices === undefined) return cells;
  const used: T[] = [];
  const moved = new Int32Array(palette.length).fill(-1);
  for (let cell = 0; cell < indices.length; cell++) {
    const index = indices[cell];
    if (moved[index] < 0) moved[index] = used.push(palette[index]) - 1;
  }
  if (used.length === 1) return { palette: used, indices: undefined };
  if (used.length === palette.length) return cells;
  const packed = used.length > 256 ? new Uint16Array(indices.length) : new Uint8Array(indices.length);
  for (let cell = 0; cell < indices.length; cell++) packed[cell] = moved[indices[cell]];
  return { palette: used, indices: packed };
}

const uniformSections = new Map<string, Map<number, SectionData>>();

/** Most sections are the same throughout, and all that are alike are one object. */
export function uniformSection(state: StateId, biome: string, skyLight: number, blockLight: number): SectionData {
  let ofBiome = uniformSections.get(biome);
  if (!ofBiome) uniformSections.set(biome, (ofBiome = new Map()));
  const key = (state << 8) | (skyLight << 4) | blockLight;
  let section = ofBiome.get(key);
  if (!section) {
    const blocks = { palette: [state], indices: undefined };
    section = { blocks, biomes: { palette: [biome], indices: undefined }, skyLight, blockLight };
    ofBiome.set(key, section);
  }
  return section;
}

/** Asks the palette first, since asking stored blocks for their indices unpacks them. */
function isMixed(cells: Paletted<unknown>): boolean {
  return cells.palette.length > 1 || cells.indices !== undefined;
}

export function withLight({ blocks, biomes }: SectionData, skyLight: LightData, blockLight: LightData): SectionData {
  if (isMixed(blocks) || isMixed(biomes) || typeof skyLight !== 'number' || typeof blockLight !== 'number') {
    return { blocks, biomes, skyLight, blockLight };
  }
  return uniformSection(blocks.palette[0], biomes.palette[0], skyLight, blockLight);
}

/** The same chunk, holding nothing of its own that it could share with others. */
export function withSharedParts(chunk: ChunkData): ChunkData {
  let previous: SectionData | undefined;
  let shared: SectionData | undefined;
  const sections = chunk.sections.map((section) => {
    if (section !== previous) shared = withLight(section, section.skyLight, section.blockLight);
    previous = section;
    return shared!;
  });
  return { ...chunk, sections, attachments: chunk.attachments.size > 0 ? chunk.attachments : NO_ATTACHMENTS };
}

/** All air, and lit. */
export function emptyChunk(x: number, z: number, { minY, height, hasSkyLight }: DimensionType): ChunkData {
  const air = uniformSection(AIR, DEFAULT_BIOME, hasSkyLight ? 15 : 0, 0);
  const sections = Array.from({ length: height >> 4 }, () => air);
  return { x, z, minSection: minY >> 4, sections, lit: true, blockEntities: [], attachments: NO_ATTACHMENTS };
}

/** Calls `visit` for each cell whose block differs. */
export function forEachDifference(
  before: Paletted<StateId>,
  after: Paletted<StateId>,
  visit: (cell: number, previous: StateId, state: StateId) => void,
): void {
  if (before === after) return;
  const { palette: oldPalette, indices: oldIndices } = before;
  const { palette, indices } = after;
  for (let cell = 0; cell < CELLS; cell++) {
    const previous = oldPalette[oldIndices === undefined ? 0 : oldIndices[cell]];
    const state = palette[indices === undefined ? 0 : indices[cell]];
    if (previous !== state) visit(cell, previous, state);
  }
}
