// How a chunk keeps its scheduled ticks.
import type { Vec3 } from '@froglight/api';

export const TICKS_ATTACHMENT = 'froglight:block-ticks';
const VERSION = 1;

export interface StoredTick extends Vec3 {
  /** The name of the block that asked for it. */
  readonly block: string;
  /** The ticks that were left. */
  readonly delay: number;
}

type Row = readonly [x: number, y: number, z: number, block: string, delay: number];

export function encodeTicks(ticks: readonly StoredTick[]): Uint8Array | undefined {
  if (ticks.length === 0) return undefined;
  const rows = ticks.map(({ x, y, z, block, delay }): Row => [x & 15, y, z & 15, block, delay]);
  return new TextEncoder().encode(JSON.stringify({ version: VERSION, ticks: rows }));
}

/** Throws for data that is damaged or from a newer version. */
export function decodeTicks(data: Uint8Array, chunkX: number, chunkZ: number): StoredTick[] {
  const { version, ticks } = JSON.parse(new TextDecoder().decode(data)) as { version: number; ticks: Row[] };
  if (version > VERSION) throw new Error('They were saved by a newer Froglight.');
  return ticks.map(([x, y, z, block, delay]) => {
    if (![x, y, z, delay].every(Number.isSafeInteger)) throw new Error('They are damaged.');
    return { x: chunkX * 16 + (x & 15), y, z: chunkZ * 16 + (z & 15), block, delay };
  });
}
