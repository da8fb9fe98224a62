import assert from 'node:assert/strict';
import { block, BlockHarvestEvent, item, ItemWearEvent, Scheduler } from '@froglight/api';
import { BLOCK_TYPES } from '@froglight/api/host';
import { dropsOf } from '../../../src/gameplay/survival/block-drops.js';
import { useArena } from '../../support/arena.js';

describe('digging in survival mode', () => {
  const a = useArena();
  const dig = (stage, position, sequence) => a.ann.act({ type: 'dig', stage, position, face: 'up', sequence });
  const ticksFor = async (name) => {
    const position = a.put(3, 0, 0, name);
    const start = a.server.get(Scheduler).currentTick;
    await a.ann.breakBlock(position);
    assert.ok(a.blockAt(position).isAir);
    return a.server.get(Scheduler).currentTick - start;
  };
  /** The server waits for seven tenths of the game's time, whose first tick is the click. */
  const assertTakes = async (name, gameTicks) => assert.equal(await ticksFor(name), Math.ceil(gameTicks * 0.7 - 1));

  it('takes the time of the tool, its enchantments and the effects', async () => {
    await assertTakes('dirt', 15);
    a.hold(a.ann, 'wooden_pickaxe');
    await assertTakes('stone', 22.5);
    a.hold(a.ann, 'iron_pickaxe');
    await assertTakes('diamond_ore', 15);
    a.hold(a.ann, 'diamond_pickaxe', { enchantments: { efficiency: 5 } });
    await assertTakes('obsidian', 1500 / 34);
    assert.equal(a.ann.player.attributes.get('mining_efficiency'), 26);
    a.effects.give(a.ann.player, 'mining_fatigue');
    await assertTakes('obsidian', 1500 / 34 / 0.3);
    a.effects.clear(a.ann.player);
    a.effects.give(a.ann.player, 'haste', { level: 2 });
    assert.equal(await ticksFor('stone'), 1);
  });

  it('gives no head start to one who claims to be through with block after block', async () => {
    const positions = [1, 2, 3].map((x) => a.put(x, 0, 0, 'dirt'));
    for (const position of positions) {
      await dig('start', position, 1);
      await dig('finish', position, 2);
    }
    await a.server.tick(20);
    assert.deepEqual(
      positions.map((position) => a.blockAt(position).isAir),
      [false, false, true],
    );
  });

  it('shows the others growing cracks, and takes them away when the digger stops', async () => {
    const position = a.put(1, 0, 0, 'dirt');
    await dig('start', position, 1);
    await a.server.tick(6);
    await dig('cancel', position, 2);
    const stages = a.bob.client.received('crack').map(({ stage }) => stage);
    assert.deepEqual(stages, [1, 2, 3, 4, 5, undefined]);
    assert.deepEqual([a.ann.client.received('crack'), a.blockAt(position).isAir], [[], false]);
  });

  it('drops the block, once for a door, and what stood on it', async () => {
    a.put(3, 1, 1, 'dirt');
    a.put(3, 2, 1, 'torch');
    await a.ann.breakBlock(a.block(3, 1, 1));
    a.hold(a.ann, 'oak_door');
    await a.ann.useBlock(a.block(4, -1, -1));
    await a.ann.breakBlock(a.block(4, 1, -1));
    assert.deepEqual([a.drops(), a.held(a.ann)], [['1 dirt', '1 oak_door', '1 torch'], undefined]);
  });

  it('lets a listener change the drops, and drops nothing in creative mode', async () => {
    const events = a.on(BlockHarvestEvent, (event) => (event.drops = [item('diamond', { count: 2 })]));
    await ticksFor('dirt');
    a.ann.player.setGameMode('creative');
    await ticksFor('dirt');
    assert.deepEqual([events.length, a.drops()], [1, ['2 diamond']]);
  });

  it('wears a tool until it breaks, unless it is unbreakable or a listener objects', async () => {
    a.hold(a.ann, 'golden_shovel', { damage: 30 });
    await ticksFor('dirt');
    assert.equal(a.held(a.ann).damage, 31);
    await ticksFor('dirt');
    assert.deepEqual([a.held(a.ann), a.bob.client.received('gesture')[0].gesture], [undefined, 'break_main_hand']);
    const events = a.on(ItemWearEvent, (event) => event.cancel());
    for (const unbreakable of [true, false]) {
      a.hold(a.ann, 'golden_shovel', { unbreakable });
      await ticksFor('dirt');
    }
    assert.deepEqual([events.length, a.held(a.ann).damage], [1, 0]);
  });
});

describe('the drops of blocks', () => {
  const drops = (name, tool, enchantments, luck = 0.5) =>
    dropsOf(block(name), tool && item(tool, { enchantments }), () => luck)
      .join()
      .replaceAll('minecraft:', '');

  it('depend on the tool, its enchantments and the state', () => {
    assert.equal(drops('stone'), '');
    assert.equal(drops('stone', 'wooden_pickaxe'), '1 cobblestone');
    assert.equal(drops('stone', 'wooden_pickaxe', { silk_touch: 1 }), '1 stone');
    assert.equal(drops('diamond_ore', 'stone_pickaxe'), '');
    assert.equal(drops('diamond_ore', 'iron_pickaxe', { fortune: 3 }, 0.99), '4 diamond');
    assert.equal(drops('oak_leaves', 'shears'), '1 oak_leaves');
    assert.equal(drops('oak_leaves', undefined, undefined, 0), '1 oak_sapling,1 stick,1 apple');
    assert.equal(drops('oak_slab[type=double]'), '2 oak_slab');
    assert.equal(drops('wheat[age=6]'), '1 wheat_seeds');
    assert.equal(drops('wheat[age=7]'), '1 wheat,3 wheat_seeds');
    assert.equal(drops('glass'), '');
    assert.equal(drops('red_bed'), '1 red_bed');
  });

  it('are real items for every block', () => {
    for (const { name } of BLOCK_TYPES) {
      for (const tool of [undefined, 'shears', 'diamond_pickaxe', 'diamond_shovel']) {
        for (const silk of [undefined, 1]) assert.doesNotThrow(() => drops(name, tool, { silk_touch: silk }, 0), name);
      }
    }
  });
});
