// What blocks drop. minecraft-data names one usual drop for each; amounts, chances and tools are stated here.
import { item } from '@froglight/api';
import type { BlockState, ItemStack } from '@froglight/api';
import { DIGGING_FACTS } from '../../data/generated/survival-tables.js';
import { itemOfBlock } from '../blocks/block-items.js';
import { byName, named, nameOf, names } from '../blocks/by-name.js';
import { canHarvest } from './dig-speed.js';

/** Counts by item name. */
type Yield = Readonly<Record<string, number>>;

interface Harvest {
  readonly state: BlockState;
  /** The name of its usual drop. */
  readonly usual: string;
  readonly fortune: number;
  /** A whole number, with both ends included. */
  between(least: number, most: number): number;
  /** 1 with that probability, and otherwise 0. */
  chance(probability: number): number;
}

type Rule = (harvest: Harvest) => Yield;

const ore =
  (least: number, most: number): Rule =>
  ({ usual, fortune, between }) => ({ [usual]: between(least, most) * Math.max(1, between(0, fortune + 1)) });
const some =
  (least: number, most: number, cap: number = most): Rule =>
  ({ usual, fortune, between }) => ({ [usual]: Math.min(cap, between(least, most) + between(0, fortune)) });
const crop =
  (ripeAge: number, produce: string): Rule =>
  ({ state, usual, fortune, between }) => {
    if (Number(state.properties.age) < ripeAge) return { [usual]: 1 };
    const seeds = between(1, 4 + fortune);
    return produce === usual ? { [usual]: seeds + 1 } : { [produce]: 1, [usual]: seeds };
  };

const leaves: Rule = ({ state, fortune, chance }) => {
  const tree = nameOf(state).replace('_leaves', '');
  const luck = 1 + fortune / 3;
  const sapling = tree.endsWith('azalea') ? tree : `${tree}_sapling`;
  return {
    [sapling]: tree === 'mangrove' ? 0 : chance((tree === 'jungle' ? 0.025 : 0.05) * luck),
    stick: chance(0.02 * luck),
    apple: tree === 'oak' || tree === 'dark_oak' ? chance(0.005 * luck) : 0,
  };
};

const ruleOf = byName<Rule>([
  [names('*_leaves'), leaves],
  [names('*copper_ore'), ore(2, 5)],
  [names('*lapis_ore'), ore(4, 9)],
  [names('*redstone_ore'), some(4, 5, 64)],
  [names('nether_gold_ore'), ore(2, 6)],
  [names('*_ore'), ore(1, 1)],
  [names('amethyst_cluster'), ore(4, 4)],
  [names('clay snow_block'), some(4, 4)],
  [names('glowstone'), some(2, 4)],
  [names('melon'), some(3, 7, 9)],
  [names('sea_lantern'), some(2, 3, 5)],
  [names('bookshelf'), some(3, 3)],
  [names('campfire'), some(2, 2)],
  [names('ender_chest'), some(8, 8)],
  [names('wheat'), crop(7, 'wheat')],
  [names('carrots'), crop(7, 'carrot')],
  [names('potatoes'), crop(7, 'potato')],
  [names('beetroots'), crop(3, 'beetroot')],
  [names('nether_wart'), crop(3, 'nether_wart')],
  [names('cocoa'), crop(2, 'cocoa_beans')],
  [names('gravel'), ({ fortune, chance }) => ({ [chance(1 / Math.max(1, 10 - 3 * fortune)) ? 'flint' : 'gravel']: 1 })],
  [names('short_grass tall_grass *fern'), ({ chance }) => ({ wheat_seeds: chance(1 / 8) })],
  [names('dead_bush'), ({ between }) => ({ stick: between(0, 2) })],
  [names('snow'), ({ state }) => ({ snowball: Number(state.properties.layers) })],
  [names('sweet_berry_bush'), ({ state }) => ({ sweet_berries: Math.max(0, Number(state.properties.age) - 1) })],
  [names('cave_vines*'), ({ state }) => ({ glow_berries: Number(state.properties.berries === 'true') })],
  [
    names('*_mushroom_block'),
    ({ state, between }) => ({ [nameOf(state).replace('_block', '')]: Math.max(0, between(-6, 2)) }),
  ],
]);

const dropsItself = named(names('*_bed mangrove_propagule chorus_flower resin_clump'));
const yieldsToShears = named(
  names('*_leaves *_grass *fern bush dead_bush *seagrass cobweb vine glow_lichen nether_sprouts hanging_roots'),
);
const yieldsToSilk = named(
  names(
    'stone deepslate grass_block podzol mycelium *_nylium *_ore gravel clay snow snow_block ice packed_ice blue_ice *glass',
    '*glass_pane glowstone sea_lantern melon *bookshelf ender_chest *campfire *_leaves *coral* *_mushroom_block',
    'mushroom_stem amethyst_cluster *_amethyst_bud *sculk* bee_nest turtle_egg cobweb',
  ),
);

/** How many items went into the block. */
function piecesOf({ properties }: BlockState): number {
  const { type, candles, pickles, flower_amount, segment_amount, layers, eggs } = properties;
  return type === 'double' ? 2 : Number(candles ?? pickles ?? flower_amount ?? segment_amount ?? layers ?? eggs ?? 1);
}

/** What a block drops when it is broken with a tool, or by hand. `random` gives numbers from 0 up to 1. */
export function dropsOf(state: BlockState, tool: ItemStack | undefined, random: () => number): ItemStack[] {
  if (!canHarvest(tool, state)) return [];
  const { silk_touch: silk, fortune = 0 } = tool?.enchantments ?? {};
  if (dropsItself(state) || (silk && yieldsToSilk(state)) || (tool?.is('shears') && yieldsToShears(state))) {
    const own = itemOfBlock(state);
    return own ? [own.with({ count: piecesOf(state) })] : [];
  }
  const [, , listed] = DIGGING_FACTS[nameOf(state)];
  const counts =
    ruleOf(state)?.({
      state,
      usual: listed[0],
      fortune,
      between: (least, most) => least + Math.floor(random() * (most - least + 1)),
      chance: (probability) => Number(random() < probability),
    }) ?? Object.fromEntries(listed.map((name) => [name, piecesOf(state)]));
  return Object.entries(counts)
    .filter(([name, count]) => count > 0 && name !== 'air')
    .map(([name, count]) => item(name, { count: Math.min(count, 64) }));
}
