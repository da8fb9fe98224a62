import type { InventoryUpdate } from '../../client/updates/inventory.js';
import type { Encoders } from './packet-output.js';
import { slotOf } from './slot.js';

/** Ids in the game's registry of menus, which begins with the chests of one to six rows. They are the same in all versions. */
const MENUS = { blast_furnace: 10, crafting: 12, furnace: 14, smoker: 22 } as const;
const VIEWER_COUNT_ACTION = 1;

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

  cursor: ({ item }, out) => out.send('set_cursor_item', { contents: slotOf(item, out) }),

  openWindow({ window, kind, title }, out) {
    const inventoryType = typeof kind === 'number' ? kind - 1 : MENUS[kind];
    out.send('open_window', { windowId: window, inventoryType, windowTitle: out.text(title) });
  },

  windowGauge({ window, gauge, value }, out) {
    out.send('craft_progress_bar', { windowId: window, property: gauge, value });
  },

  closeWindow: ({ window }, out) => out.send('close_window', { windowId: window }),

  // The game hands the action to whatever block is there, and only checks that the id exists.
  lid({ position, open }, out) {
    const blockId = out.tables.chestBlock;
    out.send('block_action', { location: position, byte1: VIEWER_COUNT_ACTION, byte2: Number(open), blockId });
  },

  heldSlot: ({ slot }, out) => out.send('held_item_slot', { slot }),
};
