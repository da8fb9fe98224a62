import assert from 'node:assert/strict';
import { item, text } from '@froglight/api';
import { assertHas } from '../support/codecs.js';

export default [
  {
    update: { type: 'windowItems', window: 0, revision: 4, items: [undefined, item('mace')], cursor: undefined },
    check: ([{ params }], { data }) =>
      assert.deepEqual(
        params.items.map(({ itemId }) => data.items[itemId]?.name),
        [undefined, 'mace'],
      ),
  },
  {
    update: { type: 'windowSlot', window: 0, revision: 4, slot: 36, item: item('apple', { count: 12 }) },
    check([{ params }], { data }) {
      assertHas(params, { stateId: 4, slot: 36 });
      assertHas(params.item, { itemCount: 12, itemId: data.itemsByName.apple.id });
    },
  },
  {
    update: { type: 'cursor', item: item('apple', { name: 'Red' }) },
    check: ([{ params }]) => assertHas(params.contents, { itemCount: 1, addedComponentCount: 2 }),
  },
  {
    update: { type: 'openWindow', window: 7, kind: 6, title: text('Shop') },
    fields: { windowId: 7, inventoryType: 5 },
  },
  { update: { type: 'openWindow', window: 7, kind: 'crafting', title: text('') }, fields: { inventoryType: 12 } },
  { update: { type: 'openWindow', window: 7, kind: 'furnace', title: text('') }, fields: { inventoryType: 14 } },
  { update: { type: 'windowGauge', window: 7, gauge: 1, value: 20_000 }, fields: { property: 1, value: 20_000 } },
  { update: { type: 'closeWindow', window: 100 }, fields: { windowId: 100 } },
  {
    update: { type: 'lid', position: { x: 1, y: -2, z: 3 }, open: true },
    check: ([{ params }], { data }) => assertHas(params, { byte1: 1, byte2: 1, blockId: data.blocksByName.chest.id }),
  },
  { update: { type: 'heldSlot', slot: 8 }, fields: { slot: 8 } },
];
