import { item } from '@froglight/api';
import type { StoredItem } from '@froglight/api';
import { RESULT_SLOT, SLOT_COUNT } from '../player/inventory-holder.js';
import type { PlayerField } from './player-record.js';

interface StoredInventory {
  readonly heldSlot: number;
  /** `slot` is that of window 0, or one of those that `InventoryHolder` keeps after them. */
  readonly items: readonly { readonly slot: number; readonly item: StoredItem }[];
}

function checkSlot(slot: number, size: number): number {
  if (Number.isInteger(slot) && slot >= 0 && slot < size) return slot;
  throw new RangeError(`Its inventory names the slot ${slot}, which does not exist.`);
}

export const inventoryField: PlayerField = {
  name: 'inventory',

  write({ inventory }): StoredInventory {
    const slots = Array.from({ length: SLOT_COUNT }, (_, slot) => inventory.getWindowSlot(slot));
    const items = slots.flatMap((stack, slot) =>
      stack && slot !== RESULT_SLOT ? [{ slot, item: stack.toJSON() }] : [],
    );
    return { heldSlot: inventory.heldSlot, items };
  },

  read(stored) {
    const { heldSlot, items } = stored as StoredInventory;
    checkSlot(heldSlot, 9);
    const stacks = items.map((entry) => [checkSlot(entry.slot, SLOT_COUNT), item.fromJSON(entry.item)] as const);
    return ({ inventory }) => {
      for (const [slot, stack] of stacks) inventory.acceptWindowSlot(slot, stack);
      inventory.acceptHeldSlot(heldSlot);
    };
  },
};
