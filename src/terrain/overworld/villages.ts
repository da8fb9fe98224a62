import { Random } from '@froglight/api';
import type { Building, Structure } from '@froglight/api';
import { CellGrid } from './cell-grid.js';
import type { Landscape } from './landscape.js';
import { boundsOf, pointIn } from './plots.js';
import { VILLAGE_REACH } from './village-grounds.js';
import { VillageLayout } from './village-layout.js';
import type { ColumnSource } from './village-layout.js';

export type VillageBiome = 'plains' | 'forest' | 'desert';

export interface Village {
  readonly structure: Structure;
  readonly layout: VillageLayout;
  readonly biome: VillageBiome;
}

const CELL = 416;
const SITES_TRIED = 24;
/** No mountain is this near the middle of a village. */
const MOUNTAIN_DISTANCE = 96;
const GREATEST_UNEVENNESS = 8;

/** Finds at most one site in each square: dry, level and away from the mountains. */
export function villageGrid(seed: number, landscape: Landscape, natural: ColumnSource): CellGrid<Village> {
  return new CellGrid(CELL, (cellX, cellZ) => {
    const random = new Random(seed, 30, cellX, cellZ);
    for (let tried = 0; tried < SITES_TRIED; tried++) {
      // Every fourth column is the quickest to work out.
      const x = cellX * CELL + (random.integer(VILLAGE_REACH, CELL - 1 - VILLAGE_REACH) & ~3);
      const z = cellZ * CELL + (random.integer(VILLAGE_REACH, CELL - 1 - VILLAGE_REACH) & ~3);
      const biome = landscape.biomeAt(x, z);
      if (biome !== 'plains' && biome !== 'forest' && biome !== 'desert') continue;
      if (!isLevelAndDry(natural, x, z) || isNearMountains(landscape, x, z)) continue;
      const layout = new VillageLayout({ x, y: Math.floor(natural(x, z).level), z }, natural, random);
      if (layout.complete) return { layout, biome, structure: describe(`village/${cellX}/${cellZ}`, layout) };
    }
    return undefined;
  });
}

function isLevelAndDry(natural: ColumnSource, x: number, z: number): boolean {
  let [lowest, highest] = [Infinity, -Infinity];
  for (let dz = -24; dz <= 24; dz += 8) {
    for (let dx = -24; dx <= 24; dx += 8) {
      const { level, waterY, shore } = natural(x + dx, z + dz);
      lowest = Math.min(lowest, level);
      highest = Math.max(highest, level);
      if (level < waterY + 2 || shore || highest - lowest > GREATEST_UNEVENNESS) return false;
    }
  }
  return true;
}

function isNearMountains(landscape: Landscape, x: number, z: number): boolean {
  // The foothills count too, which leaves room for what lies between the samples.
  const foothills = landscape.settings.mountainElevation - 0.05;
  for (let dz = -MOUNTAIN_DISTANCE; dz <= MOUNTAIN_DISTANCE; dz += 24) {
    for (let dx = -MOUNTAIN_DISTANCE; dx <= MOUNTAIN_DISTANCE; dx += 24) {
      if (landscape.elevationAt(x + dx, z + dz) >= foothills) return true;
    }
  }
  return false;
}

function describe(id: string, { centre, plots }: VillageLayout): Structure {
  const buildings = plots.flatMap((plot, index): Building[] => {
    if (plot.type === 'field') return [];
    const { x, y, z } = pointIn(plot, 0, 1, -2);
    const entrance = { x: x + 0.5, y, z: z + 0.5 };
    return [{ id: `${id}/${index}`, type: plot.type, structureId: id, bounds: boundsOf(plot), entrance }];
  });
  return { id, type: 'village', position: { x: centre.x + 0.5, y: centre.y + 1, z: centre.z + 5.5 }, buildings };
}
