import type { Skin } from '../entity/game-profile.js';
import { STACK_SIZES } from '../generated/game-tables.js';
import { DURABILITIES } from '../generated/item-tables.js';
import type { ItemName } from '../generated/names.js';
import { restoreHoveredItemsWith } from '../text/stored-text.js';
import type { Text } from '../text/text.js';
import type { HexColor } from '../text/text-color.js';
import type { ItemData } from './item-data.js';
import { checkedItemName, itemNamed } from './item-names.js';
import type { ItemType } from './item-names.js';
import { changedTraits, wholeNumber } from './item-properties.js';
import type { Enchantments, ItemProperties, ItemTraits } from './item-properties.js';
import type { PotionName } from './potion-names.js';
import { restoreItem, storeItem } from './stored-item.js';
import type { StoredItem } from './stored-item.js';
import { uprightComponent } from './text-nbt.js';

/** The most that a client decodes. */
const MAX_COUNT = 99;
const NOTHING = Object.freeze({});
const NO_LINES = Object.freeze([]);
const KEYS = new WeakMap<ItemTraits, string>();

/** A stack of traits that are already checked. */
export let stackOf: (name: ItemName, count: number, traits: ItemTraits) => ItemStack;
/** The properties that differ from their defaults. */
export let traitsOf: (stack: ItemStack) => ItemTraits;

/** Some items of one kind, made by {@link item}. It never changes, and is never empty: an empty slot is `undefined`. */
export class ItemStack {
  /** With its namespace, such as `minecraft:stone`. */
  readonly type: `minecraft:${ItemName}`;
  /** How many there are. */
  readonly count: number;
  readonly #name: ItemName;
  readonly #traits: ItemTraits;

  static {
    stackOf = (name, count, traits) => new ItemStack(name, count, traits);
    traitsOf = (stack) => stack.#traits;
  }

  private constructor(name: ItemName, count: number, traits: ItemTraits) {
    this.#name = name;
    this.#traits = traits;
    this.type = `minecraft:${name}`;
    this.count = wholeNumber(`The count of ${name}`, count, 1, MAX_COUNT);
    Object.freeze(this);
  }

  /** The name that it was given, if any. */
  get name(): Text | undefined {
    return this.#traits.name;
  }

  /** The lines under its name. */
  get lore(): readonly Text[] {
    return this.#traits.lore ?? NO_LINES;
  }

  /** Levels by enchantment, as in `stack.enchantments.sharpness ?? 0`. */
  get enchantments(): Enchantments {
    return this.#traits.enchantments ?? NOTHING;
  }

  /** The namespaced model that it shows instead of its own, if any. */
  get model(): string | undefined {
    return this.#traits.model;
  }

  /** How much of its `maxDamage` is used up. */
  get damage(): number {
    return this.#traits.damage ?? 0;
  }

  /** Whether use leaves it undamaged. */
  get unbreakable(): boolean {
    return this.#traits.unbreakable ?? false;
  }

  /** Whether it shimmers, or `undefined` if its enchantments decide. */
  get glint(): boolean | undefined {
    return this.#traits.glint;
  }

  /** Its dye, if any. */
  get color(): HexColor | undefined {
    return this.#traits.color;
  }

  /** The face of a player head, if any. */
  get skin(): Skin | undefined {
    return this.#traits.skin;
  }

  /** What a potion or a tipped arrow holds, if anything. */
  get potion(): PotionName | undefined {
    return this.#traits.potion;
  }

  /** What plugins keep on it. It is frozen. */
  get data(): ItemData {
    return this.#traits.data ?? NOTHING;
  }

  /** How many fit in one slot. */
  get maxCount(): number {
    return STACK_SIZES[this.#name];
  }

  /** The damage at which it breaks, or 0 if this type of item does not wear. */
  get maxDamage(): number {
    return DURABILITIES[this.#name] ?? 0;
  }

  /** Whether it is of that type, whatever its other properties. */
  is(type: ItemName | `minecraft:${ItemName}`): boolean {
    return itemNamed(type) === this.#name;
  }

  /** A stack like this one with these properties changed. */
  with(changes: ItemProperties): ItemStack {
    const traits = changedTraits(this.#traits, changes);
    return new ItemStack(this.#name, changes.count ?? this.count, traits);
  }

  /** Whether the two differ in nothing but their count, and so may share a slot. Text is compared in the server's language. */
  stacksWith(other: ItemStack | undefined): boolean {
    if (other?.type !== this.type) return false;
    return other.#traits === this.#traits || traitsKey(other) === traitsKey(this);
  }

  /** Whether the two differ in nothing. */
  equals(other: ItemStack | undefined): boolean {
    return this.stacksWith(other) && other?.count === this.count;
  }

  /** Its form for a `Store`, which `item.fromJSON` reads. Text from `Messages.t` is fixed in the server's language. */
  toJSON(): StoredItem {
    return storeItem(this.type, this.count, this.#traits);
  }

  /** Such as `3 minecraft:stone`. */
  toString(): string {
    return `${this.count} ${this.type}`;
  }
}

/** Equal for stacks whose properties besides type and count are equal, and empty if they all have their defaults. */
export function traitsKey(stack: ItemStack): string {
  const traits = traitsOf(stack);
  let key = KEYS.get(traits);
  if (key === undefined) {
    const { name, lore } = traits;
    const plain = {
      ...traits,
      name: name && uprightComponent(name),
      lore: lore?.map((line) => uprightComponent(line)),
    };
    key = Object.keys(traits).length > 0 ? JSON.stringify(plain, inKeyOrder) : '';
    KEYS.set(traits, key);
  }
  return key;
}

function inKeyOrder(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/**
 * A stack of items, by default of one. An unknown name throws, and so does `air`.
 *
 * @example
 * player.inventory.add(item('oak_log', { count: 16 }));
 * player.inventory.add(item('blaze_rod', { name: text('Wand').color('gold'), data: { 'magic:charges': 3 } }));
 */
export function item(type: ItemType, properties: ItemProperties = {}): ItemStack {
  const traits = changedTraits(NOTHING, properties);
  return stackOf(checkedItemName(type), properties.count ?? 1, traits);
}

/** The other way to make an {@link ItemStack}. */
export namespace item {
  /** The stack that {@link ItemStack.toJSON} stored. Anything else throws. */
  export function fromJSON(stored: StoredItem): ItemStack {
    const { type, count, traits } = restoreItem(stored);
    return stackOf(checkedItemName(type), count, traits);
  }
}

restoreHoveredItemsWith(item.fromJSON);
