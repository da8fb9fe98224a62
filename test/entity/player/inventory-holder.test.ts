import assert from 'node:assert/strict';
import { item } from '@froglight/api';
import { useTestServers } from '../../support/test-servers.js';

describe('a player inventory', () => {
  const start = useTestServers();
  let inventory, client;
  before(async () => {
    const ann = await (await start()).join('Ann');
    client = ann.client;
    inventory = ann.player.inventory;
  });
  beforeEach(() => inventory.clear());

  it('tops up stacks before empty slots, splits large ones and returns the rest', () => {
    inventory.set(20, item('ender_pearl', { count: 10 }));
    assert.equal(inventory.add(item('ender_pearl', { count: 30 })), undefined);
    assert.deepEqual(
      [0, 1, 20].map((slot) => inventory.get(slot).count),
      [16, 8, 16],
    );
    assert.equal(inventory.add(item('iron_sword', { count: 40 })).count, 7);
  });

  it('tells the client the slot as its screen numbers it', () => {
    inventory.set(0, item('stone'));
    inventory.set(9, item('stone'));
    inventory.setEquipment('off_hand', item('stone'));
    assert.deepEqual(
      client
        .received('windowSlot')
        .slice(-3)
        .map(({ slot }) => slot),
      [36, 9, 45],
    );
  });

  it('names a wrong slot or item', () => {
    assert.throws(() => inventory.get(36), /from 0 to 35, not 36/);
    assert.throws(() => (inventory.heldSlot = 9), /from 0 to 8, not 9/);
    assert.throws(() => inventory.set(0, 'stone'), /item\(\), not stone/);
    assert.throws(() => inventory.getEquipment('tail'), /not "tail"/);
  });
});
