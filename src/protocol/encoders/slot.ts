import type { ItemStack } from '@froglight/api';
import type { PacketOutput } from './packet-output.js';

const EMPTY = { itemCount: 0 };

/** The value for a `Slot` field, or for an `ItemStackTemplate` field when the stack is not empty. */
export function slotOf(item: ItemStack | undefined, out: PacketOutput): object {
  if (!item) return EMPTY;
  return {
    itemCount: item.count,
    itemId: out.itemId(item.type),
    addedComponentCount: 0,
    removedComponentCount: 0,
    components: [],
    removeComponents: [],
  };
}
