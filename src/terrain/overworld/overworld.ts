import { Noise, Random } from '@froglight/api';
import type { TerrainBasis } from '../../world/providers.js';
import { RecentCache } from '../recent-cache.js';
import { Caves } from './caves.js';
import type { CellGrid } from './cell-grid.js';
import { DUNGEON_CLEARING, dungeonGrid } from './dungeons.js';
import type { Dungeon } from './dungeons.js';
import { Lakes } from './lakes.js';
import { Landscape } from './landscape.js';
import type { Column } from './landscape.js';
import { settleOverworld } from './overworld-settings.js';
import { villageGrid } from './villages.js';
import type { Village } from './villages.js';

/**
 * The plan of one world. Every answer is a function of the seed, the settings and a position, never of a chunk. So each
 * chunk draws its own part of a tree or a house, and the parts fit in any order and on any thread.
 */
export class Overworld {
  readonly seed: number;
  /** The seed in 30 bits, for `roll`. */
  readonly salt: number;
  readonly landscape: Landscape;
  readonly caves: Caves;
  readonly villages: CellGrid<Village>;
  readonly dungeons: CellGrid<Dungeon>;
  /** Varies how dense the trees stand, and which. */
  readonly groves: Noise;
  readonly #lakes: Lakes;

  constructor({ seed, settings, dimension }: TerrainBasis) {
    this.seed = seed;
    this.salt = new Random(seed).integer(0, 2 ** 30);
    this.landscape = new Landscape(seed, settleOverworld(settings, dimension), dimension.minY + dimension.height - 1);
    this.caves = new Caves(seed, dimension.minY, (x, z) => this.landscape.columnAt(x, z).level);
    this.#lakes = new Lakes(seed, this.landscape);
    this.villages = villageGrid(seed, this.landscape, (x, z) => this.#natural(x, z));
    this.dungeons = dungeonGrid(seed, dimension.minY, (x, z) => this.#settled(x, z));
    this.groves = new Noise([seed, 51], { scale: 110, octaves: 2 });
  }

  columnAt(x: number, z: number): Column {
    const column = this.#settled(x, z);
    const dungeon = this.dungeons.around(x, z);
    const near = dungeon && Math.max(Math.abs(x - dungeon.x), Math.abs(z - dungeon.z)) <= DUNGEON_CLEARING;
    if (near && column.use === 'wild') column.use = 'cleared';
    return column;
  }

  #natural(x: number, z: number): Column {
    const column = this.landscape.columnAt(x, z);
    this.#lakes.shape(x, z, column);
    return column;
  }

  #settled(x: number, z: number): Column {
    const column = this.#natural(x, z);
    this.villages.around(x, z)?.layout.grounds.shape(x, z, column);
    return column;
  }
}

const plans = new RecentCache<string, Overworld>(8);

export function overworldOf(basis: TerrainBasis): Overworld {
  const { seed, version, settings, dimension } = basis;
  const key = JSON.stringify([seed, version, settings, dimension.minY, dimension.height]);
  return plans.get(key, () => new Overworld(basis));
}
