import assert from 'node:assert/strict';
import { block, Generators, Universe } from '@froglight/api';
import { temporaryFolder } from '../support/temporary-folder.js';
import { logText, useTestServers } from '../support/test-servers.js';
import { box, memoryWorld, pluginIn } from '../support/worlds.js';

describe("a plugin's generator", () => {
  const start = useTestServers();
  let server;
  before(async () => (server = await start()));

  it('writes lit chunks that depend on the seed and settings alone', async () => {
    pluginIn(server)
      .get(Generators)
      .register('pillars', {
        generate(chunk) {
          const { x, z } = chunk.bounds.min;
          chunk.fillLayers(0, 1, chunk.settings.floor);
          chunk.fillColumn(x, z, 2, chunk.random.integer(3, 300), 'stone');
          chunk.fill(box(14, 2, 5, 17, 2, 5), 'glowstone');
          assert.throws(() => chunk.setBlock(3, 2, 3, 'chest', { Lock: 'key' }), /have no "Lock"/);
          chunk.setBlock(3, 2, 3, 'chest', { nbt: { Lock: 'key' } });
          chunk.fillBiome(chunk.bounds, 'desert');
        },
      });
    const make = (seed) => memoryWorld(server, { generator: 'pillars', seed, generatorSettings: { floor: 'sand' } });
    const heights = (world) => [-16, 0, 16].map((x) => world.getHighestBlockY(x, 0));
    const world = await make('frog');
    assert.deepEqual(heights(await make('frog')), heights(world));
    assert.notDeepEqual(heights(await make(7)), heights(world));
    assert.equal(new Set(heights(world)).size, 3);
    assert.deepEqual(
      [world.getBlock(5, 1, 5), world.getBlock(17, 2, 5), world.getBlock(19, 2, 3)],
      ['sand', 'glowstone', 'air'].map((name) => block(name)),
    );
    assert.deepEqual([world.getLight(5, -1, 5), world.getLight(17, 3, 5, 'block')], [0, 14]);
    assert.deepEqual([world.getBlockNbt(3, 2, 3), world.getBiome(0, 0, 0)], [{ Lock: 'key' }, 'minecraft:desert']);
  });

  it('is named once when it throws, leaves no chunk, and is asked again after a reload', async () => {
    const broken = pluginIn(server);
    broken.get(Generators).register('hills', { generate: (chunk) => chunk.fillLayers(0, 0, 'stoen') });
    const world = await server.get(Universe).createWorld('hills', { generator: 'hills', storage: 'memory' });
    const updates = [];
    const watch = world.watchChunk({ send: (update) => updates.push(update) }, 0, 0);
    await assert.rejects(world.loadChunk(1, 0), /generator "hills" failed: .*"stoen"/);
    await server.until(() => watch.ready);
    watch.show();
    assert.equal(logText(server).match(/generator "hills" failed/g).length, 1);
    broken.disable();
    await assert.rejects(world.loadChunk(1, 0), /no generator called "hills"/);
    assert.deepEqual(await world.listChunks(), []);

    pluginIn(server)
      .get(Generators)
      .register('hills', { generate: (chunk) => chunk.fillLayers(0, 0, 'stone') });
    await server.tick();
    assert.deepEqual([world.getBlock(0, 0, 0), updates.map(({ type }) => type)], [block('stone'), ['chunk', 'chunk']]);
  });

  it('waits for the next tick once it has used up its time', async () => {
    const real = await start({ dir: temporaryFolder(), config: { 'server.terrain-budget': 1 } });
    let made = 0;
    real.get(Generators).register('slow', {
      generate() {
        made++;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3);
      },
    });
    const world = await real.get(Universe).createWorld('slow', { generator: 'slow', storage: 'memory' });
    const loads = Promise.all([0, 1, 2, 3].map((x) => world.loadChunk(x, 0)));
    await real.tick();
    assert.equal(made, 2);
    await real.until(loads);
  });
});
