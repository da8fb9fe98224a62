import { item } from '@froglight/api';
import type { BiomeName, Goal, SpawnableName, SpawnRule, Vec3, World } from '@froglight/api';

const PLAINS: readonly BiomeName[] = ['plains', 'sunflower_plains', 'meadow'];
const FORESTS: readonly BiomeName[] = ['forest', 'flower_forest', 'birch_forest', 'dark_forest'];
const DARK = 7;

const GRAZE: readonly Goal[] = [
  { type: 'look', range: 6 },
  { type: 'wander', pause: 240 },
];
const HUNT: readonly Goal[] = [{ type: 'attack' }, { type: 'look' }, { type: 'wander', pause: 160 }];

function isOnGrass(world: World, { x, y, z }: Vec3): boolean {
  return world.getBlock(x, y - 1, z).is('grass_block');
}

function animal(type: SpawnableName, biomes: readonly BiomeName[], cap: number): SpawnRule {
  const place = { biomes, light: { min: DARK + 2 }, where: isOnGrass };
  return { name: `froglight:${type}`, type, cap, group: { min: 2, max: 4 }, options: { goals: GRAZE }, ...place };
}

function monster(type: SpawnableName, cap: number): SpawnRule {
  const place = { biomes: ['froglight:haunted'], light: { max: DARK } } as const;
  return { name: `froglight:${type}`, type, cap, hostile: true, group: { max: 2 }, options: { goals: HUNT }, ...place };
}

export const DEFAULT_RULES: readonly SpawnRule[] = [
  animal('cow', PLAINS, 4),
  animal('sheep', PLAINS, 5),
  animal('pig', [...PLAINS, ...FORESTS], 3),
  animal('chicken', [...PLAINS, ...FORESTS], 4),
  animal('fox', FORESTS, 2),
  {
    name: 'froglight:frog',
    type: 'frog',
    cap: 6,
    biomes: ['swamp', 'mangrove_swamp'],
    group: { min: 2, max: 3 },
    options: { goals: [{ type: 'wander', range: 5, pause: 160 }] },
    where: (world, { x, y, z }) => world.getLight(x, y, z, 'sky') > DARK,
  },
  // Haunted land has these by day as well. Only torches keep them off.
  {
    ...monster('zombie', 5),
    light: undefined,
    where: (world, { x, y, z }) => world.getLight(x, y, z, 'block') <= DARK,
  },
  { ...monster('skeleton', 4), options: { goals: HUNT, equipment: { main_hand: item('stone_sword') } } },
  monster('cave_spider', 3),
];
