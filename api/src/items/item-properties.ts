import type { Skin } from '../entity/game-profile.js';
import { MAX_LEVELS } from '../generated/item-tables.js';
import type { EnchantmentName } from '../generated/item-tables.js';
import { toText } from '../text/rendering.js';
import type { Text, TextLike } from '../text/text.js';
import type { HexColor } from '../text/text-color.js';
import { identifier } from '../text/text-node.js';
import { checkedItemData } from './item-data.js';
import type { ItemData } from './item-data.js';
import { POTION_NAMES } from './potion-names.js';
import type { PotionName } from './potion-names.js';

/** Levels from 1 to 255, by enchantment. */
export type Enchantments = { readonly [Name in EnchantmentName]?: number };

/** All that describes a stack besides its type. `undefined` gives a property its default. */
export interface ItemProperties {
  /** How many, from 1 to 99. An inventory's `add` splits a stack that is over its `maxCount`. */
  readonly count?: number;
  /** Shown instead of the item's own name, and upright unless you make it italic. */
  readonly name?: TextLike;
  /** Up to 256 lines under the name, grey and upright unless you style them. */
  readonly lore?: readonly TextLike[];
  /** Such as `{ sharpness: 5 }`. Those of an enchanted book are the ones that it stores. */
  readonly enchantments?: Enchantments;
  /** The item model to show: another item's name, or one of a resource pack such as `shop:coin`. */
  readonly model?: string;
  /** How much of its `maxDamage` is used up. */
  readonly damage?: number;
  /** Whether use leaves it undamaged. */
  readonly unbreakable?: boolean;
  /** Whether it shimmers. By default it does if it is enchanted. */
  readonly glint?: boolean;
  /** The dye of leather armour. */
  readonly color?: HexColor;
  /** The face of a player head. */
  readonly skin?: Skin;
  /** What a potion or a tipped arrow holds, such as `strong_healing`. */
  readonly potion?: PotionName;
  /** What plugins keep on it. This replaces all of it, so spread `stack.data` to add a key. */
  readonly data?: ItemData;
}

/** The checked properties besides the count. Stacks that differ only in count share one. */
export interface ItemTraits {
  readonly name?: Text;
  readonly lore?: readonly Text[];
  readonly enchantments?: Enchantments;
  readonly model?: string;
  readonly damage?: number;
  readonly unbreakable?: boolean;
  readonly glint?: boolean;
  readonly color?: HexColor;
  readonly skin?: Skin;
  readonly potion?: PotionName;
  readonly data?: ItemData;
  /** The SNBT of the game's components that have no property. */
  readonly foreign?: string;
}

type TraitName = Exclude<keyof ItemProperties, 'count'>;

const MAX_LORE_LINES = 256;
const MAX_STRING = 32_767;
const MAX_SIGNATURE = 1024;

export function wholeNumber(what: string, value: number, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw new RangeError(`${what} must be a whole number from ${min} to ${max}, not ${String(value)}.`);
}

function checkedLore(lore: readonly TextLike[]): readonly Text[] | undefined {
  if (!Array.isArray(lore)) throw new TypeError(`The lore of an item must be an array of lines, not ${String(lore)}.`);
  wholeNumber('The number of lines of lore', lore.length, 0, MAX_LORE_LINES);
  return lore.length > 0 ? Object.freeze(Array.from(lore, (line) => toText(line))) : undefined;
}

function checkedEnchantments(enchantments: Enchantments): Enchantments | undefined {
  if (typeof enchantments !== 'object' || Array.isArray(enchantments)) {
    throw new TypeError(`Enchantments must be an object such as { sharpness: 2 }, not ${String(enchantments)}.`);
  }
  const entries = Object.entries(enchantments)
    .filter(([, level]) => level !== undefined)
    .map(([given, level]): [string, number] => {
      const name = given.replace(/^minecraft:/, '');
      if (!Object.hasOwn(MAX_LEVELS, name)) throw new RangeError(`There is no enchantment called "${given}".`);
      return [name, wholeNumber(`The level of ${name}`, level, 1, 255)];
    })
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return entries.length > 0 ? Object.freeze(Object.fromEntries(entries)) : undefined;
}

function checkedModel(model: string): string {
  const id = typeof model === 'string' && model.length < MAX_STRING - 10 ? identifier(model) : undefined;
  if (id) return id;
  throw new RangeError(`"${model}" is not a valid model name. Use lower case, as in "namespace:name".`);
}

function checkedColor(color: HexColor): HexColor {
  if (/^#[0-9a-f]{6}$/i.test(color)) return color.toLowerCase() as HexColor;
  throw new RangeError(`The colour of an item must be "#rrggbb", not "${color}".`);
}

function checkedSkin({ value, signature }: Skin): Skin {
  const fits = (part: unknown, most: number): boolean => typeof part === 'string' && part.length <= most;
  if (!fits(value, MAX_STRING) || !fits(signature ?? '', MAX_SIGNATURE)) {
    throw new TypeError('The skin of an item must be { value, signature }, as in the profile of a player.');
  }
  return Object.freeze(signature ? { value, signature } : { value });
}

function checkedPotion(potion: PotionName): PotionName {
  const name = String(potion).replace(/^minecraft:/, '');
  if (POTION_NAMES.includes(name)) return name as PotionName;
  throw new RangeError(`There is no potion called "${potion}". Names are like "swiftness" and "strong_healing".`);
}

/** Each gives `undefined` for the default. */
const CHECKS: { readonly [Name in TraitName]: (value: NonNullable<ItemProperties[Name]>) => ItemTraits[Name] } = {
  name: toText,
  lore: checkedLore,
  enchantments: checkedEnchantments,
  model: checkedModel,
  damage: (damage) => wholeNumber('The damage of an item', damage, 0, 0x7fffffff) || undefined,
  unbreakable: (unbreakable) => Boolean(unbreakable) || undefined,
  glint: Boolean,
  color: checkedColor,
  skin: checkedSkin,
  potion: checkedPotion,
  data(data) {
    const copy = checkedItemData(data);
    return Object.keys(copy).length > 0 ? copy : undefined;
  },
};

/** The same object if only the count changes. A trait that has its default is absent. */
export function changedTraits(traits: ItemTraits, changes: ItemProperties): ItemTraits {
  if (typeof changes !== 'object' || changes === null) {
    throw new TypeError(`The properties of an item must be an object such as { count: 3 }, not ${String(changes)}.`);
  }
  let changed: Record<string, unknown> | undefined;
  for (const [name, value] of Object.entries(changes)) {
    if (name === 'count') continue;
    if (!Object.hasOwn(CHECKS, name)) {
      throw new TypeError(`An item has no property "${name}". It has count, ${Object.keys(CHECKS).join(', ')}.`);
    }
    const check = CHECKS[name as TraitName] as (value: unknown) => unknown;
    changed ??= { ...traits };
    changed[name] = value === undefined || value === null ? undefined : check(value);
    if (changed[name] === undefined) delete changed[name];
  }
  return changed ?? traits;
}
