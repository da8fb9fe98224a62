// What furnaces make and what they burn. minecraft-data has neither, so both are stated here.
import { item } from '@froglight/api';
import type { ItemStack } from '@froglight/api';
import { itemNamed } from '@froglight/api/host';
import type { FurnaceKind } from '../../client/updates/inventory.js';
import { names } from '../blocks/by-name.js';
import { isSpecial } from '../crafting/special-stacks.js';

/** A pattern for the ingredient's name, and what replaces it to give the product's. */
type Rules = readonly (readonly [RegExp, string])[];

const WOODS = 'oak|spruce|birch|jungle|acacia|cherry|dark_oak|pale_oak|mangrove';
const LOGS = new RegExp(`^(stripped_)?(${WOODS})_(log|wood)$`);

const FOODS: Rules = [
  [names('beef porkchop mutton chicken rabbit cod salmon'), 'cooked_$1'],
  [names('potato'), 'baked_potato'],
  [names('kelp'), 'dried_kelp'],
];
const ORES: Rules = [
  [/^raw_(iron|gold|copper)$/, '$1_ingot'],
  [/^(?:deepslate_|nether_)?(iron|gold|copper)_ore$/, '$1_ingot'],
  [/^(?:deepslate_|nether_)?(coal|diamond|emerald|redstone|quartz)_ore$/, '$1'],
  [names('*lapis_ore'), 'lapis_lazuli'],
  [names('ancient_debris'), 'netherite_scrap'],
];
const OTHERS: Rules = [
  [LOGS, 'charcoal'],
  [names('sand red_sand'), 'glass'],
  [names('cobblestone'), 'stone'],
  [names('cobbled_deepslate'), 'deepslate'],
  [names('stone sandstone red_sandstone basalt'), 'smooth_$1'],
  [names('quartz_block'), 'smooth_quartz'],
  [names('stone_bricks nether_bricks deepslate_bricks deepslate_tiles polished_blackstone_bricks'), 'cracked_$1'],
  [/^(.+)_terracotta$/, '$1_glazed_terracotta'],
  [names('clay'), 'terracotta'],
  [names('clay_ball'), 'brick'],
  [names('netherrack'), 'nether_brick'],
  [names('resin_clump'), 'resin_brick'],
  [names('cactus'), 'green_dye'],
  [names('sea_pickle'), 'lime_dye'],
  [names('wet_sponge'), 'sponge'],
  [names('chorus_fruit'), 'popped_chorus_fruit'],
];
const RULES: Readonly<Record<FurnaceKind, Rules>> = {
  furnace: [...FOODS, ...ORES, ...OTHERS],
  smoker: FOODS,
  blast_furnace: ORES,
};

/** In ticks of a plain furnace, which takes 200 for an item. */
const FUELS: readonly (readonly [RegExp, number])[] = [
  [names('lava_bucket'), 20_000],
  [names('coal_block'), 16_000],
  [names('dried_kelp_block'), 4000],
  [names('blaze_rod'), 2400],
  [names('coal charcoal'), 1600],
  [LOGS, 300],
  [new RegExp(`^(${WOODS}|bamboo)_(planks|stairs|fence|fence_gate|trapdoor|pressure_plate)$`), 300],
  [names('crafting_table chest barrel bookshelf ladder bow'), 300],
  [new RegExp(`^(wooden_.+|(${WOODS}|bamboo)_(door|sign))$`), 200],
  [new RegExp(`^(${WOODS}|bamboo)_slab$`), 150],
  [new RegExp(`^(${WOODS}|bamboo)_(sapling|button)$`), 100],
  [names('stick bowl dead_bush *_wool'), 100],
  [names('bamboo'), 50],
];

const nameOf = (stack: ItemStack): string => stack.type.slice('minecraft:'.length);

/** What that kind of furnace makes of one of these, if anything. */
export function productOf(kind: FurnaceKind, ingredient: ItemStack | undefined): ItemStack | undefined {
  if (!ingredient || isSpecial(ingredient)) return undefined;
  const name = nameOf(ingredient);
  const rule = RULES[kind].find(([pattern]) => pattern.test(name));
  const product = rule && name.replace(rule[0], rule[1]);
  return product && itemNamed(product) ? item(product) : undefined;
}

/** How long one of these burns. 0 if it is no fuel. */
export function burnTicksOf(fuel: ItemStack | undefined): number {
  if (!fuel || isSpecial(fuel)) return 0;
  return FUELS.find(([pattern]) => pattern.test(nameOf(fuel)))?.[1] ?? 0;
}
