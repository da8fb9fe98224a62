import { block, item } from '@froglight/api';
import type { BlockState, ItemStack } from '@froglight/api';
import { blockTypeNamed, itemNamed } from '@froglight/api/host';
import { extrasOf } from '../../data/item-extras.js';
import { nameOf } from './by-name.js';

/** The items that place a block of another name. */
const BLOCKS_BY_ITEM = new Map(
  Object.entries({
    redstone: 'redstone_wire',
    string: 'tripwire',
    wheat_seeds: 'wheat',
    carrot: 'carrots',
    potato: 'potatoes',
    beetroot_seeds: 'beetroots',
    melon_seeds: 'melon_stem',
    pumpkin_seeds: 'pumpkin_stem',
    torchflower_seeds: 'torchflower_crop',
    pitcher_pod: 'pitcher_crop',
    cocoa_beans: 'cocoa',
    sweet_berries: 'sweet_berry_bush',
    glow_berries: 'cave_vines',
  }),
);
const ITEMS_BY_BLOCK = new Map([...BLOCKS_BY_ITEM].map(([itemName, blockName]) => [blockName, itemName]));
/** A click on a block does not reach the water that these go on. */
const FLOATING = new Set(['lily_pad', 'frogspawn']);
/** What sets the names of a block's other forms apart, as in `wall_torch`, `potted_fern` and `kelp_plant`. */
const FORM = /wall_|^potted_|^attached_|^tall_|_plant$|_stem$|_sapling$|^.*(?=cauldron$|cake$)|(?<=piston)_head$/;

/** The block that the item places, in its default state. */
export function blockOfItem(stack: ItemStack): BlockState | undefined {
  const itemName = stack.type.slice('minecraft:'.length);
  const name = BLOCKS_BY_ITEM.get(itemName) ?? itemName;
  const level = name === 'light' ? extrasOf(stack).block_state?.level : undefined;
  if (level !== undefined && /^(\d|1[0-5])$/.test(level)) return block('light', { level });
  // Wheat is not its seeds.
  return itemName !== 'wheat' && !FLOATING.has(name) && blockTypeNamed(name) ? block(name) : undefined;
}

/** The block that the item lays on water. */
export function floatingBlockOfItem(stack: ItemStack): BlockState | undefined {
  const name = stack.type.slice('minecraft:'.length);
  return FLOATING.has(name) ? block(name) : undefined;
}

/** The item that picking the block gives. */
export function itemOfBlock(state: BlockState): ItemStack | undefined {
  const candidates = [nameOf(state), nameOf(state).replace(FORM, '')];
  const name = candidates.map((candidate) => ITEMS_BY_BLOCK.get(candidate) ?? candidate).find(itemNamed);
  return name === undefined ? undefined : item(name);
}
