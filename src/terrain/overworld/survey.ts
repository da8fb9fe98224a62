import type { Biome } from './biomes.js';
import type { Canvas } from './canvas.js';
import { distance } from './curves.js';
import { isWet } from './landscape.js';
import type { Column } from './landscape.js';
import type { Overworld } from './overworld.js';

const MARGIN = 16;
const WIDTH = 16 + 2 * MARGIN;
/** The rock that a cave leaves between itself and water, a village or the like. */
const ROOF = 5;

function bedOf(column: Column): number {
  return isWet(column) ? column.level : Infinity;
}

/** The columns of a chunk and those within 16 blocks of it, each worked out once. */
export class Survey {
  readonly #columns: (Column | undefined)[] = Array<undefined>(WIDTH * WIDTH).fill(undefined);

  readonly #hollows: (readonly number[] | undefined)[] = Array<undefined>(9).fill(undefined);

  constructor(
    readonly world: Overworld,
    readonly canvas: Canvas,
  ) {}

  at(x: number, z: number): Column {
    const index = (z - this.canvas.minZ + MARGIN) * WIDTH + x - this.canvas.minX + MARGIN;
    return (this.#columns[index] ??= this.world.columnAt(x, z));
  }

  /** The biome that the chunk stores for a column: it has one for each square of four blocks. */
  biomeOfCell(x: number, z: number): Biome {
    return this.at((x & ~3) + 2, (z & ~3) + 2).biome;
  }

  groundY(x: number, z: number): number {
    return Math.floor(this.at(x, z).level) | 0;
  }

  /** Blocks up for each block along. */
  slope(x: number, z: number): number {
    const eastwards = this.at(x + 1, z).level - this.at(x - 1, z).level;
    return distance(eastwards, this.at(x, z + 1).level - this.at(x, z - 1).level) / 2;
  }

  /** The highest block that a cave may take from a column. */
  caveCeiling(x: number, z: number): number {
    const column = this.at(x, z);
    if (column.use === 'wild' && !column.shore && column.level > column.waterY + ROOF) return Math.floor(column.level);
    const alongX = Math.min(bedOf(this.at(x - 1, z)), bedOf(this.at(x + 1, z)));
    return Math.floor(Math.min(column.level, alongX, bedOf(this.at(x, z - 1)), bedOf(this.at(x, z + 1)))) - ROOF;
  }

  /** Whether a cave has taken the highest block of a column. */
  isCaveMouth(x: number, z: number): boolean {
    const y = this.groundY(x, z);
    return this.world.caves.opensAt(this.hollowsAround(x, z), x, y, z) && this.caveCeiling(x, z) === y;
  }

  /** Those of the chunk that a column is in. */
  hollowsAround(x: number, z: number): readonly number[] {
    const index = ((z - this.canvas.minZ + MARGIN) >> 4) * 3 + ((x - this.canvas.minX + MARGIN) >> 4);
    return (this.#hollows[index] ??= this.world.caves.hollowsIn(x >> 4, z >> 4));
  }
}
