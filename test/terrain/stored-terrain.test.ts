import assert from 'node:assert/strict';
import { Generators, inject, Plugin, Populators, Universe } from '@froglight/api';
import { GeneratedLand } from '../support/generated-land.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { logText, useTestServers } from '../support/test-servers.js';
import { box } from '../support/worlds.js';

const POSITIONS = Array.from({ length: 6 }, (_, at) => [at % 3, Math.floor(at / 3)]);
const PLUGIN = {
  'plugins/isles/index.ts': `
    import { Generators, Plugin, Populators } from '@froglight/api';
    @Plugin({ id: 'isles', version: '1.0.0' })
    export default class Isles {
      constructor(private readonly generators: Generators, private readonly populators: Populators) {}
      bootstrap(): void {
        this.generators.register('isles', { module: 'isles.ts' });
        this.populators.register('palms', { generator: 'isles', module: 'isles.ts', reach: 0 });
      }
    }`,
  'plugins/isles/isles.ts': `
    import { isMainThread } from 'node:worker_threads';
    export default {
      generate(chunk) {
        if (chunk.chunkX === 9) throw new Error('No isle here.');
        chunk.fillLayers(0, 0, isMainThread ? 'dirt' : 'sand');
      },
      populate: (chunk) => chunk.setBlock(chunk.bounds.min.x, 1, chunk.bounds.min.z, isMainThread ? 'dirt' : 'oak_log'),
    };`,
};

/** Squares in the sky that overlap those of the chunks around. */
const Rafts = Plugin({ id: 'rafts', version: '1.0.0' })(
  class {
    populators = inject(Populators);
    bootstrap() {
      this.populators.register('rafts', {
        generator: 'overworld',
        populate(chunk) {
          const x = chunk.bounds.min.x + chunk.random.integer(0, 15);
          const z = chunk.bounds.min.z + chunk.random.integer(0, 15);
          chunk.fill(box(x - 9, 199, z - 9, x + 9, 199, z + 9), chunk.random.pick(['oak_planks', 'birch_planks']));
        },
      });
    }
  },
);

function namesIn(nameAt, fromY, toY) {
  const names = [];
  for (let y = fromY; y <= toY; y++)
    for (let at = 0; at < 48 * 32; at++) names.push(nameAt(at % 48, y, Math.floor(at / 48)));
  return names.join();
}

/** A plugin whose generator lays one layer, as high as the version that it is asked for. */
function layersAt(version) {
  class Layers {
    generators = inject(Generators);
    bootstrap() {
      const generate = (chunk) => chunk.fillLayers(chunk.version, chunk.version, chunk.settings.block);
      this.generators.register('layers', { version, generate });
    }
  }
  return Plugin({ id: 'layers', version: '1.0.0' })(Layers);
}

describe('terrain in a stored world', () => {
  const start = useTestServers();

  it('is the same whatever the order of loading and the number of threads', async () => {
    const generate = async (threads, batches) => {
      const config = { 'server.worker-threads': threads, 'worlds.world': { generator: 'overworld', seed: '11' } };
      const server = await start({ dir: temporaryFolder(), plugins: [Rafts], config });
      const world = server.get(Universe).defaultWorld;
      for (const batch of batches) await server.until(Promise.all(batch.map(([x, z]) => world.loadChunk(x, z))));
      const nameAt = (x, y, z) => world.getBlock(x, y, z).name.slice('minecraft:'.length);
      return { ground: namesIn(nameAt, 30, 100), rafts: namesIn(nameAt, 199, 199) };
    };
    const one = await generate(
      1,
      POSITIONS.map((position) => [position]),
    );
    const two = await generate(2, [POSITIONS.toReversed()]);
    const land = new GeneratedLand(11);
    assert.ok(one.ground === two.ground && one.ground === namesIn(land.nameAt.bind(land), 30, 100));
    assert.ok(one.rafts === two.rafts && /oak/.test(one.rafts) && /birch/.test(one.rafts));
  });

  it("comes from a plugin's module on another thread, and is not saved where that fails", async () => {
    const server = await start({ dir: temporaryFolder(PLUGIN), config: { 'worlds.world.generator': 'isles' } });
    const isles = server.get(Universe).defaultWorld;
    await server.until(isles.loadChunk(0, 0));
    assert.deepEqual(
      [0, 1].map((y) => isles.getBlock(0, y, 0).name),
      ['minecraft:sand', 'minecraft:oak_log'],
    );
    await assert.rejects(server.until(isles.loadChunk(9, 0)), /generator "isles" failed: No isle here/);
    await server.until(isles.save());
    assert.deepEqual(
      (await isles.listChunks()).map(({ chunkX }) => chunkX).filter((x) => x === 0 || x === 9),
      [0],
    );
  });

  it('keeps the version and settings that it began with, and waits for a generator that is missing or older', async () => {
    const dir = temporaryFolder();
    const run = async (plugins, seaLevel, work) => {
      const config = {
        'worlds.world': {
          generator: 'overworld',
          seed: '3',
          'generator-settings': { 'sea-level': seaLevel, size: 256 },
        },
      };
      const server = await start({ dir, plugins, config });
      await server.until(work(server.get(Universe), server));
      await server.stop();
    };
    await run([layersAt(2)], 80, (universe) =>
      universe.createWorld('old', { generator: 'layers', generatorSettings: { block: 'sand' } }),
    );
    await run([], 50, async (universe, server) => {
      assert.match(logText(server), /"old" makes no new chunks until its generator "layers" is registered/);
      await assert.rejects(universe.getWorld('old').loadChunk(5, 5), /no generator called "layers"/);
      await universe.defaultWorld.loadChunk(20, 0);
      assert.deepEqual([universe.defaultWorld.getHighestBlockY(320, 0), universe.defaultWorld.border.size], [79, 256]);
    });
    await run([layersAt(1)], 50, (universe) =>
      assert.rejects(universe.getWorld('old').loadChunk(5, 5), /version 2 of the generator "layers", and this is 1/),
    );
    await run([layersAt(3)], 50, async (universe) => {
      await universe.getWorld('old').loadChunk(5, 5);
      assert.equal(universe.getWorld('old').getBlock(80, 2, 80).name, 'minecraft:sand');
    });
  });

  it('is pregenerated around the spawn while somebody plays, and only once', async () => {
    const server = await start({
      dir: temporaryFolder(),
      config: { 'worlds.world': { generator: 'overworld', seed: '1' } },
    });
    const ada = await server.join('Ada', { operator: true });
    const finish = (pattern) => server.until(() => ada.messages.some((line) => pattern.test(line)));
    assert.match((await ada.run('world pregenerate world 5')).join(), /Pregenerating 121 chunks of world/);
    await finish(/Finished pregenerating world: 100%, 121 chunks, [1-9]\d+ of them new/);
    await ada.run('world pregenerate world 5');
    await finish(/121 chunks, 0 of them new/);
    assert.equal((await server.get(Universe).defaultWorld.listChunks()).length, 121);
    assert.match((await ada.run('world pregenerate world stop')).join(), /not being pregenerated/);
  });
});
