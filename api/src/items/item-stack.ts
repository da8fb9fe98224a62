import type { ItemName } from '../generated/names.js';
import { STACK_SIZES } from '../generated/game-tables.js';

/** All that describes a stack besides its type. */
export interface ItemProperties {
  /** How many, from 1 to 99. An inventory splits a stack that is over its `maxCount`. */
  readonly count: number;
}

/** The name of an item, with or without the `minecraft:` namespace. */
export type ItemType = ItemName | `minecraft:${ItemName}` | (string & {});

/** A stack as JSON, from {@link ItemStack.toJSON}. Only `item.fromJSON` should read it. */
export interface StoredItem {
  /** The version of the form. */
  readonly version: number;
  readonly [key: string]: unknown;
}

const STORED_VERSION = 1;
/** Names that the game has changed stay accepted. */
const FORMER_NAMES = new Map([
  ['chain', 'iron_chain'],
  ['grass', 'short_grass'],
  ['grass_path', 'dirt_path'],
  ['scute', 'turtle_scute'],
]);
/** The most that a client decodes. */
const MAX_COUNT = 99;

let create: (name: ItemName, properties: ItemProperties) => ItemStack;

/** Some items of one kind, made by {@link item}. It never changes, and is never empty: an empty slot is `undefined`. */
export class ItemStack implements ItemProperties {
  /** With its namespace, such as `minecraft:stone`. */
  readonly type: `minecraft:${ItemName}`;
  /** How many there are. */
  readonly count: number;
  readonly #name: ItemName;

  static {
    create = (name, properties) => new ItemStack(name, properties);
  }

  private constructor(name: ItemName, { count }: ItemProperties) {
    if (!Number.isInteger(count) || count < 1 || count > MAX_COUNT) {
      throw new RangeError(`The count of ${name} must be a whole number from 1 to ${MAX_COUNT}, not ${count}.`);
    }
    this.#name = name;
    this.type = `minecraft:${name}`;
    this.count = count;
    Object.freeze(this);
  }

  /** How many fit in one slot. */
  get maxCount(): number {
    return STACK_SIZES[this.#name];
  }

  /** Whether it is of that type, whatever its other properties. */
  is(type: ItemName | `minecraft:${ItemName}`): boolean {
    return itemNamed(type) === this.#name;
  }

  /** A stack like this one with these properties changed. */
  with(changes: Partial<ItemProperties>): ItemStack {
    return new ItemStack(this.#name, { count: changes.count ?? this.count });
  }

  /** Whether the two differ in nothing but their count, and so may share a slot. */
  stacksWith(other: ItemStack | undefined): boolean {
    return other?.type === this.type;
  }

  /** Whether the two differ in nothing. */
  equals(other: ItemStack | undefined): boolean {
    return this.stacksWith(other) && other?.count === this.count;
  }

  /** Its form for storage, which `item.fromJSON` reads. */
  toJSON(): StoredItem {
    return { version: STORED_VERSION, type: this.type, count: this.count };
  }

  /** Such as `3 minecraft:stone`. */
  toString(): string {
    return `${this.count} ${this.type}`;
  }
}

/** The item's current name without its namespace, or `undefined` if there is no such item. Air is none. */
export function itemNamed(type: string): ItemName | undefined {
  const bare = type.replace(/^minecraft:/, '');
  const name = FORMER_NAMES.get(bare) ?? bare;
  return name !== 'air' && Object.hasOwn(STACK_SIZES, name) ? (name as ItemName) : undefined;
}

/**
 * A stack of items, by default of one. An unknown name throws, and so does `air`.
 *
 * @example
 * player.inventory.add(item('oak_log', { count: 16 }));
 */
export function item(type: ItemType, properties: Partial<ItemProperties> = {}): ItemStack {
  if (typeof properties !== 'object') {
    throw new TypeError(`The properties of an item must be an object such as { count: 3 }, not ${String(properties)}.`);
  }
  const name = itemNamed(String(type));
  if (name) return create(name, { count: 1 }).with(properties);
  const hint = /^(minecraft:)?air$/.test(type) ? ' An empty slot is undefined.' : '';
  throw new RangeError(`There is no item called "${type}".${hint}`);
}

/** The stack that {@link ItemStack.toJSON} stored. Anything else throws. */
item.fromJSON = (stored: StoredItem): ItemStack => {
  if (stored?.version > STORED_VERSION) throw new RangeError('This item was stored by a newer version of Froglight.');
  if (stored?.version !== STORED_VERSION) throw new TypeError('This is not a stack from toJSON(): it has no version.');
  return item(String(stored.type), { count: stored.count as number });
};
