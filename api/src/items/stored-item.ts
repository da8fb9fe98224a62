import { nbt } from '../nbt/nbt.js';
import type { StoredText } from '../text/stored-text.js';
import { text } from '../text/text.js';
import { changedTraits } from './item-properties.js';
import type { ItemTraits } from './item-properties.js';

/** A stack as JSON, from {@link ItemStack.toJSON}. Only `item.fromJSON` should read it. */
export interface StoredItem {
  /** The version of the form. */
  readonly version: number;
  readonly [key: string]: unknown;
}

const VERSION = 1;

export function storeItem(type: string, count: number, traits: ItemTraits): StoredItem {
  const sorted = Object.fromEntries(Object.entries(traits).sort(([a], [b]) => (a < b ? -1 : 1)));
  // The round trip turns texts into their own stored form, and shares nothing with the stack.
  return JSON.parse(JSON.stringify({ version: VERSION, type, count, ...sorted })) as StoredItem;
}

export function restoreItem(stored: StoredItem): { type: string; count: number; traits: ItemTraits } {
  if (stored?.version > VERSION) throw new RangeError('This item was stored by a newer version of Froglight.');
  if (stored?.version !== VERSION) throw new TypeError('This is not a stack from toJSON(): it has no version.');
  const { version: _version, type, count, name, lore, foreign, ...plain } = stored;
  if (foreign !== undefined && !nbt.asCompound(nbt.parse(String(foreign)))) {
    throw new TypeError('This is not a stack from toJSON(): its "foreign" is wrong.');
  }
  const traits = changedTraits(foreign === undefined ? {} : { foreign: String(foreign) }, {
    ...plain,
    name: name === undefined ? undefined : text.fromJSON(name as StoredText),
    lore: (lore as StoredText[] | undefined)?.map((line) => text.fromJSON(line)),
  });
  return { type: String(type), count: count as number, traits };
}
