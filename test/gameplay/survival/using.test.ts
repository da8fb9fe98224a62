import assert from 'node:assert/strict';
import {
  BlockInteractEvent,
  EntityEffectEvent,
  ItemConsumeEvent,
  SignChangeEvent,
  text,
  Universe,
} from '@froglight/api';
import { parseItem } from '../../../src/commands/arguments/item-syntax.js';
import { useArena } from '../../support/arena.js';

describe('using things', () => {
  const a = useArena();

  describe('food', () => {
    const food = () => a.vitals.getHunger(a.ann.player).food;

    it('is eaten by the hungry who hold the button long enough, and leaves its bowl', async () => {
      a.hold(a.ann, 'mushroom_stew');
      await a.ann.holdItem(32);
      a.vitals.setHunger(a.ann.player, { food: 10 });
      await a.ann.holdItem(20);
      assert.equal(food(), 10);
      await a.ann.holdItem(32);
      assert.deepEqual([food(), a.held(a.ann).type], [16, 'minecraft:bowl']);
    });

    it('may be a potion or a stew with effects inside', async () => {
      const { player } = a.ann;
      const swallow = async (typed) => {
        a.effects.clear(player);
        player.inventory.setEquipment('main_hand', parseItem(typed));
        await a.ann.holdItem(32);
        return a.effects.list(player).map(({ name, level, ticks }) => `${name} ${level} ${Math.round(ticks / 20)}`);
      };
      assert.deepEqual(await swallow('potion[potion_contents=strong_swiftness]'), ['speed 2 90']);
      assert.equal(a.held(a.ann).type, 'minecraft:glass_bottle');
      const mixed = 'potion[potion_contents={potion:"long_turtle_master",custom_effects:[{id:"haste",duration:200}]}]';
      assert.deepEqual(await swallow(mixed), ['slowness 4 40', 'resistance 3 40', 'haste 1 10']);
      assert.deepEqual(await swallow('suspicious_stew[suspicious_stew_effects=[{id:"blindness"}]]'), ['blindness 1 8']);
      await swallow('potion[potion_contents={custom_effects:[{id:"instant_damage",duration:200}]}]');
      assert.equal(a.health(a.ann), 14);
      assert.deepEqual(await swallow('potion[potion_contents=water]'), []);
    });

    it('is put down by one who changes worlds', async () => {
      const { player } = a.ann;
      a.hold(a.ann, 'golden_apple');
      await a.ann.useItem();
      await a.server.until(player.teleportToSpawn({ world: a.server.get(Universe).defaultWorld }));
      await a.server.tick(40);
      assert.equal(a.held(a.ann)?.count, 1);
    });

    it('has its effects, which milk ends, and stays when a listener objects', async () => {
      a.hold(a.ann, 'golden_apple');
      await a.ann.holdItem(32);
      assert.equal(a.vitals.getAbsorption(a.ann.player), 4);
      a.hold(a.ann, 'milk_bucket');
      await a.ann.holdItem(32);
      assert.deepEqual([a.effects.list(a.ann.player), a.vitals.getAbsorption(a.ann.player)], [[], 0]);
      a.on(ItemConsumeEvent, (event) => event.cancel());
      a.hold(a.ann, 'golden_apple');
      await a.ann.holdItem(32);
      assert.deepEqual([a.effects.list(a.ann.player), a.held(a.ann).count], [[], 1]);
    });
  });

  describe('doors', () => {
    it('open in both halves, and so do trapdoors, and gates away from the player', async () => {
      a.hold(a.ann, 'oak_door');
      await a.ann.useBlock(a.block(2, -1, 0));
      const others = [a.put(-2, 0, 0, 'copper_trapdoor'), a.put(-1, 0, 1, 'oak_fence_gate[facing=north]')];
      a.ann.player.setGameMode('adventure');
      for (const position of [a.block(2, 1, 0), ...others]) await a.ann.useBlock(position);
      for (const position of [a.block(2, 0, 0), a.block(2, 1, 0), ...others]) {
        assert.equal(a.blockAt(position).properties.open, 'true');
      }
      assert.equal(a.blockAt(others[1]).properties.facing, 'south');
      assert.deepEqual(
        a.bob.client
          .received('sound')
          .map(({ sound }) => sound)
          .slice(-3),
        ['block.wooden_door.open', 'block.copper_trapdoor.open', 'block.fence_gate.open'],
      );
    });

    it('stay shut if they are iron or a listener objects', async () => {
      const [iron, oak] = [a.put(2, 0, 0, 'iron_trapdoor'), a.put(-2, 0, 0, 'oak_trapdoor')];
      await a.ann.useBlock(iron);
      a.on(BlockInteractEvent, (event) => event.cancel());
      await a.ann.useBlock(oak);
      for (const position of [iron, oak]) assert.equal(a.blockAt(position).properties.open, 'false');
    });
  });

  describe('signs', () => {
    const linesOf = ({ x, y, z }, side) => a.world.getBlockNbt(x, y, z)?.[side]?.messages.map((line) => line.text);

    it('take text as it is when placed, and on the side that is clicked', async () => {
      const lines = ['<red>hi', '{"text":"x"}', '&c', ''];
      a.hold(a.ann, 'oak_sign');
      await a.ann.useBlock(a.block(1, -1, 1));
      await a.ann.writeSign(lines);
      await a.bob.useBlock(a.block(1, 0, 1));
      await a.bob.writeSign(['back']);
      assert.deepEqual(linesOf(a.block(1, 0, 1), 'front_text'), lines);
      assert.deepEqual(linesOf(a.block(1, 0, 1), 'back_text'), ['back', '', '', '']);
      assert.equal(a.ann.client.received('blockEntity').at(-1).data.nbt.back_text.messages[0].text, 'back');
    });

    it('are written only when offered and not waxed, and as listeners allow', async () => {
      const position = a.put(1, 0, -1, 'oak_sign[rotation=0]');
      await a.ann.act({ type: 'writeSign', position, side: 'front', lines: ['a', '', '', ''] });
      assert.equal(linesOf(position, 'front_text'), undefined);
      a.on(SignChangeEvent, (event) => {
        event.cancelled = event.lines[0] === 'rude';
        event.lines[1] = text('Shop').color('gold');
      });
      for (const line of ['nice', 'rude']) {
        await a.ann.useBlock(position);
        await a.ann.writeSign([line]);
      }
      assert.deepEqual(linesOf(position, 'front_text'), ['nice', 'Shop', '', '']);
      a.world.setBlockNbt(position.x, position.y, position.z, { is_waxed: true });
      await a.bob.useBlock(position);
      assert.deepEqual(a.bob.client.received('signEditor'), []);
    });
  });

  describe('effects', () => {
    it('end on time, give way only to stronger ones, and show to others', async () => {
      const { player } = a.ann;
      const flags = () => a.bob.client.received('metadata').findLast(({ fields }) => 'shared_flags' in fields).fields;
      assert.equal(a.effects.give(player, 'invisibility', { level: 2, ticks: 10 }), true);
      assert.equal(a.effects.give(player, 'invisibility', { ticks: 999 }), false);
      await a.ann.act({ type: 'sneak', active: true });
      assert.equal(flags().shared_flags, 0x22);
      await a.server.tick(8);
      assert.equal(a.effects.get(player, 'invisibility').ticks, 1);
      await a.server.tick(1);
      assert.deepEqual([flags().shared_flags, a.ann.client.received('effectEnd')[0].name], [0x02, 'invisibility']);
      a.on(EntityEffectEvent, (event) => event.cancel());
      assert.equal(a.effects.give(player, 'speed'), false);
      assert.throws(() => a.effects.give(player, 'fast'), /no effect called "fast"/);
      assert.throws(() => a.effects.give(player, 'speed', { level: 0 }), /from 1 to 256/);
    });

    it('of speed and levitation are allowed for by the movement checks', async () => {
      const setBacks = async ({ client, act }, placeAt, steps) => {
        const before = client.received('teleport').length;
        for (let step = 1; step <= steps; step++) await act(placeAt(step));
        return client.received('teleport').length - before;
      };
      const runner = (who) => ({ client: who.client, act: (position) => who.move(position) });
      const dash = (step) => a.at(step % 2 ? 6 : 0, 0, 1);
      const rise = (step) => a.at(0, step / 2, 1);
      a.effects.give(a.ann.player, 'speed', { level: 50 });
      a.effects.give(a.ann.player, 'levitation');
      assert.deepEqual([await setBacks(runner(a.ann), dash, 60), await setBacks(runner(a.ann), rise, 8)], [0, 0]);
      assert.ok((await setBacks(runner(a.bob), rise, 8)) > 0);
      assert.ok((await setBacks(runner(a.bob), dash, 60)) > 0);
    });

    it("are given and cleared by /effect, with the game's syntax", async () => {
      const run = async (line) => (await a.server.run(line)).join();
      const pig = a.entities.spawn('pig', a.world, a.at(3, 0, 3));
      assert.match(await run('effect give @a minecraft:haste 5 2 true'), /to 2 targets/);
      const { ticks, ...rest } = a.effects.get(a.bob.player, 'haste');
      assert.deepEqual([Math.ceil(ticks / 20), rest], [5, { name: 'haste', level: 3, particles: false }]);
      await run('effect give @e[type=pig] glowing infinite');
      assert.equal(a.effects.get(pig, 'glowing').ticks, Infinity);
      assert.match(await run('effect give @a fast'), /an effect, such as speed/);
      assert.match(await run('effect clear @a speed'), /no such effect/);
      assert.match(await run('effect clear'), /Name whose/);
      assert.match(await run('effect clear @e'), /from 3 targets/);
      assert.match(await run(`difficulty easy ${a.world.name}`), /is now easy/);
      assert.equal(a.ann.client.received('difficulty').at(-1).difficulty, 'easy');
      assert.match(await run('difficulty'), /of world is normal/);
    });
  });
});
