import assert from 'node:assert/strict';
import { item } from '@froglight/api';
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
  { update: { type: 'heldSlot', slot: 8 }, fields: { slot: 8 } },
];
