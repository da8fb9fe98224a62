import assert from 'node:assert/strict';
import { item, ItemPickUpEvent } from '@froglight/api';
import { useArena } from '../entity-arena.js';

describe('dropped items', () => {
  const arena = useArena({ 'entities.item-lifetime': 4, 'entities.max-items-per-chunk': 5 });
  const { at } = arena;
  const drop = (type, count, position, options = {}) =>
    arena.entities.dropItem(item(type, { count }), arena.world, position, {
      velocity: { x: 0, y: 0, z: 0 },
      ...options,
    });
  const lying = () =>
    arena.entities
      .find(arena.world, { type: 'item' })
      .map(({ metadata }) => String(metadata.item))
      .sort();

  it('merge with their like while there is room, and expire', async () => {
    for (const [type, count] of [
      ['dirt', 30],
      ['dirt', 30],
      ['dirt', 30],
      ['sand', 1],
    ])
      drop(type, count, at(4, 4, 1));
    drop('sand', 2, at(4, 4), { data: { 'quest:prize': true } });
    await arena.server.tick(20);
    assert.deepEqual(lying(), ['1 minecraft:sand', '2 minecraft:sand', '30 minecraft:dirt', '60 minecraft:dirt']);
    await arena.server.tick(61);
    assert.deepEqual(lying(), []);
  });

  it('lose their oldest when a chunk is full', async () => {
    const first = drop('apple', 1, at(1, 1));
    await arena.server.tick();
    const later = [2, 4, 6, 8, 10].map((x) => drop('bone', 1, at(x, 8)));
    assert.deepEqual([first.removed, later.some(({ removed }) => removed)], [true, false]);
  });

  it('are picked up after their delay, once, as far as there is room', async () => {
    const [first, second] = [await arena.join(), await arena.join()];
    for (const { player } of [first, second]) {
      for (let slot = 0; slot < 36; slot++) player.inventory.set(slot, item('dirt', { count: slot === 5 ? 60 : 64 }));
    }
    const pickUps = arena.record(ItemPickUpEvent);
    drop('dirt', 6, at(1, 1));
    await arena.server.tick(8);
    assert.equal(pickUps.length, 0);
    await arena.server.tick(8);
    assert.deepEqual([pickUps.map((event) => event.item.count), lying()], [[4, 2], []]);
    assert.equal(first.player.inventory.get(5).count + second.player.inventory.get(5).count, 126);
    assert.equal(first.client.received('collect').length, 2);
  });

  it('stay where they are when a listener cancels the pick-up', async () => {
    const { player } = await arena.join();
    const pickUps = arena.record(ItemPickUpEvent, (event) => event.cancel());
    drop('dirt', 6, at(1, 1), { pickupDelay: 0 });
    await arena.server.until(() => pickUps.length > 0);
    assert.deepEqual([player.inventory.get(0), lying()], [undefined, ['6 minecraft:dirt']]);
  });
});
