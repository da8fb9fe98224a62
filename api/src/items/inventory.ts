import type { ItemType } from './item-names.js';
import type { ItemStack } from './item-stack.js';

/** Which stacks are meant: all of a type, those that stack with the given one, or those that pass a test. */
export type ItemFilter = ItemType | ItemStack | ((stack: ItemStack) => boolean);

/** One of a player's hands. */
export type Hand = 'main_hand' | 'off_hand';

/** Where an entity holds or wears an item. */
export type EquipmentSlot = Hand | 'head' | 'chest' | 'legs' | 'feet';

/** Numbered slots, each with a stack or `undefined`. Whoever looks at them sees every change. */
export interface Inventory {
  /** How many slots there are. They are numbered from 0, and any other number throws. */
  readonly size: number;
  /** What is in a slot. */
  get(slot: number): ItemStack | undefined;
  /** Replaces what is in a slot. */
  set(slot: number, stack: ItemStack | undefined): void;
  /** Fills up stacks of the same kind and then empty slots, lowest first. Returns what did not fit. */
  add(stack: ItemStack): ItemStack | undefined;
  /** How many such items there are. For a player this, `remove` and `clear` include armour, off hand, cursor and grid. */
  count(filter: ItemFilter): number;
  /** Takes away up to `count` such items, by default all of them, and returns how many it took. */
  remove(filter: ItemFilter, count?: number): number;
  /** Empties every slot. */
  clear(): void;
}

/** What a player carries. Slots 0 to 8 are the hotbar and 9 to 35 the rest. Armour and hands go by name. */
export interface PlayerInventory extends Inventory {
  /** The hotbar slot, from 0 to 8, that is in the main hand. */
  heldSlot: number;
  /** What the player holds or wears there. */
  getEquipment(slot: EquipmentSlot): ItemStack | undefined;
  /** Replaces what the player holds or wears there. */
  setEquipment(slot: EquipmentSlot, stack: ItemStack | undefined): void;
}
