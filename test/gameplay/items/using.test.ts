import assert from 'node:assert/strict';
import { BlockPlaceEvent, item, ItemDropEvent, ItemUseEvent } from '@froglight/api';
import { markOf } from '../../../src/client/item-mark.js';
import { useItemScene } from '../item-scene.js';

const wand = item('stick', { count: 2, name: 'Wand', data: { charges: 3 } });

describe('items in use', () => {
  const scene = useItemScene();
  const hold = (stack) => scene.ann.player.inventory.setEquipment('main_hand', stack);
  const held = () => scene.ann.player.inventory.getEquipment('main_hand');

  it('are dropped from the hand with all their properties', async () => {
    hold(wand);
    await scene.ann.dropItem();
    scene.listen(ItemDropEvent, (event) => event.cancel());
    await scene.ann.dropItem();
    assert.deepEqual(
      [held(), ...scene.dropped()].map((stack) => stack.equals(wand.with({ count: 1 }))),
      [true, true],
    );
  });

  it('are saved whole with their player, also from the cursor', async () => {
    hold(wand);
    await scene.click(scene.ann, 36);
    await scene.ann.quit();
    scene.ann = await scene.server.join('Ann');
    assert.ok(held().equals(wand));
  });

  it('are put on by a right click, unless a listener objects', async () => {
    scene.ann.player.inventory.setEquipment('chest', item('elytra'));
    hold(item('golden_chestplate'));
    await scene.ann.useItem();
    scene.listen(ItemUseEvent, (event) => event.cancel());
    await scene.ann.useItem();
    assert.deepEqual(
      [held().type, scene.ann.player.inventory.getEquipment('chest').type],
      ['minecraft:elytra', 'minecraft:golden_chestplate'],
    );
  });

  it('pour and take up fluids where a player may build', async () => {
    const { ann } = scene;
    const feet = scene.at(0, 0, 2);
    const use = async () => {
      await ann.act({ type: 'useItem', hand: 'main_hand', rotation: { yaw: 0, pitch: 90 }, sequence: 1 });
      return `${scene.blockAt(feet).name} ${held().type}`.replaceAll('minecraft:', '');
    };
    hold(item('water_bucket'));
    assert.deepEqual([await use(), await use()], ['water bucket', 'air water_bucket']);
    scene.world.setGameplay({ readOnly: true });
    assert.equal(await use(), 'air water_bucket');
    scene.world.setGameplay({ readOnly: false });
    scene.listen(BlockPlaceEvent, (event) => event.cancel());
    assert.equal(await use(), 'air water_bucket');
  });

  it('float on water if they are lily pads, and go with it', async () => {
    const { ann, at } = scene;
    const look = (pitch) => scene.server.until(ann.player.teleport(ann.player.position, { yaw: 180, pitch }));
    hold(item('lily_pad', { count: 2 }));
    await look(40);
    await ann.useItem();
    assert.equal(held().count, 2);
    scene.set(at(0), 'water');
    await look(25);
    await ann.useItem();
    assert.deepEqual([scene.blockAt(at(0, 1)).name, held().count], ['minecraft:lily_pad', 1]);
    scene.set(at(0), 'stone');
    assert.ok(scene.blockAt(at(0, 1)).isAir);
  });

  it('give their level to the light that they place', async () => {
    await scene.ann.run('give @s light[block_state={level:"7"}]');
    await scene.ann.useBlock(scene.at(0, -1));
    assert.equal(scene.blockAt(scene.at(0)).properties.level, '7');
  });

  describe('on the creative screen', () => {
    const put = (slot, stack?) => ({
      type: 'creativeSlot',
      slot,
      item: stack && item(stack.type, { count: stack.count }),
      mark: stack && markOf(stack),
    });
    beforeEach(() => scene.ann.player.setGameMode('creative'));

    it('come back whole when they are moved or thrown', async () => {
      hold(wand);
      await scene.ann.act(put(36), put(9, wand));
      assert.ok(scene.ann.player.inventory.get(9).equals(wand));
      await scene.ann.act(put(9), put(-1, wand));
      assert.ok(scene.dropped()[0].equals(wand));
    });

    it("get nothing from the mark of another player's stack", async () => {
      const theirs = wand.with({ data: { charges: 99 } });
      scene.bob.player.inventory.add(theirs);
      await scene.ann.act(put(36, theirs));
      assert.ok(held().equals(item('stick', { count: 2 })));
    });

    it('return when their throw is cancelled, and are not made in survival', async () => {
      hold(wand);
      await scene.bob.act(put(-1, wand), put(36, wand));
      scene.listen(ItemDropEvent, (event) => event.cancel());
      await scene.ann.act(put(-1, wand), put(36));
      assert.deepEqual(
        [held().equals(wand), scene.dropped(), scene.bob.player.inventory.count('stick')],
        [true, [], 0],
      );
    });
  });

  describe('by command', () => {
    it('are given with components, in the forms of old and new clients', async () => {
      const { ann } = scene;
      await ann.run('give @s bow[custom_name="a, b=c",minecraft:enchantments={power:2},unbreakable={}]');
      await ann.run(
        `give @s bow[custom_name='{"text":"a, b=c"}', enchantments={levels:{"minecraft:power":2}},unbreakable={}]`,
      );
      assert.deepEqual([String(held().name), held().enchantments, held().unbreakable], ['a, b=c', { power: 2 }, true]);
      assert.ok(held().equals(ann.player.inventory.get(1)));
      assert.match(String(await ann.run('give @s bow[food={}]')), /no component "food"/);
      assert.match(String(await ann.run('give @s bow[damage=-1]')), /damage of an item/);
      assert.match(String(await ann.run('give @s potion[potion_contents=speed]')), /no potion called "speed"/);
      assert.match(String(await ann.run('give @s bow[rarity=mythic]')), /one of common/);
      assert.match(String(await ann.run('give @s player_head[profile=Notch]')), /names are not looked up/);
      assert.match(String(await ann.run('give @s bow 101')), /At most 100/);
    });

    it('are given to many, counted and cleared', async () => {
      const { ann, server } = scene;
      assert.deepEqual(await server.run('give @a stone 70'), ['Gave 70 × stone to 2 players.']);
      ann.player.inventory.setEquipment('head', item('stone', { damage: 1 }));
      assert.deepEqual(await ann.run('clear @a stone 0'), ['Matching items on 2 players: 141.']);
      assert.deepEqual(await ann.run('clear @a stone[damage=1]'), ['Items taken from 2 players: 1.']);
      assert.deepEqual(await ann.run('clear Bob * 5'), ['Items taken from Bob: 5.']);
      assert.deepEqual(await ann.run('clear'), ['Items taken from Ann: 70.']);
      assert.match(String(await ann.run('clear')), /No such items/);
    });
  });
});
