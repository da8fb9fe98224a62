import type { BlockState } from '@froglight/api';
import { DYE_COLORS, MATERIAL_COLORS, SPARSE_COLORS, WOOD_COLORS } from './block-colors.js';

/** Which of its biome's colours a block takes. */
export const GRASS = 0;
export const FOLIAGE = 1;
export const WATER = 2;
export type Tint = typeof GRASS | typeof FOLIAGE | typeof WATER;

export interface BlockLook {
  /** How much of what lies below it is hidden, from 0 to 1. */
  readonly cover: number;
  /** Its own part of its colour, as `0xrrggbb`. */
  readonly color: number;
  readonly tint?: Tint;
  /** How much of the biome's colour is added. */
  readonly tintShare?: number;
}

const UNSEEN: BlockLook = { cover: 0, color: 0 };
const UNKNOWN: BlockLook = { cover: 1, color: 0x808080 };
const WATERY: BlockLook = { cover: 1, color: 0, tint: WATER };

const IN_WATER = /^(water|bubble_column|kelp|kelp_plant|seagrass|tall_seagrass)$/;
const TOO_SMALL = oneOf(
  '^(*)$',
  '(cave_|void_)?air .*sign .*banner .*button .*sapling .*propagule .*head .*skull .*candle .*fern .*bud .*cluster .*egg .*crop',
  '.*fungus .*blossom .*fan .*melon_stem .*pumpkin_stem .*_grass .*dripleaf_stem .*hanging_.* tripwire.* cave_vines.*',
  'barrier light structure_void moving_piston lever ladder vine glow_lichen cocoa end_rod sea_pickle frogspawn bush',
  'resin_clump firefly_bush wither_rose small_dripleaf nether_sprouts crimson_roots warped_roots copper_.*torch',
);
const FINISH = oneOf(
  '^(*)_',
  'polished smooth cut chiseled cracked infested cobbled carved suspicious coarse rooted wet budding crying gilded',
  'reinforced calibrated chipped damaged repeating chain petrified water lava powder_snow',
);
const SHAPE = oneOf(
  '_(*)$|(?<=brick|tile)s$',
  'block stairs slab wall fence fence_gate door trapdoor pressure_plate carpet pillar planks mosaic shelf plant',
);
const DYED = oneOf(
  '^(\\w+?)_(*)$',
  'wool carpet bed concrete.* (?:glazed_)?terracotta stained_glass.* shulker_box candle_cake',
);

/** Puts the words, as alternatives, in place of the star. */
function oneOf(pattern: string, ...words: string[]): RegExp {
  return new RegExp(pattern.replace('*', words.join(' ').replaceAll(' ', '|')));
}

function solid(color: number | undefined): BlockLook | undefined {
  return color === undefined ? undefined : { cover: 1, color };
}

function dyed(name: string): BlockLook | undefined {
  const [, dye, thing] = DYED.exec(name) ?? [];
  const colors = DYE_COLORS.get(dye);
  if (!colors) return undefined;
  return { cover: thing.startsWith('stained') ? 0.55 : 1, color: colors[thing === 'terracotta' ? 1 : 0] };
}

function wooden(name: string): BlockLook | undefined {
  const [, stripped, wood] = /^(stripped_)?(\w+?)_(log|wood|stem|hyphae|block)$/.exec(name) ?? [];
  return solid(WOOD_COLORS.get(wood)?.[stripped ? 0 : 1]);
}

/** Takes finishes and shapes off a name until a material is left: `polished_tuff_stairs` is tuff. */
function byMaterial(name: string): BlockLook | undefined {
  const color = MATERIAL_COLORS.get(name)?.[0] ?? WOOD_COLORS.get(name)?.[0];
  if (color !== undefined) return solid(color);
  const shapeless = name.replace(SHAPE, '');
  // Bare bamboo is the plant, but its shapes are made of planks.
  if (shapeless === 'bamboo') return solid(WOOD_COLORS.get('bamboo')![0]);
  const plainer = shapeless === name ? name.replace(FINISH, '') : shapeless;
  return plainer === name ? undefined : byMaterial(plainer);
}

function materialOf(name: string): string {
  if (name.startsWith('potted_')) return 'flower_pot';
  if (name.startsWith('dead_')) return 'dead_coral';
  if (name.endsWith('weighted_pressure_plate')) return name.startsWith('light') ? 'gold' : 'iron';
  if (name.endsWith('_ore'))
    return name.startsWith('nether') ? 'netherrack' : name.startsWith('deep') ? 'deepslate' : 'stone';
  if (!/copper|lightning_rod/.test(name) || name.startsWith('raw')) return name;
  return `${/(exposed|weathered|oxidized)_/.exec(name)?.[0] ?? ''}copper`;
}

/** The look of a block without its namespace, unless nothing here describes it. */
export function lookByName(name: string): BlockLook | undefined {
  if (IN_WATER.test(name)) return WATERY;
  if (name === 'grass_block') return { cover: 1, color: 0, tint: GRASS, tintShare: 1 };
  if (name === 'birch_leaves') return { cover: 1, color: 0x262c16, tint: FOLIAGE, tintShare: 0.7 };
  const sparse = SPARSE_COLORS.get(name);
  if (sparse) return { color: sparse[0], cover: sparse[1] };
  const listed = solid(MATERIAL_COLORS.get(name)?.[0]);
  if (listed) return listed;
  if (name.endsWith('_leaves')) return { cover: 1, color: 0, tint: FOLIAGE, tintShare: 0.85 };
  if (TOO_SMALL.test(name) && !name.startsWith('potted_')) return UNSEEN;
  return dyed(name) ?? wooden(name) ?? byMaterial(materialOf(name));
}

const looks = new Map<BlockState, BlockLook>();

export function lookOf(block: BlockState): BlockLook {
  let look = looks.get(block);
  if (look) return look;
  look = lookByName(block.name.slice('minecraft:'.length)) ?? UNKNOWN;
  if (look.cover === 0 && block.properties.waterlogged === 'true') look = WATERY;
  looks.set(block, look);
  return look;
}
