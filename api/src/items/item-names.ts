import { STACK_SIZES } from '../generated/game-tables.js';
import type { ItemName } from '../generated/names.js';

/** The name of an item, with or without the `minecraft:` namespace. */
export type ItemType = ItemName | `minecraft:${ItemName}` | (string & {});

/** Names that the game has changed stay accepted. */
const FORMER_NAMES = new Map([
  ['chain', 'iron_chain'],
  ['grass', 'short_grass'],
  ['grass_path', 'dirt_path'],
  ['scute', 'turtle_scute'],
]);

/** The item's current name without its namespace, or `undefined` if there is no such item. Air is none. */
export function itemNamed(type: string): ItemName | undefined {
  const bare = type.replace(/^minecraft:/, '');
  const name = FORMER_NAMES.get(bare) ?? bare;
  return name !== 'air' && Object.hasOwn(STACK_SIZES, name) ? (name as ItemName) : undefined;
}

export function checkedItemName(type: string): ItemName {
  const name = itemNamed(String(type));
  if (name) return name;
  const hint = /^(minecraft:)?air$/.test(type) ? ' An empty slot is undefined.' : '';
  throw new RangeError(`There is no item called "${type}".${hint}`);
}
