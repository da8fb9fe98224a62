import type { Area, Building, Structure, StructureType, Vec3 } from '@froglight/api';
import { BIOME_IDS } from './biomes.js';
import type { CellGrid } from './cell-grid.js';
import { distance } from './curves.js';
import type { Overworld } from './overworld.js';

export const SEARCH_RADIUS = 6000;
export const STRUCTURE_TYPES: readonly StructureType[] = ['village', 'dungeon'];
const BIOME_STEP = 32;
/** A find has the same biome this far to each side, so that it is not a sliver on a border. */
const BIOME_MARGIN = 12;

function gridOf(world: Overworld, type: StructureType): CellGrid<{ readonly structure: Structure }> {
  return type === 'village' ? world.villages : world.dungeons;
}

/** The nearest thing that `look` finds in the squares around a point, each `size` wide. */
export function nearest<T>(
  from: Vec3,
  size: number,
  look: (cellX: number, cellZ: number) => T | undefined,
  positionOf: (found: T) => Vec3,
): T | undefined {
  const [middleX, middleZ] = [Math.floor(from.x / size), Math.floor(from.z / size)];
  let best: T | undefined;
  let shortest = SEARCH_RADIUS;
  for (let ring = 0; (ring - 1) * size < shortest; ring++) {
    for (let dz = -ring; dz <= ring; dz++) {
      for (let dx = -ring; dx <= ring; dx += Math.abs(dz) === ring ? 1 : 2 * ring) {
        const found = look(middleX + dx, middleZ + dz);
        const away = found ? distance(positionOf(found).x - from.x, positionOf(found).z - from.z) : Infinity;
        if (away <= shortest) [best, shortest] = [found, away];
      }
    }
  }
  return best;
}

export function nearestStructure(world: Overworld, type: StructureType, from: Vec3): Structure | undefined {
  const grid = gridOf(world, type);
  const look = (cellX: number, cellZ: number): Structure | undefined => grid.inCell(cellX, cellZ)?.structure;
  return nearest(from, grid.size, look, ({ position }) => position);
}

export function nearestBiome(world: Overworld, id: string, from: Vec3): Vec3 | undefined {
  if (!Object.values<string>(BIOME_IDS).includes(id)) return undefined;
  const has = (x: number, z: number): boolean => BIOME_IDS[world.landscape.biomeAt(x, z)] === id;
  const look = (cellX: number, cellZ: number): Vec3 | undefined => {
    const [x, z] = [cellX * BIOME_STEP + 2, cellZ * BIOME_STEP + 2];
    if (!has(x, z) || ![-BIOME_MARGIN, BIOME_MARGIN].every((by) => has(x + by, z) && has(x, z + by))) return undefined;
    const { level, waterY, biome } = world.columnAt(x, z);
    return BIOME_IDS[biome] === id ? { x: x + 0.5, y: Math.floor(Math.max(level, waterY)) + 1, z: z + 0.5 } : undefined;
  };
  return nearest(from, BIOME_STEP, look, (position) => position);
}

export function buildingsIn(world: Overworld, { min, max }: Area, types: readonly StructureType[]): Building[] {
  const found: Building[] = [];
  for (const grid of types.map((type) => gridOf(world, type))) {
    for (let cellZ = Math.floor(min.z / grid.size); cellZ * grid.size <= max.z; cellZ++) {
      for (let cellX = Math.floor(min.x / grid.size); cellX * grid.size <= max.x; cellX++) {
        found.push(...(grid.inCell(cellX, cellZ)?.structure.buildings ?? []));
      }
    }
  }
  return found.filter(
    ({ bounds }) => bounds.min.x <= max.x && bounds.max.x >= min.x && bounds.min.z <= max.z && bounds.max.z >= min.z,
  );
}
