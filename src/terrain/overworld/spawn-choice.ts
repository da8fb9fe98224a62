import type { SpawnPoint, Vec3 } from '@froglight/api';
import { IS_SOLID } from '../../data/block-facts.js';
import { stateIn } from '../../world/chunks/sections.js';
import type { TerrainBasis } from '../../world/providers.js';
import { distance } from './curves.js';
import { generateOverworld } from './overworld-chunk.js';
import { overworldOf } from './overworld.js';
import type { Overworld } from './overworld.js';
import { nearest } from './searches.js';
import type { Village } from './villages.js';

const ORIGIN = { x: 0, y: 0, z: 0 };
const STEP = 16;

/** On the square of the village near the origin that has the most to see, or else on the nearest free, dry ground. */
export function chooseSpawn(basis: TerrainBasis): SpawnPoint {
  const world = overworldOf(basis);
  const villages = [-1, 0].flatMap((cellZ) => [-1, 0].flatMap((cellX) => world.villages.inCell(cellX, cellZ) ?? []));
  const [best] = villages.sort((a, b) => appeal(world, b) - appeal(world, a));
  const look = (cellX: number, cellZ: number): Village | undefined => world.villages.inCell(cellX, cellZ);
  const village = best ?? nearest(ORIGIN, world.villages.size, look, ({ structure }) => structure.position);
  // Facing north, over the well and up a road.
  if (village) return { ...village.structure.position, yaw: 180 };
  const ground = nearest(
    ORIGIN,
    STEP,
    (cellX, cellZ) => freeGround(basis, world, cellX, cellZ),
    (spot) => spot,
  );
  return ground ?? { x: 0.5, y: world.landscape.seaY + 1, z: 0.5 };
}

/** Mostly the number of biomes in sight. */
function appeal({ landscape }: Overworld, { layout, biome }: Village): number {
  const { x, z } = layout.centre;
  const seen = new Set<string>();
  for (let dz = -180; dz <= 180; dz += 60) {
    for (let dx = -180; dx <= 180; dx += 60) seen.add(landscape.biomeAt(x + dx, z + dz));
  }
  return seen.size - (biome === 'desert' ? 2 : 0) - distance(x, z) / 1000;
}

function freeGround(basis: TerrainBasis, world: Overworld, chunkX: number, chunkZ: number): Vec3 | undefined {
  const [x, z] = [chunkX * STEP + 8, chunkZ * STEP + 8];
  const { level, waterY } = world.landscape.columnAt(x, z);
  if (level < waterY + 1 || world.columnAt(x, z).shore) return undefined;
  const y = Math.floor(level);
  const chunk = generateOverworld({ ...basis, x: chunkX, z: chunkZ }, []);
  const [ground, feet, head] = [0, 1, 2].map((up) => IS_SOLID[stateIn(chunk, x, y + up, z)]);
  return ground && !feet && !head ? { x: x + 0.5, y: y + 1, z: z + 0.5 } : undefined;
}
