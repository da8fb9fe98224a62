import type { InventoryUpdate } from '../../client/updates/inventory.js';
import type { Encoders } from './packet-output.js';
import { slotOf } from './slot.js';

export const inventoryEncoders: Encoders<InventoryUpdate> = {
  windowItems({ window, revision, items, cursor }, out) {
    out.send('window_items', {
      windowId: window,
      stateId: revision,
      items: Array.from(items, (item) => slotOf(item, out)),
      carriedItem: slotOf(cursor, out),
    });
  },

  windowSlot({ window, revision, slot, item }, out) {
    out.send('set_slot', { windowId: window, stateId: revision, slot, item: slotOf(item, out) });
  },

  heldSlot: ({ slot }, out) => out.send('held_item_slot', { slot }),
};
