// What the formats share in handling sections.
import { stateId } from '@froglight/api/host';
import type { LightData, Paletted, SectionData, StateId } from '../../data/chunk-data.js';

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
