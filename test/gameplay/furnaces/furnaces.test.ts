import assert from 'node:assert/strict';
import { containerNbt, item } from '@froglight/api';
import { stepped } from '../../../src/gameplay/furnaces/hearth.js';
import { productOf } from '../../../src/gameplay/furnaces/smelting.js';
import { useItemScene } from '../item-scene.js';

const some = (type, count) => item(type, { count });
const shown = (stacks) => stacks.map((stack) => stack && `${stack.count} ${stack.type.replace('minecraft:', '')}`);

describe('a furnace', () => {
  const scene = useItemScene();
  const HOTBAR = 30;

  it('smelts what is shift-clicked into it, shows its progress, and hands over the product', async () => {
    const { ann, at, server } = scene;
    scene.set(at(0), 'furnace');
    for (const stack of [some('raw_iron', 2), some('stick', 3), item('iron_ingot')]) ann.player.inventory.add(stack);
    await ann.useBlock(at(0));
    for (const slot of [HOTBAR, HOTBAR + 1]) await scene.click(ann, slot, 'quickMove');
    await server.tick(190);
    assert.deepEqual(shown(ann.menu.slots), ['2 raw_iron', '1 stick', undefined]);
    assert.equal(scene.blockAt(at(0)).properties.lit, 'true');
    assert.ok(ann.client.received('windowGauge').findLast(({ gauge }) => gauge === 2).value >= 180);
    await server.until(() => scene.blockAt(at(0)).properties.lit === 'false', 130);
    assert.deepEqual(shown(ann.menu.slots), ['1 raw_iron', undefined, '1 iron_ingot']);
    for (const slot of [HOTBAR + 2, 1, 2]) await scene.click(ann, slot);
    assert.deepEqual(shown(ann.menu.slots), ['1 raw_iron', undefined, undefined]);
    assert.equal(ann.player.inventory.count('iron_ingot'), 2);
  });

  it('gives nothing in a read-only world, and closes and spills when it is broken', async () => {
    const { ann, bob, at } = scene;
    scene.set(at(0), 'smoker', containerNbt([item('beef'), undefined, item('cooked_beef')]));
    scene.world.setGameplay({ readOnly: true });
    await bob.useBlock(at(0));
    await scene.click(bob, 2, 'quickMove');
    assert.equal(bob.player.inventory.count('cooked_beef'), 0);
    scene.world.setGameplay({ readOnly: false });
    ann.player.setGameMode('creative');
    await ann.breakBlock(at(0));
    assert.equal(bob.menu, undefined);
    assert.deepEqual(shown(scene.dropped()).sort(), ['1 beef', '1 cooked_beef']);
  });

  it('gets as much from a fuel as the game does, and lights none in vain', () => {
    const burnOut = (kind, ...stacks) => {
      let hearth = { stacks, burnsFor: 0, burnTotal: 0, cooked: 0 };
      for (let next = hearth; next; next = stepped(kind, next)) hearth = next;
      return shown(hearth.stacks);
    };
    assert.deepEqual(burnOut('furnace', some('sand', 9), item('coal')), ['1 sand', undefined, '8 glass']);
    assert.deepEqual(burnOut('smoker', some('cod', 4), some('oak_log', 2)), ['1 cod', undefined, '3 cooked_cod']);
    assert.deepEqual(burnOut('furnace', item('birch_log'), item('lava_bucket')), [undefined, '1 bucket', '1 charcoal']);
    assert.deepEqual(burnOut('furnace', item('sand'), item('coal'), some('glass', 64)), [
      '1 sand',
      '1 coal',
      '64 glass',
    ]);
    assert.deepEqual(burnOut('blast_furnace', item('beef'), item('coal')), ['1 beef', '1 coal']);
    assert.equal(productOf('furnace', item('raw_iron', { data: { 'shop:token': 1 } })), undefined);
  });
});
