import type { ItemStack } from '@froglight/api';
import type { FurnaceKind, WindowKind } from '../../client/updates/inventory.js';
import {
  HOTBAR_START,
  RESULT_SLOT,
  TABLE_START,
  WINDOW_SIZE,
  WORN_SLOTS,
} from '../../entity/player/inventory-holder.js';
import { wornSlotOf } from '../items/worn-slots.js';

/** How the slots of one kind of window are arranged. Indices are those that the client clicks. */
export interface Layout {
  /** What the client opens. The player's own inventory has none. */
  readonly kind?: WindowKind;
  /** How many slots the client shows. A window that lacks the off hand has it after them, for the swap key. */
  readonly size: number;
  /** For each index, the slot of the player's that it shows, or -1 for one of the container, which come first. */
  readonly sources: readonly number[];
  readonly hotbarStart: number;
  readonly offHand: number;
  /** The cells of the crafting grid. If there are any, index 0 is the result. */
  readonly grid: readonly number[];
  readonly armor: readonly number[];
  /** Whether a player may not put that there. */
  refuses?(index: number, stack: ItemStack): boolean;
  /** Where a shift-click sends a stack: the first list in which any of it finds room. */
  destinations(index: number, stack: ItemStack): readonly (readonly number[])[];
}

export const range = (start: number, length: number): number[] => Array.from({ length }, (_, step) => start + step);

const STORAGE_SIZE = 27;
const CARRIED_SIZE = 36;
const CARRIED_SOURCES = [...range(9, CARRIED_SIZE), WORN_SLOTS.off_hand];

/** Between the hotbar and the slots above it, or into both from elsewhere. */
function amongCarried(index: number, start: number): number[] {
  if (index === RESULT_SLOT) return range(start, CARRIED_SIZE).reverse();
  if (index < start || index >= start + CARRIED_SIZE) return range(start, CARRIED_SIZE);
  return index < start + STORAGE_SIZE ? range(start + STORAGE_SIZE, 9) : range(start, STORAGE_SIZE);
}

export const INVENTORY_LAYOUT: Layout = {
  size: WINDOW_SIZE,
  sources: range(0, WINDOW_SIZE),
  hotbarStart: HOTBAR_START,
  offHand: WORN_SLOTS.off_hand,
  grid: range(1, 4),
  armor: range(WORN_SLOTS.head, 4),
  destinations(index, stack) {
    const worn = index >= 9 && wornSlotOf(stack);
    return worn ? [[WORN_SLOTS[worn]], amongCarried(index, 9)] : [amongCarried(index, 9)];
  },
};

export const TABLE_LAYOUT: Layout = {
  kind: 'crafting',
  size: 46,
  sources: [RESULT_SLOT, ...range(TABLE_START, 9), ...CARRIED_SOURCES],
  hotbarStart: 37,
  offHand: 46,
  grid: range(1, 9),
  armor: [],
  destinations: (index) => (index >= 10 ? [range(1, 9), amongCarried(index, 10)] : [amongCarried(index, 10)]),
};

export function chestLayout(slots: number): Layout {
  return {
    kind: slots / 9,
    size: slots + CARRIED_SIZE,
    sources: [...range(0, slots).fill(-1), ...CARRIED_SOURCES],
    hotbarStart: slots + STORAGE_SIZE,
    offHand: slots + CARRIED_SIZE,
    grid: [],
    armor: [],
    destinations: (index) => [index < slots ? range(slots, CARRIED_SIZE).reverse() : range(0, slots)],
  };
}

/** The ingredient, the fuel and the product come first. */
export function furnaceLayout(
  kind: FurnaceKind,
  isIngredient: (stack: ItemStack) => boolean,
  burnTicksOf: (stack: ItemStack) => number,
): Layout {
  const [ingredient, fuel, product, carried] = [0, 1, 2, 3];
  return {
    ...chestLayout(carried),
    kind,
    refuses: (index, stack) => index === product || (index === fuel && burnTicksOf(stack) === 0),
    destinations(index, stack) {
      if (index === product) return [range(carried, CARRIED_SIZE).reverse()];
      if (index < carried) return [range(carried, CARRIED_SIZE)];
      if (isIngredient(stack)) return [[ingredient]];
      return [burnTicksOf(stack) > 0 ? [fuel] : amongCarried(index, carried)];
    },
  };
}
