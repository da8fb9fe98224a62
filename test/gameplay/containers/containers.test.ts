import assert from 'node:assert/strict';
import { BlockInteractEvent, containerNbt, Containers, item, nbt, Universe } from '@froglight/api';
import { stateById } from '@froglight/api/host';
import { useItemScene } from '../item-scene.js';

const bread = item('bread', { count: 3, name: 'Loaf', data: { baked: true } });

describe('a container in the world', () => {
  const scene = useItemScene();
  const slotsAt = (position) => scene.server.get(Containers).at(scene.world, position);
  const shownOpen = ({ client }) => stateById(client.received('block').at(-1).state).properties.open;
  const nbtAt = ({ x, y, z }) => scene.world.getBlockNbt(x, y, z);

  it('is shared by its viewers, across worlds that share it, and holds its lid up for the last of them', async () => {
    const { ann, bob, server, at } = scene;
    const twin = await server.until(server.get(Universe).shareWorld(scene.world, 'twin'));
    await server.until(bob.player.teleport(bob.player.position, { world: twin }));
    await server.tick(5);
    scene.set(at(0), 'chest', containerNbt([bread]));
    for (const who of [ann, bob]) await who.useBlock(at(0));
    assert.equal(bob.menu.slots[0].name, 'Loaf');
    await ann.clickMenu(0, 'shift_left');
    assert.equal(bob.menu.slots[0], undefined);
    assert.ok(ann.player.inventory.get(8).equals(bread));
    slotsAt(at(0)).add(item('apple'));
    await ann.closeMenu();
    assert.equal(bob.menu.slots[0].type, 'minecraft:apple');
    const lids = () => bob.client.received('lid').map(({ open }) => open);
    assert.deepEqual(lids(), [true]);
    await bob.closeMenu();
    assert.deepEqual(lids(), [true, false]);
  });

  it('joins two chests, and spills only the half that is broken', async () => {
    const { ann, bob, at } = scene;
    scene.set(at(0), 'chest[facing=south,type=right]', containerNbt([bread]));
    scene.set(at(1), 'chest[facing=south,type=left]', containerNbt([item('apple')]));
    await bob.useBlock(at(1));
    assert.deepEqual(
      [bob.menu.slots.length, bob.menu.slots[0].name, bob.menu.slots[27].type],
      [54, 'Loaf', 'minecraft:apple'],
    );
    const both = slotsAt(at(0));
    ann.player.setGameMode('creative');
    await ann.breakBlock(at(0));
    assert.equal(bob.menu, undefined);
    assert.deepEqual(
      scene.dropped().map((stack) => stack.equals(bread)),
      [true],
    );
    assert.equal(slotsAt(at(1)).count('apple'), 1);
    assert.throws(() => both.set(0, bread), /is gone/);
  });

  it('only shows its contents in a read-only world', async () => {
    const { ann, at } = scene;
    scene.set(at(0), 'barrel', containerNbt([bread]));
    scene.world.setGameplay({ readOnly: true });
    await ann.useBlock(at(0));
    for (const type of ['left', 'shift_left', 'drop', 'number']) await ann.clickMenu(0, type);
    assert.deepEqual([ann.menu.slots[0].count, ann.player.inventory.count('bread'), scene.dropped()], [3, 0, []]);
  });

  it('stays shut for a listener that cancels, and closes behind a player who leaves', async () => {
    const { ann, bob, at } = scene;
    scene.set(at(0), 'barrel');
    scene.listen(BlockInteractEvent, (event) => event.player === bob.player && event.cancel());
    for (const who of [ann, bob]) await who.useBlock(at(0));
    assert.deepEqual([bob.menu, shownOpen(ann)], [undefined, 'true']);
    await scene.server.until(ann.player.teleport(at(14)));
    await scene.server.tick();
    assert.deepEqual([ann.menu, shownOpen(bob)], [undefined, 'false']);
  });

  it('gives a save nothing to write while it is only looked into', async () => {
    const { ann, bob, at, world } = scene;
    scene.set(at(0), 'barrel');
    const slot = world.store.chunks.at(0, -1);
    const { revision } = slot;
    await ann.useBlock(at(0));
    assert.deepEqual([shownOpen(bob), scene.blockAt(at(0)).properties.open], ['true', 'false']);
    await ann.closeMenu();
    assert.deepEqual([shownOpen(bob), slot.revision], ['false', revision]);
  });

  it('keeps what an imported chest held, also what is moved through an inventory', async () => {
    const { ann, at } = scene;
    const imported = nbt.parse(`{CustomName:"Loot",Extra:1b,Items:[
      {Slot:0b,id:"minecraft:potion",count:1,components:{"minecraft:potion_contents":{potion:"minecraft:luck"}}},
      {Slot:1b,id:"mod:gear",count:2},
      {Slot:2b,id:"minecraft:stone",count:1,components:{"minecraft:custom_name":"Untouched"}}]}`);
    scene.set(at(0), 'chest', imported);
    await ann.useBlock(at(0));
    assert.equal(ann.menu.title, 'Loot');
    for (const slot of [0, 1]) await ann.clickMenu(slot, 'shift_left');
    assert.equal(nbtAt(at(0)).Items.length, 1);
    for (const slot of [62, 61]) await ann.clickMenu(slot, 'shift_left');
    assert.deepEqual(nbtAt(at(0)), imported);
  });
});
