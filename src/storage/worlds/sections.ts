// What the formats share in handling sections.
import { isDeepStrictEqual } from 'node:util';
import type { Vec3 } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import type { ChunkData, LightData, Paletted, SectionData, StateId } from '../../data/chunk-data.js';

export const AIR: StateId = stateId('air');
export const ALL_AIR: Paletted<StateId> = { palette: [AIR], indices: undefined };
export const ALL_PLAINS: Paletted<string> = { palette: ['minecraft:plains'], indices: undefined };
export const EMPTY_SECTION: SectionData = { blocks: ALL_AIR, biomes: ALL_PLAINS, skyLight: 15, blockLight: 0 };

/** Section heights, both included. */
export interface SectionRange {
  readonly min: number;
  readonly max: number;
}

export const TALL: SectionRange = { min: -4, max: 19 };
export const SHORT: SectionRange = { min: 0, max: 15 };

export function usualRange(dimension: string | undefined): SectionRange {
  return /^(minecraft:)?the_(nether|end)$/.test(dimension ?? '') ? SHORT : TALL;
}

export function cellAt<T>({ palette, indices }: Paletted<T>, cell: number): T {
  return palette[indices ? indices[cell] : 0];
}

export function sameCells<T>(a: Paletted<T>, b: Paletted<T>): boolean {
  const cells = (a.indices ?? b.indices)?.length ?? 1;
  for (let cell = 0; cell < cells; cell++) if (cellAt(a, cell) !== cellAt(b, cell)) return false;
  return true;
}

/** Builds a palette of what occurs, each entry once. */
export function paletteOf<T>(cells: number, valueAt: (cell: number) => T): Paletted<T> {
  const entries = new Map<T, number>();
  const indices = new Uint16Array(cells);
  let last: T | undefined;
  let index: number | undefined;
  for (let cell = 0; cell < cells; cell++) {
    const value = valueAt(cell);
    if (index === undefined || value !== last) {
      index = entries.get((last = value));
      if (index === undefined) entries.set(value, (index = entries.size));
    }
    indices[cell] = index;
  }
  return { palette: [...entries.keys()], indices: entries.size > 1 ? indices : undefined };
}

/** The same cells without unused or repeated entries. */
export function compact<T>(cells: Paletted<T>): Paletted<T> {
  const { palette, indices } = cells;
  if (indices) return paletteOf(indices.length, (cell) => palette[indices[cell]]);
  return palette.length === 1 ? cells : { palette: [palette[0]], indices };
}

export function isEmpty(blocks: Paletted<StateId>): boolean {
  return sameCells(blocks, ALL_AIR);
}

/** One level, if all cells have it. */
export function compactLight(light: LightData): LightData {
  if (typeof light === 'number') return light;
  const first = light[0];
  if (first >> 4 !== (first & 15)) return light;
  for (let i = 1; i < light.length; i++) if (light[i] !== first) return light;
  return first & 15;
}

export function lightBytes(light: LightData): Uint8Array {
  return typeof light === 'number' ? new Uint8Array(2048).fill(light * 0x11) : light;
}

export function checkIndices({ palette, indices }: Paletted<unknown>): void {
  if (!indices || allBelow(indices, palette.length)) return;
  throw new RangeError(`A section has an index beyond its palette of ${palette.length}`);
}

function allBelow(indices: Uint8Array | Uint16Array, limit: number): boolean {
  if (limit > 128 || indices instanceof Uint16Array) return indices.every((index) => index < limit);
  // Four at a time: adding the margin sets the top bit of any byte that is too large.
  const view = new DataView(indices.buffer, indices.byteOffset, indices.length);
  const margin = Math.imul(128 - limit, 0x01010101);
  let seen = 0;
  for (let at = 0, end = indices.length; at < end; at += 4) {
    const four = view.getInt32(at, true);
    seen |= four | ((four + margin) | 0);
  }
  return (seen & 0x80808080) === 0;
}

export function namespaced(name: string): string {
  return name.includes(':') ? name : `minecraft:${name}`;
}

/** Cells as a file names them. Those that are unchanged keep their stored entry, even one that we do not know. */
export function mergeCells<T, Entry>(
  current: Paletted<T>,
  stored: Paletted<Entry> | undefined,
  read: (entry: Entry) => T,
  write: (value: T) => Entry,
): Paletted<Entry> {
  if (!stored) {
    const { palette, indices } = compact(current);
    return { palette: palette.map(write), indices };
  }
  const values = stored.palette.map(read);
  const entries = new Map<T, Entry>();
  const entryFor = (value: T): Entry => {
    if (!entries.has(value)) {
      const written = write(value);
      entries.set(value, stored.palette.find((entry) => isDeepStrictEqual(entry, written)) ?? written);
    }
    return entries.get(value)!;
  };
  return paletteOf((current.indices ?? stored.indices)?.length ?? 1, (cell) => {
    const index = stored.indices ? stored.indices[cell] : 0;
    const value = cellAt(current, cell);
    return values[index] === value ? stored.palette[index] : entryFor(value);
  });
}

export function mapCells<From, To>({ palette, indices }: Paletted<From>, map: (entry: From) => To): Paletted<To> {
  return { palette: palette.map(map), indices };
}

export function sectionAt(chunk: ChunkData, sectionY: number): SectionData | undefined {
  return chunk.sections[sectionY - chunk.minSection];
}

export function stateAt(chunk: ChunkData, { x, y, z }: Vec3): StateId {
  const section = sectionAt(chunk, y >> 4);
  return section ? cellAt(section.blocks, ((y & 15) << 8) | ((z & 15) << 4) | (x & 15)) : AIR;
}

function positionOfCell(chunk: ChunkData, sectionY: number, cell: number): Vec3 {
  return { x: chunk.x * 16 + (cell & 15), y: sectionY * 16 + (cell >> 8), z: chunk.z * 16 + ((cell >> 4) & 15) };
}

/** The blocks that differ from `before`, among those whose state passes `wanted`. */
export function* changedBlocks(
  chunk: ChunkData,
  before: ChunkData | undefined,
  wanted: (state: StateId, sectionY: number) => boolean,
): Generator<Vec3 & { readonly state: StateId }> {
  for (const [index, { blocks }] of chunk.sections.entries()) {
    const sectionY = chunk.minSection + index;
    const states = new Set(blocks.palette.filter((state) => wanted(state, sectionY)));
    const earlier = (before && sectionAt(before, sectionY)?.blocks) ?? ALL_AIR;
    for (let cell = 0; states.size > 0 && cell < 4096; cell++) {
      const state = cellAt(blocks, cell);
      if (state !== cellAt(earlier, cell) && states.has(state))
        yield { ...positionOfCell(chunk, sectionY, cell), state };
    }
  }
}

/** Whether writing `a` over `b` would change anything but light. */
export function sameContent(a: ChunkData, b: ChunkData): boolean {
  const same = (section: SectionData, index: number): boolean => {
    const other = sectionAt(b, a.minSection + index);
    return other
      ? sameCells(section.blocks, other.blocks) && sameCells(section.biomes, other.biomes)
      : isEmpty(section.blocks);
  };
  return (
    isDeepStrictEqual([a.blockEntities, a.attachments], [b.blockEntities, b.attachments]) && a.sections.every(same)
  );
}
