import { item } from '@froglight/api';
import { WINDOW_SIZE } from '../player/inventory-holder.js';
import type { PlayerField } from './player-record.js';

interface StoredInventory {
  readonly heldSlot: number;
  /** `slot` is that of window 0. */
  readonly items: readonly { readonly slot: number; readonly type: string; readonly count: number }[];
}

function checkSlot(slot: number, size: number): number {
  if (Number.isInteger(slot) && slot >= 0 && slot < size) return slot;
  throw new RangeError(`Its inventory names the slot ${slot}, which does not exist.`);
}

export const inventoryField: PlayerField = {
  name: 'inventory',

  write({ inventory }): StoredInventory {
    const slots = Array.from({ length: WINDOW_SIZE }, (_, slot) => inventory.getWindowSlot(slot));
    const items = slots.flatMap((stack, slot) => (stack ? [{ slot, type: stack.type, count: stack.count }] : []));
    return { heldSlot: inventory.heldSlot, items };
  },

  read(stored) {
    const { heldSlot, items } = stored as StoredInventory;
    checkSlot(heldSlot, 9);
    const stacks = items.map(({ slot, type, count }) => [checkSlot(slot, WINDOW_SIZE), item(type, { count })] as const);
    return ({ inventory }) => {
      for (const [slot, stack] of stacks) inventory.acceptWindowSlot(slot, stack);
      inventory.acceptHeldSlot(heldSlot);
    };
  },
};
