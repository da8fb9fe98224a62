import assert from 'node:assert/strict';
import { ChunkSaveEvent, Entities, Events, item, text, Universe, WorldProviders } from '@froglight/api';
import { Ticker } from '../../../src/scheduler/ticker.js';
import { temporaryFolder } from '../../support/temporary-folder.js';
import { logText, useTestServers } from '../../support/test-servers.js';
import { pluginIn, UNTIL_UNLOADED } from '../../support/worlds.js';

const KEY = 'froglight:entities';
const config = { 'modules.nature.enabled': false };
const spot = { x: 1608, y: 80, z: 8 };

async function open(server, world = server.get(Universe).defaultWorld) {
  await server.until(world.loadChunk(100, 0));
  await server.tick();
  return { world, entities: server.get(Entities), all: () => server.get(Entities).find(world) };
}

describe('persistent entities', () => {
  const start = useTestServers();

  it('survive a restart with all that they have, and removed ones stay away', async () => {
    const server = await start({ dir: temporaryFolder(), config });
    const { world, entities } = await open(server);
    const metadata = { customName: text('Bo').color('gold').hover(item('apple')), baby: true };
    const zombie = entities.spawn('zombie', world, spot, {
      persistent: true,
      gravity: false,
      metadata,
      equipment: { head: item('iron_helmet') },
      attributes: { scale: 2 },
      goals: [
        { type: 'look', range: 3 },
        { type: 'custom', tick: () => false },
      ],
    });
    const rider = entities.spawn('block_display', world, spot, {
      persistent: true,
      metadata: { block: 'oak_log[axis=x]' },
    });
    zombie.addPassenger(rider);
    const doomed = entities.spawn('pig', world, spot, { persistent: true });
    entities.spawn('cow', world, spot);
    await server.until(world.save());
    doomed.remove();
    zombie.setData('quest:stage', { step: 2 });
    await server.restart();

    const after = await open(server);
    assert.deepEqual(
      after
        .all()
        .map(({ type }) => type)
        .sort(),
      ['block_display', 'zombie'],
    );
    const again = after.entities.get(zombie.uuid);
    assert.equal(JSON.stringify(again.metadata), JSON.stringify(metadata));
    assert.deepEqual(
      [again.position, again.getData('quest:stage'), again.getEquipment('head').type, again.attributes.get('scale')],
      [spot, { step: 2 }, 'minecraft:iron_helmet', 2],
    );
    assert.deepEqual(
      again.mind.pursuits.map(({ stored }) => stored),
      [{ type: 'look', range: 3, target: 'player' }],
    );
    assert.equal(String(again.passengers[0].metadata.block), 'minecraft:oak_log[axis=x]');

    // One that never stands still must not keep its chunk loaded.
    after.entities.setGoals(again, [
      { type: 'custom', tick: ({ entity }) => (entity.lookAt({ ...spot, x: Math.random() }), true) },
    ]);
    await server.until(() => !after.world.isChunkLoaded(100, 0));
    await server.tick();
    assert.deepEqual([again.removed, after.all()], [true, []]);
    assert.equal((await open(server)).all().length, 2);
  });

  it('are copied with a world under new UUIDs, and are not in its shares', async () => {
    const server = await start({ config });
    const { world, entities } = await open(server);
    const pig = entities.spawn('pig', world, spot, { persistent: true });
    const copy = await open(server, await server.until(server.get(Universe).copyWorld(world, 'copy')));
    const share = await open(server, await server.until(server.get(Universe).shareWorld(world, 'share')));
    assert.deepEqual([copy.all().map(({ type }) => type), share.all(), entities.get(pig.uuid)], [['pig'], [], pig]);
    assert.notEqual(copy.all()[0].uuid, pig.uuid);
  });

  for (const kind of ['shareWorld', 'copyWorld']) {
    it(`come back with a world that is loaded again while what ${kind} made keeps its blocks`, async () => {
      const server = await start({ dir: temporaryFolder(), config });
      const universe = server.get(Universe);
      const { world, entities } = await open(server, await universe.createWorld('map', { generator: 'void' }));
      const options = { persistent: true, gravity: false };
      await world.loadChunk(0, 0);
      entities.spawn('cow', world, { x: 8, y: 80, z: 8 }, options);
      entities.spawn('pig', world, spot, options);
      const ticket = world.watchChunk({ send() {} }, 100, 0);
      await server.tick(UNTIL_UNLOADED);
      assert.equal(world.isChunkLoaded(0, 0), false);
      await universe[kind](world, 'other');
      await universe.unloadWorld('map');
      const again = await universe.loadWorld('map');
      const types = () => entities.find(again).map(({ type }) => type);
      assert.deepEqual(types(), ['pig']);
      await again.loadChunk(0, 0);
      assert.deepEqual(types().sort(), ['cow', 'pig']);
      ticket.release();
    });
  }

  it('go on being saved after a listener changed one in the middle of a save', async () => {
    const server = await start({ dir: temporaryFolder(), config });
    const { world, entities } = await open(server);
    const pig = entities.spawn('pig', world, spot, { persistent: true, gravity: false });
    await server.until(world.loadChunk(101, 0));
    const listener = server.get(Events).on(ChunkSaveEvent, ({ chunkX }) => chunkX === 101 && pig.setData('t:step', 1));
    await server.until(world.save());
    listener.dispose();
    pig.setData('t:step', 2);
    await server.restart();
    assert.equal((await open(server)).entities.get(pig.uuid).getData('t:step'), 2);
  });

  it('cannot walk out of a chunk that the last save has yet to reach', async () => {
    const server = await start({ dir: temporaryFolder(), config });
    const [stored, chunks] = [new Map(), 40];
    let saves = 0;
    const openRange = () => {
      const plugin = pluginIn(server);
      plugin.get(WorldProviders).registerStorage('slow', {
        load: async (_, x) => stored.get(x),
        async save(_, x, _z, data) {
          // A stop saves twice. The first is refused, so that the second has all of it to do, and ticks pass meanwhile.
          if (++saves <= chunks) throw new Error('Not yet.');
          if (saves === chunks + 1) server.life.component(Ticker).tick();
          stored.set(x, data);
        },
      });
      return plugin.get(Universe).createWorld('range', { generator: 'void', storage: 'slow' });
    };
    const world = await openRange();
    for (let x = 0; x <= chunks; x++) await world.loadChunk(x, 0);
    for (let x = 0; x < chunks; x++) world.setBlock(x * 16, 0, 0, 'stone');
    const options = { persistent: true, gravity: false, velocity: { x: 1, y: 0, z: 0 } };
    const pig = server.get(Entities).spawn('pig', world, { x: chunks * 16 - 0.1, y: 80, z: 8 }, options);
    await server.restart();

    const again = await openRange();
    await Promise.all([again.loadChunk(chunks - 1, 0), again.loadChunk(chunks, 0)]);
    assert.equal(server.get(Entities).get(pig.uuid)?.type, 'pig');
  });

  it('leave alone what a newer version saved, and keep what cannot be loaded', async () => {
    const server = await start({ config });
    const { world, entities } = await open(server);
    await server.until(world.loadChunk(101, 0));
    const newer = JSON.stringify({ version: 2, entities: [] });
    const strange = { type: 'moobloom', uuid: '0f8fad5b-d9cb-469f-a165-70867728950e' };
    world.setChunkData(100, 0, KEY, Buffer.from(newer));
    world.setChunkData(101, 0, KEY, Buffer.from(JSON.stringify({ version: 1, world: 'world', entities: [strange] })));
    for (const x of [1608, 1624]) entities.spawn('pig', world, { ...spot, x }, { persistent: true });
    await server.until(server.get(Universe).copyWorld(world, 'flushes'));
    const stored = (chunkX) => Buffer.from(world.getChunkData(chunkX, 0, KEY)).toString();
    assert.equal(stored(100), newer);
    assert.deepEqual(
      JSON.parse(stored(101)).entities.map(({ type }) => type),
      ['moobloom', 'pig'],
    );
    assert.match(logText(server), /newer version[^]*moobloom/);
  });
});
