import { Noise, Random } from '@froglight/api';
import { CellGrid } from './cell-grid.js';
import { distance, mix, ramp } from './curves.js';
import type { Column, Landscape } from './landscape.js';

interface Lake {
  readonly x: number;
  readonly z: number;
  readonly radius: number;
  readonly waterY: number;
}

const CELL = 144;
/** In radii: how far the bank is kept above the water, and where the land is untouched again. */
const BANK = 1.3;
const REACH = 2.1;
/** In radii: how far the outline strays from a circle. */
const WOBBLE = 0.4;

/** Lakes above the level of the sea, each in a bowl that holds its water. */
export class Lakes {
  readonly #grid = new CellGrid(CELL, (cellX, cellZ) => this.#plan(cellX, cellZ));
  readonly #outline: Noise;

  constructor(
    private readonly seed: number,
    private readonly landscape: Landscape,
  ) {
    this.#outline = new Noise([seed, 20], { scale: 34, octaves: 2, persistence: 0.3 });
  }

  shape(x: number, z: number, column: Column): void {
    const lake = this.#grid.around(x, z);
    if (!lake) return;
    const round = distance(x - lake.x, z - lake.z) / lake.radius;
    if (round >= REACH + WOBBLE) return;
    const out = round + this.#outline.get2D(x, z) * WOBBLE;
    if (out >= REACH) return;
    column.shore = true;
    if (out < 1) {
      column.waterY = lake.waterY;
      column.level = lake.waterY - 0.1 - ramp(out, 1, 0.1) * lake.radius * 0.25;
      return;
    }
    const rising = column.level > lake.waterY;
    column.level = mix(lake.waterY + 0.5, column.level, ramp(out, rising ? 1 : BANK, REACH));
  }

  #plan(cellX: number, cellZ: number): Lake | undefined {
    const random = new Random(this.seed, 21, cellX, cellZ);
    if (!random.chance(0.7)) return undefined;
    const radius = random.integer(10, 20);
    const margin = Math.ceil(radius * (REACH + WOBBLE)) + 1;
    const x = cellX * CELL + random.integer(margin, CELL - margin);
    const z = cellZ * CELL + random.integer(margin, CELL - margin);
    if (this.landscape.biomeAt(x, z) === 'desert' && !random.chance(0.3)) return undefined;
    const levels: number[] = [];
    for (let at = 0; at < 25; at++) {
      const [dx, dz] = [(at % 5) - 2, Math.floor(at / 5) - 2];
      const spacing = Math.round(radius * 0.7);
      levels.push(this.landscape.columnAt(x + dx * spacing, z + dz * spacing).level);
    }
    const waterY = Math.floor(Math.min(...levels));
    return waterY > this.landscape.seaY + 1 && Math.max(...levels) - waterY < 12 ? { x, z, radius, waterY } : undefined;
  }
}
