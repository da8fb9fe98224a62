import assert from 'node:assert/strict';
import {
  AddPlayerToWorldEvent,
  AddWorldEvent,
  AllWorldsLoadedEvent,
  block,
  BlockChangeEvent,
  ChunkLoadEvent,
  ChunkUnloadEvent,
  DrainPlayerFromWorldEvent,
  Events,
  On,
  Plugin,
  RemoveWorldEvent,
  StartWorldEvent,
  Universe,
} from '@froglight/api';
import fc from 'fast-check';
import { WorldActivity } from '../../src/world/world-activity.js';
import { useTestServers } from '../support/test-servers.js';
import { memoryWorld, pluginIn, UNTIL_UNLOADED, viewerOf } from '../support/worlds.js';

describe('the universe', () => {
  const start = useTestServers();
  let server;
  let universe;
  before(async () => {
    server = await start();
    universe = server.get(Universe);
  });

  it('tells a plugin of the worlds that the server starts with', async () => {
    const heard = [];
    @Plugin({ id: 'listener', version: '1.0.0' })
    class Listener {
      @On(AllWorldsLoadedEvent)
      loaded({ worlds }) {
        heard.push(...worlds.map(({ name }) => name));
      }
    }
    await start({ plugins: [Listener] });
    assert.deepEqual(heard, ['world']);
  });

  it('announces the life of a world under its name, and drains it before it goes', async () => {
    const heard = [];
    for (const type of [
      AddWorldEvent,
      StartWorldEvent,
      AddPlayerToWorldEvent,
      DrainPlayerFromWorldEvent,
      RemoveWorldEvent,
    ]) {
      server.get(Events).on(type, () => heard.push(type.name.replace(/(From|To)?WorldEvent/, '')), { key: 'arena' });
    }
    await server.join('Alex');
    const arena = await universe.createWorld('arena', { generator: 'flat', storage: 'memory' });
    await server.run('world tp arena Alex');
    assert.deepEqual(
      arena.players.map(({ name }) => name),
      ['Alex'],
    );
    await server.until(universe.removeWorld('arena'));
    assert.deepEqual(heard, ['Add', 'Start', 'AddPlayer', 'DrainPlayer', 'Remove']);
    assert.equal(universe.getPlayer('Alex').world, universe.defaultWorld);
    assert.throws(() => arena.setBlock(0, 0, 0, 'stone'), /"arena" has been removed/);
    universe.getPlayer('Alex').kick('Done');
  });

  it('refuses what would lose a world or reach outside its folder', async () => {
    const { name } = await memoryWorld(server);
    await assert.rejects(universe.createWorld('../up'), /cannot be the name of a world/);
    await assert.rejects(universe.createWorld(name, { storage: 'memory' }), /exists already/);
    await assert.rejects(universe.createWorld('a', { generator: 'flta' }), /no generator called "flta".*flat/);
    await assert.rejects(universe.createWorld('a', { generater: 'flat' }), /no "generater"/);
    await assert.rejects(universe.createWorld('a', { gameplay: { pvp: 'no' } }), /pvp must be one of true, false/);
    await assert.rejects(universe.unloadWorld(name), /only in memory/);
    await assert.rejects(universe.removeWorld('world'), /default world/);
  });

  it("removes a plugin's memory worlds and tickets with it, and gives its stored ones back", async () => {
    const first = pluginIn(server).get(Universe);
    const old = pluginIn(server);
    const match = await old.get(Universe).createWorld('match', { storage: 'memory' });
    const hub = await first.createWorld('hub');
    await old.get(Universe).addTicket(hub, 9, 9, { radius: 1 }).loaded;
    await server.tick(UNTIL_UNLOADED);
    assert.equal(hub.getLoadedChunks().length, 9);
    old.disable();
    assert.notEqual(await first.createWorld('match', { storage: 'memory' }), match);
    assert.equal(await first.createWorld('hub'), hub);
    await assert.rejects(pluginIn(server, 'other').get(Universe).createWorld('hub'), /exists already/);
    await server.tick(240);
    assert.deepEqual([match.removed, hub.getLoadedChunks()], [true, []]);
  });

  it('unloads chunks that nothing holds, keeps their changes, and then has no work left', async () => {
    const heard = [];
    for (const type of [ChunkLoadEvent, ChunkUnloadEvent]) {
      server.get(Events).on(type, (event) => heard.push(event.generated ?? 'unload'), { key: 'idle' });
    }
    const world = await universe.createWorld('idle', { storage: 'memory' });
    await world.loadChunk(0, 0);
    world.setBlock(1, 2, 3, 'stone');
    world.setChunkData(0, 0, 'test:note', Uint8Array.of(7));
    await server.tick(UNTIL_UNLOADED);
    const { ticking, publishing, sweeping } = server.life.component(WorldActivity);
    assert.deepEqual([world.isChunkLoaded(0, 0), ticking.size, publishing.size, sweeping.size], [false, 0, 0, 0]);
    assert.equal((await world.peekChunk(0, 0)).getBlock(1, 2, 3), block('stone'));
    assert.equal(await world.peekChunk(5, 5), undefined);
    await world.loadChunk(0, 0);
    assert.deepEqual(world.getChunkData(0, 0, 'test:note'), Uint8Array.of(7));
    assert.deepEqual(heard, [true, 'unload', false]);
  });

  it('keeps time, weather and a moving border, which stand still in a paused world', async () => {
    const world = await memoryWorld(server);
    const updates = [];
    world.setTime(100);
    world.setBorder({ size: 100 });
    world.setBorder({ size: 200 }, { ticks: 20 });
    world.setWeather({ rain: 1 }, { ticks: 10 });
    await server.tick(10);
    world.setPaused(true);
    await server.tick(10);
    assert.deepEqual([world.time, world.tickCount, world.border.size, world.weather.rain], [110, 10, 150, 1]);
    world.addViewer({ send: (update) => updates.push(update) });
    assert.equal(updates.find(({ type }) => type === 'time').advancing, false);
    world.setPaused(false);
    world.setGameplay({ daylightCycle: false });
    await server.tick(100);
    assert.deepEqual([world.time, world.tickCount, world.border.size], [110, 110, 200]);
    assert.equal(updates.findLast(({ type }) => type === 'weather').rain, 0);
  });

  describe('a shared world', () => {
    it('has the blocks and block events of its source, but not its sounds, and outlives it', async () => {
      const source = await memoryWorld(server, { gameplay: { readOnly: true } });
      const share = await universe.shareWorld(source, 'share');
      const [here, there] = [viewerOf(source, 0, 0), viewerOf(share, 0, 0)];
      let heard = 0;
      for (const key of [source.name, 'share', undefined])
        server.get(Events).on(BlockChangeEvent, () => heard++, { key });
      share.setBlock(0, 0, 0, 'glass');
      share.playSound('block.glass.place', { x: 0, y: 0, z: 0 });
      await server.tick();
      assert.deepEqual([source.getBlock(0, 0, 0), heard, share.gameplay.readOnly], [block('glass'), 3, true]);
      assert.deepEqual(
        [here, there].map(({ updates }) => updates.map(({ type }) => type)),
        [['block'], ['sound', 'block']],
      );
      await universe.removeWorld(source.name);
      await share.loadChunk(4, 4);
      assert.deepEqual([share.getBlock(0, 0, 0), share.sharedNames], [block('glass'), ['share']]);
    });
  });

  describe('a copied world', () => {
    it('has the loaded chunks of its source at once, and none of its later light', async () => {
      const source = await memoryWorld(server);
      source.setBlock(0, 0, 0, 'stone');
      await source.resources.set('note', Uint8Array.of(1));
      const copy = await universe.copyWorld(source, 'lit-copy');
      source.setBlock(15, 0, 0, 'glowstone');
      await source.resources.set('note', Uint8Array.of(2));
      assert.equal(source.getLight(16, 0, 0, 'block'), 14);
      assert.deepEqual([copy.getBlock(0, 0, 0), copy.getLight(16, 0, 0, 'block')], [block('stone'), 0]);
      assert.deepEqual([copy.getLoadedChunks().length, await copy.resources.get('note')], [9, Uint8Array.of(1)]);
    });

    it('does not keep the chunks of its source loaded for ever, however often copies are made', async () => {
      const source = await memoryWorld(server);
      const loaded = [];
      for (let round = 0; round < 4; round++) {
        const copy = await universe.copyWorld(source, 'passing');
        await server.tick(UNTIL_UNLOADED / 2 + 100);
        loaded.push(copy.getLoadedChunks().length);
        await universe.removeWorld('passing');
      }
      assert.deepEqual([loaded, source.getLoadedChunks().length], [[9, 9, 0, 0], 0]);
    });

    it('shares cached updates with other copies, and unwritten sections with its source', async () => {
      const source = await memoryWorld(server, { generator: 'flat' });
      source.setBlock(15, 0, 15, 'glowstone');
      await server.tick(UNTIL_UNLOADED);
      const copies = await Promise.all(['a', 'b'].map((name) => universe.copyWorld(source, `copy-${name}`)));
      for (const [x, z] of [
        [1, 1],
        [1, 0],
        [0, 0],
      ])
        await Promise.all(copies.map((copy) => copy.loadChunk(x, z)));
      await server.tick();
      const [first, second] = copies.map((copy) => viewerOf(copy, 1, 1).shown);
      assert.equal(first, second);
      assert.equal(copies[0].getLight(16, 0, 16, 'block'), 13);
      copies[0].setBlock(20, 100, 20, 'glass');
      assert.equal(viewerOf(copies[0], 1, 1).shown.chunk.sections[0], second.chunk.sections[0]);
    });

    it('keeps its generator when the source gets another', async () => {
      const source = await memoryWorld(server);
      const copy = await universe.copyWorld(source, 'void-copy');
      source.setGenerator('flat');
      await source.loadChunk(7, 7);
      await copy.loadChunk(7, 7);
      assert.deepEqual(
        [source.getBlock(112, -64, 112), copy.getBlock(112, -64, 112)],
        [block('bedrock'), block('air')],
      );
    });

    it('never sees later changes, through any order of copying, sharing, unloading and removing', async () => {
      const action = fc.constantFrom('set', 'set', 'set', 'copy', 'copy', 'share', 'remove', 'wait');
      const steps = fc.array(fc.tuple(action, fc.nat(9), fc.nat(3)), { minLength: 15, maxLength: 25 });
      let made = 0;
      const property = fc.asyncProperty(steps, async (list) => {
        const models = [{ world: await memoryWorld(server), blocks: [] }];
        for (const [kind, which, spot] of list) {
          const { world, blocks } = models[which % models.length];
          if (kind === 'set') {
            await world.loadChunk(spot, 0);
            world.setBlock(spot * 16, 0, 0, (blocks[spot] = block('note_block', { note: made++ % 25 })));
          } else if (kind === 'wait') await server.tick(spot === 0 ? UNTIL_UNLOADED : 1);
          else if (kind === 'copy')
            models.push({ world: await universe.copyWorld(world, `m${made++}`), blocks: [...blocks] });
          else if (kind === 'share') models.push({ world: await universe.shareWorld(world, `m${made++}`), blocks });
          else if (models.length > 1) await universe.removeWorld(models.splice(which % models.length, 1)[0].world.name);
        }
        for (const { world, blocks } of models) {
          for (let spot = 0; spot < 4; spot++) {
            await world.loadChunk(spot, 0);
            assert.equal(world.getBlock(spot * 16, 0, 0), blocks[spot] ?? block('air'));
          }
          await universe.removeWorld(world.name);
        }
      });
      await fc.assert(property, { seed: 5, numRuns: 30 });
    });
  });
});
