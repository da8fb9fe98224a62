import assert from 'node:assert/strict';
import { Blocks, ChunkSaveEvent, Events, item, Universe } from '@froglight/api';
import { TICKS_ATTACHMENT } from '../../../src/gameplay/ticking/stored-ticks.js';
import { temporaryFolder } from '../../support/temporary-folder.js';
import { logText, useTestServers } from '../../support/test-servers.js';
import { box, memoryWorld, pluginIn, UNTIL_UNLOADED } from '../../support/worlds.js';

const at = (x, y, z) => ({ x, y, z });

describe('block behaviours and ticks', () => {
  const startServer = useTestServers();
  let server, plugin, blocks, world;

  before(async () => {
    server = await startServer({
      config: { 'block-ticks': { 'max-scheduled': 10, 'max-random': 512, 'random-speed': 256 } },
    });
  });
  beforeEach(async () => {
    plugin = pluginIn(server);
    blocks = plugin.get(Blocks);
    world = await memoryWorld(server);
  });
  afterEach(() => plugin.disable());

  function recordTicks(service = blocks) {
    const ticked = [];
    service.addBehavior('gold_block', { onScheduledTick: (site) => ticked.push(site) });
    return ticked;
  }

  function scheduleGold(target, count, delay, service = blocks) {
    for (let y = 0; y < count; y++) {
      target.setBlock(0, y, 0, 'gold_block');
      service.scheduleTick(target, at(0, y, 0), delay);
    }
  }

  it('tells a block of its placing and its neighbours, until the plugin ends', () => {
    const heard = [];
    blocks.addBehavior(['gold_block', 'sponge'], {
      onPlace: ({ block }) => heard.push(block.name),
      onNeighborChange: (_, towards) => heard.push(towards),
    });
    world.setBlock(0, 0, 0, 'gold_block');
    world.setBlock(1, 0, 0, 'stone');
    world.setBlock(0, 1, 0, 'sponge', { updateNeighbors: false });
    assert.deepEqual(heard.splice(0), ['minecraft:gold_block', 'east']);
    world.fill(box(-2, 10, -2, 1, 13, 1), 'sponge');
    assert.equal(heard.splice(0).length, 4 ** 3 - 2 ** 3);
    plugin.disable();
    world.setBlock(0, 5, 0, 'sponge');
    assert.deepEqual(heard, []);
  });

  it('runs the earliest tick of a block once, and none for a block that has gone', async () => {
    const ticked = recordTicks();
    scheduleGold(world, 2, 9);
    for (const delay of [3, 6]) blocks.scheduleTick(world, at(0.5, 0.5, 0.5), delay);
    world.setBlock(0, 1, 0, 'stone');
    await server.tick(2);
    assert.equal(ticked.length, 0);
    await server.tick();
    assert.equal(ticked.length, 1);
    await server.tick(10);
    assert.deepEqual(
      ticked.map(({ position }) => position),
      [at(0, 0, 0)],
    );
  });

  it('carries what is over the cap to the next ticks, in order, and starves no world', async () => {
    const ticked = recordTicks();
    const other = await memoryWorld(server);
    scheduleGold(world, 25, 1);
    scheduleGold(other, 2, 1);
    await server.tick();
    assert.deepEqual([ticked.length, ticked.filter((site) => site.world === other).length], [10, 2]);
    await server.tick(2);
    const heights = ticked.filter((site) => site.world === world).map(({ position }) => position.y);
    assert.deepEqual(heights, [...Array(25).keys()]);
  });

  it('ticks shared blocks once, and waits while all their worlds are paused or read-only', async () => {
    const ticked = recordTicks();
    const share = await server.get(Universe).shareWorld(world, 'share');
    scheduleGold(share, 1, 4);
    for (const each of [world, share]) each.setPaused(true);
    await server.tick(6);
    share.setPaused(false);
    world.setGameplay({ readOnly: true });
    await server.tick(6);
    world.setPaused(false);
    world.setGameplay({ readOnly: false });
    await server.tick(3);
    assert.equal(ticked.length, 0);
    await server.tick(6);
    assert.equal(ticked.length, 1);
  });

  it('keeps a tick for a plugin that is reloading', async () => {
    scheduleGold(world, 1, 1);
    await server.tick(5);
    const ticked = recordTicks();
    await server.until(() => ticked.length === 1, 30);
  });

  it('picks only in sections that hold something, up to the cap, and gives every chunk its turn', async () => {
    for (const x of [-16, 0, 16]) world.fill(box(x, 0, 0, x + 15, 15, 15), 'ice');
    world.fill(box(0, 16, 0, 15, 63, 15), 'stone');
    await server.tick();
    const picked = [];
    blocks.addBehavior((state) => state.is('ice'), { onRandomTick: ({ position }) => picked.push(position.x >> 4) });
    await server.tick();
    assert.equal(picked.length, 512);
    await server.tick(2);
    assert.deepEqual(
      [-1, 0, 1].map((x) => picked.filter((each) => each === x).length),
      [512, 512, 512],
    );
    world.setPaused(true);
    await server.tick();
    assert.equal(picked.length, 1536);
  });

  it('offers clicks to the newest behaviour first, and items only to those who may build', async () => {
    const ada = await server.join('Ada');
    const home = ada.player.world;
    const heard = [];
    home.setBlock(1, -60, 1, 'sponge');
    ada.player.inventory.set(0, item('stone'));
    blocks.addBehavior('sponge', { onUseItem: () => heard.push('older') > 0 });
    blocks.addBehavior('sponge', {
      onUse: () => heard.push('use') < 0,
      onUseItem: ({ item }) => heard.push(item.type) > 0,
    });
    await ada.useBlock(at(1, -60, 1));
    home.setGameplay({ readOnly: true });
    await ada.useBlock(at(1, -60, 1));
    assert.deepEqual(heard, ['use', item('stone').type, 'use']);
    assert.ok(home.getBlock(1, -59, 1).isAir);
  });

  it('reports a behaviour that throws, and names what is wrong with a call', async () => {
    const ticked = recordTicks();
    blocks.addBehavior('gold_block', { onScheduledTick: () => assert.fail('Broken') });
    scheduleGold(world, 1, 1);
    await server.tick();
    assert.equal(ticked.length, 1);
    assert.match(JSON.stringify(plugin.log), /block onScheduledTick failed/);
    assert.throws(() => blocks.addBehavior('golden', { onPlace() {} }), /no block called "golden"/);
    assert.throws(() => blocks.addBehavior('stone', { onTick() {} }), /at least one of onPlace/);
    assert.throws(() => blocks.scheduleTick(world, at(0, 0, 0), 1.5), /A delay in ticks/);
    assert.throws(() => blocks.scheduleTick(world, at(900, 0, 0), 1), /not loaded/);
  });

  it('keeps ticks through an unloading and a restart', async () => {
    const stored = await startServer({ dir: temporaryFolder() });
    let home = stored.get(Universe).defaultWorld;
    let ticked = [];
    stored.get(Blocks).addBehavior('gold_block', {
      onScheduledTick: (site) => (ticked.push(site), stored.get(Blocks).scheduleTick(home, site.position, 5)),
    });
    await home.loadChunk(0, 0);
    scheduleGold(home, 1, 5, stored.get(Blocks));
    await stored.until(() => !home.isChunkLoaded(0, 0), UNTIL_UNLOADED + 400);
    ticked.length = 0;
    await home.loadChunk(0, 0);
    await stored.until(() => ticked.length > 0, 25);

    await stored.restart();
    home = stored.get(Universe).defaultWorld;
    ticked = recordTicks(stored.get(Blocks));
    await home.loadChunk(0, 0);
    await stored.until(() => ticked.length > 0, 25);

    const universe = stored.get(Universe);
    const side = await stored.until(universe.createWorld('side', { generator: 'void' }));
    await side.loadChunk(0, 0);
    scheduleGold(side, 1, 20, stored.get(Blocks));
    await stored.until(universe.unloadWorld('side'));
    await (await stored.until(universe.loadWorld('side'))).loadChunk(0, 0);
    await stored.until(() => ticked.at(-1).world.name === 'side', 25);
  });

  it('leaves ticks that a newer version saved as they are', async () => {
    const newer = new TextEncoder().encode('{"version":99}');
    world.setChunkData(0, 0, TICKS_ATTACHMENT, newer);
    const copy = await server.get(Universe).copyWorld(world, 'copy');
    await copy.loadChunk(0, 0);
    await server.tick();
    scheduleGold(copy, 1, 50);
    server.get(Events).emit(new ChunkSaveEvent(copy, 0, 0));
    assert.deepEqual(copy.getChunkData(0, 0, TICKS_ATTACHMENT), newer);
    assert.match(logText(server), /chunk 0, 0 in "copy" are left unread. They were saved by a newer Froglight/);
  });
});
