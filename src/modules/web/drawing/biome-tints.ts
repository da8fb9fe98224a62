import type { BiomeLook, HexColor } from '@froglight/api';

/** A biome's colours as `0xrrggbb`, indexed by `Tint`. */
export type BiomeTints = readonly [grass: number, foliage: number, water: number];

const WATER = 0x3f7fd4;
const TEMPERATE: BiomeTints = [0x7fae55, 0x569a34, WATER];
/** The game lays its colours over grey textures, so they show darker than they are given. */
const TEXTURE = 0.88;

/** The first pattern that matches counts. */
const FAMILIES: readonly (readonly [names: RegExp, tints: BiomeTints])[] = [
  [/mangrove/, [0x667540, 0x6f9430, 0x3d7a6c]],
  [/swamp/, [0x647040, 0x5a6e35, 0x537a68]],
  [/pale_garden/, [0x778272, 0x878d76, 0x6f87a0]],
  [/cherry/, [0x9dc261, 0x9dc261, 0x55aee0]],
  [/badlands/, [0x94854f, 0x98854d, WATER]],
  [/desert|savanna|nether|crimson|warped|soul|basalt/, [0xaea95a, 0x939335, 0x3f8fd0]],
  [/jungle|mushroom/, [0x58ad3c, 0x35961c, 0x3591cf]],
  [/dark_forest/, [0x52803a, 0x3f7d2a, WATER]],
  [/snowy|frozen|ice|jagged|grove/, [0x7ca58b, 0x5b9070, 0x3d62c4]],
  [/taiga|windswept/, [0x78a470, 0x579058, 0x3c74cc]],
  [/birch/, [0x7dab5b, 0x629c3e, WATER]],
  [/forest/, [0x6aa64c, 0x458f2c, WATER]],
  [/meadow/, [0x7cb166, 0x589c48, 0x3673d0]],
  [/lukewarm/, [TEMPERATE[0], TEMPERATE[1], 0x3d97dc]],
  [/warm_ocean/, [TEMPERATE[0], TEMPERATE[1], 0x3bb7dc]],
  [/cold_ocean/, [TEMPERATE[0], TEMPERATE[1], 0x3c6cc8]],
];

function familyOf(name: string): BiomeTints {
  return FAMILIES.find(([names]) => names.test(name))?.[1] ?? TEMPERATE;
}

function byClimate({ temperature = 0.8, downfall = 0.4 }: BiomeLook): BiomeTints {
  if (temperature < 0.15) return familyOf('snowy');
  if (temperature < 0.4) return familyOf('taiga');
  if (downfall > 0.7) return familyOf(temperature > 0.85 ? 'jungle' : 'forest');
  return temperature > 1 ? familyOf('desert') : TEMPERATE;
}

function rgbOf(color: HexColor | undefined): number | undefined {
  return color && Number.parseInt(color.slice(1), 16);
}

function textured(color: number | undefined): number | undefined {
  if (color === undefined) return undefined;
  return [16, 8, 0].reduce((sum, shift) => sum | ((((color >> shift) & 255) * TEXTURE) << shift), 0);
}

export function tintsOf(look: BiomeLook): BiomeTints {
  const [grass, foliage, water] = look.name.startsWith('minecraft:') ? familyOf(look.name) : byClimate(look);
  const [ownGrass, ownFoliage, ownWater] = [look.grassColor, look.foliageColor, look.waterColor].map(rgbOf);
  return [textured(ownGrass) ?? grass, textured(ownFoliage) ?? foliage, ownWater ?? water];
}
