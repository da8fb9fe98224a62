import assert from 'node:assert/strict';
import { block, BlockBreakEvent, BlockPlaceEvent, Events, item, Universe } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import { useTestServers } from '../support/test-servers.js';

describe('building', () => {
  const startServer = useTestServers();
  let server, world, ann, bob, ground, listeners;

  /** Relative to the top block of the floor, three blocks north of where the players stand. */
  const at = (x, y, z) => ({ x, y: ground + y, z: z - 3 });
  const blockAt = (...offset) => world.getBlock(...Object.values(at(...offset)));
  const set = (x, y, z, state) => world.setBlock(...Object.values(at(x, y, z)), state);
  const listen = (type, listener) => listeners.push(server.get(Events).on(type, listener, { key: 'world' }));
  const place = (name, position, face?) => {
    ann.player.inventory.setEquipment('main_hand', item(name));
    return ann.useBlock(position, face);
  };
  const dig = (stage, position) => ann.act({ type: 'dig', stage, position, face: 'up', sequence: 1 });

  /** Does something that must be refused, and checks that the true block is sent before the acknowledgement. */
  async function assertUndone(position, action) {
    await server.tick();
    const before = world.getBlock(position.x, position.y, position.z);
    ann.client.updates.length = 0;
    await action();
    assert.equal(world.getBlock(position.x, position.y, position.z), before);
    const acknowledged = ann.client.updates.findLastIndex(({ type }) => type === 'acknowledge');
    const sent = ann.client.updates.slice(0, Math.max(0, acknowledged)).filter(({ type }) => type === 'block');
    const restored = sent.find((update) => String(Object.values(update.position)) === String(Object.values(position)));
    assert.equal(restored?.state, stateId(before));
  }

  async function assertCannotBuild(position) {
    await assertUndone(position, () => ann.breakBlock(position));
    await assertUndone({ ...position, y: position.y + 1 }, () => place('stone', position));
  }

  before(async () => {
    server = await startServer();
    world = server.get(Universe).defaultWorld;
    [ann, bob] = [await server.join('Ann'), await server.join('Bob')];
    ground = Math.floor(ann.player.position.y) - 1;
    for (const { player } of [ann, bob]) {
      await server.until(player.teleport({ x: 0.5, y: ground + 1, z: 0.5 }, { yaw: 180, pitch: 20 }));
    }
    await server.tick(10);
  });

  beforeEach(async () => {
    listeners = [];
    ann.player.setGameMode('creative');
    ann.player.inventory.clear();
    for (let x = -2; x <= 2; x++) {
      for (let z = -1; z <= 3; z++) for (const y of [0, 1, 2]) set(x, y, z, y === 0 ? 'dirt' : 'air');
    }
    await server.tick();
    for (const { client } of [ann, bob]) client.updates.length = 0;
  });

  afterEach(() => {
    for (const listener of listeners) listener.dispose();
    assert.deepEqual(
      server.logs.filter(({ level }) => level === 'error'),
      [],
    );
  });

  it('places and breaks, tells listeners, and acknowledges after the change', async () => {
    const heard = [];
    listen(BlockPlaceEvent, (event) => heard.push([event.player.name, event.position, event.block, event.item.type]));
    listen(BlockBreakEvent, (event) => heard.push([event.player.name, event.position, event.block]));
    await place('stone', at(0, 0, 0));
    assert.equal(blockAt(0, 1, 0), block('stone'));
    await ann.breakBlock(at(0, 1, 0));
    assert.deepEqual(heard, [
      ['Ann', at(0, 1, 0), block('stone'), 'minecraft:stone'],
      ['Ann', at(0, 1, 0), block('stone')],
    ]);
    const seenBy = ({ client }) =>
      client.updates.map(({ type }) => type).filter((type) => /^(block|acknowledge|sound)/.test(type));
    assert.deepEqual(seenBy(ann), ['block', 'acknowledge', 'block', 'acknowledge']);
    assert.deepEqual(seenBy(bob).sort(), ['block', 'block', 'blockBreakEffect', 'sound']);
  });

  it('undoes what a listener cancels, both halves and the item included', async () => {
    listen(BlockPlaceEvent, (event) => event.cancel());
    listen(BlockBreakEvent, (event) => event.cancel());
    ann.player.setGameMode('survival');
    await assertCannotBuild(at(0, 0, 0));
    ann.player.inventory.set(0, item('oak_door'));
    await assertUndone(at(0, 2, 0), () => ann.useBlock(at(0, 0, 0)));
    assert.deepEqual(ann.client.received('windowSlot').at(-1).item, item('oak_door'));
  });

  it('keeps the block that a listener puts there', async () => {
    listen(BlockBreakEvent, () => set(0, 0, 0, 'gold_block'));
    await ann.breakBlock(at(0, 0, 0));
    assert.equal(blockAt(0, 0, 0), block('gold_block'));
  });

  for (const gameMode of ['adventure', 'spectator']) {
    it(`refuses a player in ${gameMode} mode`, async () => {
      ann.player.setGameMode(gameMode);
      await assertCannotBuild(at(0, 0, 0));
    });
  }

  it('refuses what is out of reach', () => assertCannotBuild(at(0, 0, -5)));

  it('refuses in a read-only world', async () => {
    world.setGameplay({ readOnly: true });
    listeners.push({ dispose: () => world.setGameplay({ readOnly: false }) });
    await assertCannotBuild(at(0, 0, 0));
  });

  it('refuses beyond the border, and not just inside it', async () => {
    const { border } = world;
    world.setBorder({ x: 0, z: 0, size: 4 });
    listeners.push({ dispose: () => world.setBorder(border) });
    await assertCannotBuild(at(0, 0, 0));
    await ann.breakBlock(at(0, 0, 1));
    assert.ok(blockAt(0, 0, 1).isAir);
  });

  it('puts nothing solid inside a player', async () => {
    await assertUndone(at(0, 1, 3), () => place('stone', at(0, 0, 3)));
    await place('torch', at(0, 0, 3));
    assert.equal(blockAt(0, 1, 3), block('torch'));
  });

  it('builds against a chest only for a sneaking player', async () => {
    set(0, 1, 0, 'chest');
    await place('stone', at(0, 1, 0));
    assert.ok(blockAt(0, 2, 0).isAir);
    await ann.closeMenu();
    await ann.act({ type: 'sneak', active: true });
    await place('stone', at(0, 1, 0));
    await ann.act({ type: 'sneak', active: false });
    assert.equal(blockAt(0, 2, 0), block('stone'));
  });

  it('in survival uses items up, and breaks a hard block only when its digging is finished', async () => {
    ann.player.setGameMode('survival');
    await place('poppy', at(1, 0, 0));
    assert.equal(ann.player.inventory.get(0), undefined);
    await dig('start', at(1, 1, 0));
    assert.ok(blockAt(1, 1, 0).isAir);
    await assertUndone(at(0, 0, 0), () => dig('finish', at(0, 0, 0)));
    await dig('start', at(0, 0, 0));
    assert.equal(blockAt(0, 0, 0), block('dirt'));
    await dig('finish', at(0, 0, 0));
    await server.until(() => blockAt(0, 0, 0).isAir, 15);
    set(0, 0, 0, 'bedrock');
    await assertUndone(at(0, 0, 0), () => ann.breakBlock(at(0, 0, 0)));
  });

  for (const [name, other] of [
    ['oak_door', [0, 2, 0]],
    ['red_bed', [0, 1, -1]],
    ['sunflower', [0, 2, 0]],
  ]) {
    it(`places and breaks both halves of ${name}, also over tall grass`, async () => {
      for (const broken of [[0, 1, 0], other]) {
        await place('tall_grass', at(0, 0, 0));
        await place(name, at(0, 1, 0));
        assert.deepEqual([blockAt(0, 1, 0).is(name), blockAt(...other).is(name)], [true, true]);
        await ann.breakBlock(at(...broken));
        assert.deepEqual([blockAt(0, 1, 0), blockAt(0, 2, 0), blockAt(0, 1, -1)], Array(3).fill(block('air')));
      }
    });
  }

  it('joins and parts fences, stairs and chests as their neighbours come and go', async () => {
    const pairs = [
      ['oak_fence', 'oak_fence', 'oak_fence[east=true]'],
      ['oak_stairs[facing=east]', 'oak_stairs', 'oak_stairs[facing=east,shape=outer_left]'],
      ['chest[facing=south]', 'chest', 'chest[facing=south,type=right]'],
    ];
    for (const [alone, neighbor, joined] of pairs) {
      set(0, 1, 0, alone);
      await place(neighbor, at(1, 0, 0));
      assert.equal(String(blockAt(0, 1, 0)), String(block(joined)));
      await ann.breakBlock(at(1, 1, 0));
      assert.equal(blockAt(0, 1, 0), block(alone));
    }
  });

  it('drops a torch with its wall, and leaves the water of a waterlogged block', async () => {
    set(0, 1, 0, 'oak_stairs[facing=east,waterlogged=true]');
    await place('torch', at(0, 1, 0), 'east');
    assert.equal(blockAt(1, 1, 0), block('wall_torch[facing=east]'));
    await ann.breakBlock(at(0, 1, 0));
    assert.deepEqual([blockAt(0, 1, 0), blockAt(1, 1, 0)], [block('water'), block('air')]);
  });

  it('takes items from the creative screen in creative mode only', async () => {
    const take = (slot, stack) => ann.act({ type: 'creativeSlot', slot, item: stack });
    await take(37, item('stone'));
    await take(38, item('oak_sign', { count: 64 }));
    ann.player.setGameMode('survival');
    await take(39, item('diamond'));
    assert.deepEqual(
      [1, 2, 3].map((slot) => ann.player.inventory.get(slot)),
      [item('stone'), undefined, undefined],
    );
    assert.deepEqual(
      ann.client.received('windowSlot').map(({ slot }) => slot),
      [38, 39],
    );
  });

  it('selects a slot and swaps hands', async () => {
    const { inventory } = ann.player;
    inventory.set(4, item('stone'));
    await ann.act({ type: 'heldSlot', slot: 4 });
    await ann.act({ type: 'swapHands' }, { type: 'heldSlot', slot: 0 });
    assert.deepEqual([inventory.get(4), inventory.getEquipment('off_hand')], [undefined, item('stone')]);
  });

  it('picks a block without losing what was held, and in survival only one that is carried', async () => {
    const { inventory } = ann.player;
    const pick = () => ann.act({ type: 'pickBlock', position: at(0, 0, 0) });
    for (let slot = 0; slot < 9; slot++) inventory.set(slot, item('stick'));
    ann.player.setGameMode('survival');
    await pick();
    assert.deepEqual(inventory.get(0), item('stick'));
    ann.player.setGameMode('creative');
    await pick();
    assert.deepEqual([inventory.get(0), inventory.get(9)], [item('dirt'), item('stick')]);
    inventory.set(0, item('apple'));
    inventory.set(20, item('dirt', { count: 5 }));
    ann.player.setGameMode('survival');
    await pick();
    assert.deepEqual([inventory.get(0), inventory.get(20)], [item('dirt', { count: 5 }), item('apple')]);
  });
});
