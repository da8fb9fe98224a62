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
const FROST: BiomeOptions = { temperature: -0.5, skyColor: 0x8fb0f0, fogColor: 0xdce6f5, waterColor: 0x3d57d6 };

const FAMILIES: readonly Family[] = [
  {
    name: 'plains',
    biomes: ['plains', 'sunflower_plains', 'meadow'],
    looks: {
      summer: { grassColor: 0xaec453, foliageColor: 0x62a623 },
      autumn: { grassColor: 0xbfa755, foliageColor: 0xe39a28 },
      winter: { ...FROST, grassColor: 0xe6eef0, foliageColor: 0xd5e2e3 },
    },
  },
  {
    name: 'forest',
    biomes: ['forest', 'flower_forest', 'birch_forest', 'old_growth_birch_forest', 'dark_forest'],
    common: { temperature: 0.7, downfall: 0.8 },
    looks: {
      summer: { grassColor: 0x88b840, foliageColor: 0x3e961c },
      autumn: { grassColor: 0xb09a4c, foliageColor: 0xd9591e },
      winter: { ...FROST, grassColor: 0xdde8ea, foliageColor: 0xcbdadb },
    },
  },
  {
    name: 'swamp',
    biomes: ['swamp'],
    common: { downfall: 0.9, waterColor: 0x617b64, waterFogColor: 0x232317 },
    looks: {
      summer: { grassColor: 0x66802f, foliageColor: 0x587a26 },
      autumn: { grassColor: 0x857238, foliageColor: 0x9c6428 },
      winter: { ...FROST, waterColor: 0x6f8c8a, grassColor: 0xc5d1cb, foliageColor: 0xb5c2ba },
    },
  },
  {
    name: 'hills',
    biomes: ['windswept_hills', 'windswept_forest', 'windswept_gravelly_hills', 'taiga'],
    common: { temperature: 0.2, downfall: 0.3 },
    looks: {
      summer: { grassColor: 0x97ba6c, foliageColor: 0x66a250 },
      autumn: { grassColor: 0xaaa068, foliageColor: 0xcf9f3a },
      winter: { ...FROST, grassColor: 0xeef4f7, foliageColor: 0xdfe9ec },
    },
  },
  {
    name: 'waters',
    biomes: ['ocean', 'deep_ocean', 'cold_ocean', 'deep_cold_ocean', 'river', 'beach', 'stony_shore'],
    common: { temperature: 0.5, downfall: 0.5 },
    looks: {
      summer: { grassColor: 0xa0bf5c, foliageColor: 0x62a436 },
      autumn: { grassColor: 0xb5a45c, foliageColor: 0xdb8f2c },
      winter: { ...FROST, grassColor: 0xe6eef0, foliageColor: 0xd5e2e3 },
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
