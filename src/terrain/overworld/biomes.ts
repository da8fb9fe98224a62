export const BIOME_IDS = {
  ocean: 'minecraft:ocean',
  plains: 'minecraft:plains',
  forest: 'minecraft:forest',
  desert: 'minecraft:desert',
  swamp: 'minecraft:swamp',
  mountains: 'minecraft:windswept_hills',
  haunted: 'froglight:haunted',
  celestial: 'froglight:celestial',
} as const;

export type Biome = keyof typeof BIOME_IDS;
