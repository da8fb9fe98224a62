import { Random } from '@froglight/api';
import { AIR } from '../../world/chunks/sections.js';
import { state } from './canvas.js';
import type { Canvas } from './canvas.js';
import { CAVE_CELL, CaveSystems } from './cave-systems.js';
import { CellGrid } from './cell-grid.js';

const FLOOR_THICKNESS = 5;
const LAVA_DEPTH = 10;
const LAVA = state('lava');
const NUMBERS_PER_HOLLOW = 5;
/** The systems of a square take about 100 kB. */
const REMEMBERED_CELLS = 128;

/** How far a hollow reaches above and below its middle in one column. It is negative beside the hollow. */
function reachOf(hollows: readonly number[], at: number, x: number, z: number): number {
  const dx = x - hollows[at];
  const dz = z - hollows[at + 2];
  const radius = hollows[at + 3];
  const left = 1 - (dx * dx + dz * dz) / (radius * radius);
  return left > 0 ? Math.sqrt(left) * hollows[at + 4] : -1;
}

/** Takes tunnels and caverns out of the ground. */
export class Caves {
  readonly #systems: CellGrid<CaveSystems>;

  constructor(
    seed: number,
    private readonly minY: number,
    surfaceAt: (x: number, z: number) => number,
  ) {
    const plan = (x: number, z: number): CaveSystems =>
      new CaveSystems(x, z, minY, surfaceAt, new Random(seed, 60, x, z));
    this.#systems = new CellGrid(CAVE_CELL, plan, REMEMBERED_CELLS);
  }

  /** All that touch a chunk, in the form that the other methods take. */
  hollowsIn(chunkX: number, chunkZ: number): readonly number[] {
    const cellX = Math.floor((chunkX * 16) / CAVE_CELL);
    const cellZ = Math.floor((chunkZ * 16) / CAVE_CELL);
    let hollows: readonly number[] = [];
    for (let at = 0; at < 9; at++) {
      const systems = this.#systems.inCell(cellX + (at % 3) - 1, cellZ + Math.floor(at / 3) - 1)!;
      const more = systems.hollowsIn(chunkX, chunkZ);
      if (more) hollows = hollows.length === 0 ? more : hollows.concat(more);
    }
    return hollows;
  }

  /** It agrees with {@link carve} to the block. */
  opensAt(hollows: readonly number[], x: number, y: number, z: number): boolean {
    for (let at = 0; at < hollows.length; at += NUMBERS_PER_HOLLOW) {
      const middle = hollows[at + 1];
      if (Math.abs(y - middle) > hollows[at + 4] + 1) continue;
      const reach = reachOf(hollows, at, x, z);
      if (y >= middle - reach && y <= middle + reach) return true;
    }
    return false;
  }

  /** `ceilings` has the highest y that may be taken from each column. */
  carve(hollows: readonly number[], { blocks, minX, minZ }: Canvas, ceilings: Int16Array): void {
    const { minY } = this;
    for (let at = 0; at < hollows.length; at += NUMBERS_PER_HOLLOW) {
      const middle = hollows[at + 1];
      const radius = hollows[at + 3];
      const west = Math.max(0, (hollows[at] - radius - minX + 1) | 0);
      const east = Math.min(15, (hollows[at] + radius - minX) | 0);
      const south = Math.min(15, (hollows[at + 2] + radius - minZ) | 0);
      for (let z = Math.max(0, (hollows[at + 2] - radius - minZ + 1) | 0); z <= south; z++) {
        for (let x = west; x <= east; x++) {
          const reach = reachOf(hollows, at, minX + x, minZ + z);
          if (reach < 0) continue;
          const column = (z << 4) | x;
          const top = Math.min(ceilings[column], Math.floor(middle + reach) | 0) - minY;
          const bottom = Math.max(FLOOR_THICKNESS, (Math.ceil(middle - reach) | 0) - minY);
          for (let up = bottom; up <= top; up++) blocks[(up << 8) | column] = up < LAVA_DEPTH ? LAVA : AIR;
        }
      }
    }
  }
}
