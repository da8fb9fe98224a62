import assert from 'node:assert/strict';
import { Populators, Universe } from '@froglight/api';
import { useTestServers } from '../support/test-servers.js';
import { box, pluginIn } from '../support/worlds.js';

const POSITIONS = Array.from({ length: 9 }, (_, at) => [(at % 3) - 1, Math.floor(at / 3) - 1]);

/** A square of wool that overlaps those of the chunks around. */
function carpet(chunk) {
  const x = chunk.bounds.min.x + chunk.random.integer(0, 15);
  const z = chunk.bounds.min.z + chunk.random.integer(0, 15);
  const y = chunk.getHighestBlockY(x, z) + 1;
  chunk.fill(box(x - 9, y, z - 9, x + 9, y, z + 9), chunk.random.pick(['red_wool', 'blue_wool', 'lime_wool']));
}

describe('populators', () => {
  const start = useTestServers();
  let server, plugin;
  let made = 0;
  const flatWorld = (seed) =>
    server.get(Universe).createWorld(`flat-${made++}`, { generator: 'flat', storage: 'memory', seed });
  before(async () => (server = await start()));
  beforeEach(() => (plugin = pluginIn(server)));
  afterEach(() => plugin.disable());

  it('give the same blocks across borders in any order of loading', async () => {
    const layerOf = async (seed, positions) => {
      // Registering anew empties the caches.
      const listing = plugin.get(Populators).register('carpets', { generator: 'flat', populate: carpet });
      const world = await flatWorld(seed);
      for (const [x, z] of positions) await world.loadChunk(x, z);
      listing.dispose();
      return Array.from(
        { length: 48 * 48 },
        (_, at) => world.getBlock((at % 48) - 16, -60, Math.floor(at / 48) - 16).name,
      );
    };
    const layer = await layerOf(1, POSITIONS);
    assert.equal(new Set(layer).size, 4);
    assert.deepEqual(await layerOf(1, POSITIONS.toReversed()), layer);
    assert.notDeepEqual(await layerOf(2, POSITIONS), layer);
  });

  it('write into a neighbour with NBT and light, and spare what is there when asked to', async () => {
    plugin.get(Populators).register('camp', {
      generator: 'flat',
      populate(chunk) {
        if (chunk.chunkX !== 0 || chunk.chunkZ !== 0) return;
        chunk.setBlock(18, -60, 2, 'chest', { nbt: { Lock: 'key' } });
        for (const y of [-61, -60]) chunk.setBlockIfAir(20, y, 2, 'glowstone');
      },
    });
    const world = await flatWorld(1);
    await world.loadChunk(1, 0);
    assert.deepEqual(world.getBlockNbt(18, -60, 2), { Lock: 'key' });
    assert.deepEqual(
      [world.getBlock(20, -61, 2).name, world.getLight(20, -59, 2, 'block')],
      ['minecraft:grass_block', 14],
    );
  });

  it('are named when they fail, and leave no chunk without their features', async () => {
    const populate = (chunk) => chunk.setBlock(chunk.bounds.max.x + 5, 0, chunk.bounds.min.z, 'stone');
    plugin.get(Populators).register('greedy', { generator: 'flat', reach: 4, populate });
    const world = await flatWorld(1);
    await assert.rejects(world.loadChunk(0, 0), /populator "greedy" failed: .*5 blocks outside .* reach is 4/);
    assert.deepEqual(await world.listChunks(), []);
  });
});
