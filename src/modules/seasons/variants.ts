// How biomes look in each season. In spring they have their own look.
import type { BiomeName, BiomeOptions, Season } from '@froglight/api';

interface Family {
  readonly name: string;
  readonly biomes: readonly BiomeName[];
  /** What all its variants keep of the biomes' own look. */
  readonly common?: BiomeOptions;
  readonly looks: Readonly<Partial<Record<Season, BiomeOptions>>>;
}

/** One biome to register, and those that are shown as it. */
export interface Variant {
  readonly name: `${string}:${string}`;
  readonly season: Season;
  readonly options: BiomeOptions;
  readonly biomes: readonly BiomeName[];
}

/** Cold enough for snow to fall in place of rain, at any height. */
const FROST: BiomeOptions = { temperature: -0.5, skyColor: '#8fb0f0', fogColor: '#dce6f5', waterColor: '#3d57d6' };

const FAMILIES: readonly Family[] = [
  {
    name: 'plains',
    biomes: ['plains', 'sunflower_plains', 'meadow'],
    looks: {
      summer: { grassColor: '#aec453', foliageColor: '#62a623' },
      autumn: { grassColor: '#bfa755', foliageColor: '#e39a28' },
      winter: { ...FROST, grassColor: '#e6eef0', foliageColor: '#d5e2e3' },
    },
  },
  {
    name: 'forest',
    biomes: ['forest', 'flower_forest', 'birch_forest', 'old_growth_birch_forest', 'dark_forest'],
    common: { temperature: 0.7, downfall: 0.8 },
    looks: {
      summer: { grassColor: '#88b840', foliageColor: '#3e961c' },
      autumn: { grassColor: '#b09a4c', foliageColor: '#d9591e' },
      winter: { ...FROST, grassColor: '#dde8ea', foliageColor: '#cbdadb' },
    },
  },
  {
    name: 'swamp',
    biomes: ['swamp'],
    common: { downfall: 0.9, waterColor: '#617b64', waterFogColor: '#232317' },
    looks: {
      summer: { grassColor: '#66802f', foliageColor: '#587a26' },
      autumn: { grassColor: '#857238', foliageColor: '#9c6428' },
      winter: { ...FROST, waterColor: '#6f8c8a', grassColor: '#c5d1cb', foliageColor: '#b5c2ba' },
    },
  },
  {
    name: 'hills',
    biomes: ['windswept_hills', 'windswept_forest', 'windswept_gravelly_hills', 'taiga'],
    common: { temperature: 0.2, downfall: 0.3 },
    looks: {
      summer: { grassColor: '#97ba6c', foliageColor: '#66a250' },
      autumn: { grassColor: '#aaa068', foliageColor: '#cf9f3a' },
      winter: { ...FROST, grassColor: '#eef4f7', foliageColor: '#dfe9ec' },
    },
  },
  {
    name: 'waters',
    biomes: ['ocean', 'deep_ocean', 'cold_ocean', 'deep_cold_ocean', 'river', 'beach', 'stony_shore'],
    common: { temperature: 0.5, downfall: 0.5 },
    looks: {
      summer: { grassColor: '#a0bf5c', foliageColor: '#62a436' },
      autumn: { grassColor: '#b5a45c', foliageColor: '#db8f2c' },
      winter: { ...FROST, grassColor: '#e6eef0', foliageColor: '#d5e2e3' },
    },
  },
];

export const VARIANTS: readonly Variant[] = FAMILIES.flatMap(({ name, biomes, common, looks }) =>
  Object.entries(looks).map(([season, look]) => ({
    name: `froglight:${season}_${name}` as const,
    season: season as Season,
    options: { ...common, ...look },
    biomes,
  })),
);

/** As `BiomeLooks.show` takes them. */
export function looksIn(season: Season): Record<string, Variant['name']> {
  const variants = VARIANTS.filter((variant) => variant.season === season);
  return Object.fromEntries(variants.flatMap(({ name, biomes }) => biomes.map((biome) => [biome, name])));
}
