import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { block, ChunkSaveEvent, Events, Registries, Schematics, Store, Universe, WorldProviders } from '@froglight/api';
import { Saves } from '../../src/world/saves.js';
import { describeWithShared, sharedPath } from '../support/shared-material.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { logText, useTestServers } from '../support/test-servers.js';
import { pluginIn, UNTIL_UNLOADED } from '../support/worlds.js';

function fingerprint(folder, pattern = /./) {
  const files = readdirSync(folder, { recursive: true }).filter(
    (file) => pattern.test(file) && statSync(join(folder, file)).isFile(),
  );
  return files.sort().map(
    (file) =>
      `${file} ${createHash('sha1')
        .update(readFileSync(join(folder, file)))
        .digest('hex')}`,
  );
}

describe('stored worlds', () => {
  const start = useTestServers();

  it('come back with their blocks and configuration, and are not written by being looked at', async () => {
    const dir = temporaryFolder({ 'worlds/broken.frog': 'not a database, and long enough to be looked at' });
    const server = await start({ dir });
    const plugin = pluginIn(server);
    plugin.get(Registries).registerDimensionType('test:low', { minY: 0, height: 64 });
    const options = { generator: 'flat', seed: 42, dimension: 'test:low', gameplay: { pvp: false }, worldMap: 'plan' };
    const made = await plugin.get(Universe).createWorld('hub', options);
    await made.loadChunk(0, 0);
    server
      .get(Events)
      .on(ChunkSaveEvent, ({ world }) => world.setChunkData(0, 0, 'test:late', Uint8Array.of(9)), { key: 'hub' });
    made.setBlock(1, 10, 1, 'stone', { nbt: { owner: 'Alex' } });
    made.setGenerator('void');
    made.setBorder({ size: 50 });
    await made.resources.set('test:note', Uint8Array.of(1));
    await server.run('world setspawn hub 1 11 1');
    assert.deepEqual(await server.run('save-all'), ['Saved the game']);
    await server.stop();

    const before = fingerprint(join(dir, 'worlds'));
    await server.start();
    assert.match(logText(server), /"broken" was not loaded/);
    const world = await pluginIn(server).get(Universe).createWorld('hub', { generator: 'flat' });
    await Promise.all([world.loadChunk(0, 0), world.loadChunk(1, 0)]);
    const { seed, generator, dimension, gameplay, worldMap, spawn, border } = world;
    assert.deepEqual(
      [seed, generator, dimension.height, gameplay.pvp, worldMap, spawn.y, border.size],
      [42, 'void', 64, false, 'plan', 11, 50],
    );
    assert.deepEqual([world.getBlock(0, 0, 0), world.getBlockNbt(1, 10, 1)], [block('bedrock'), { owner: 'Alex' }]);
    assert.deepEqual(
      [world.getChunkData(0, 0, 'test:late'), await world.resources.get('test:note')],
      [Uint8Array.of(9), Uint8Array.of(1)],
    );
    await server.tick(50);
    await server.stop();
    assert.deepEqual(fingerprint(join(dir, 'worlds')), before);
  });

  it("remember their options and state on a plugin's storage too", async () => {
    const stored = new Map();
    const server = await start({ dir: temporaryFolder() });
    const enable = () => {
      const plugin = pluginIn(server);
      plugin.get(WorldProviders).registerStorage('map', {
        load: async (_, x, z) => stored.get(`${x} ${z}`),
        save: async (_, x, z, data) => void stored.set(`${x} ${z}`, data),
      });
      return plugin.get(Universe);
    };
    const made = await enable().createWorld('kept', { generator: 'flat', storage: 'map', gameplay: { pvp: false } });
    await made.loadChunk(0, 0);
    made.setBlock(1, 1, 1, 'stone');
    made.setBorder({ size: 50 });
    const { seed } = made;
    await server.stop();

    await server.start();
    await assert.rejects(server.get(Universe).loadWorld('kept'), /no world called/);
    const universe = enable();
    for (const open of [() => universe.createWorld('kept', { storage: 'map' }), () => universe.loadWorld('kept')]) {
      const world = await open();
      await world.loadChunk(0, 0);
      assert.deepEqual(
        [world.seed, world.generator, world.gameplay.pvp, world.border.size, world.getBlock(1, 1, 1)],
        [seed, 'flat', false, 50, block('stone')],
      );
      await universe.unloadWorld('kept');
    }
  });

  it('keep their seed, and say so when another is set', async () => {
    const dir = temporaryFolder();
    const first = await start({ dir, config: { 'worlds.world.seed': '1' } });
    await first.restart();
    assert.doesNotMatch(logText(first), /seed/);
    await first.stop();
    const second = await start({ dir, config: { 'worlds.world.seed': '2' } });
    assert.equal(second.get(Universe).defaultWorld.seed, 1);
    assert.match(logText(second), /worlds.world.seed is ignored/);
  });

  it('do not show their later changes to a copy, even after being unloaded and loaded again', async () => {
    const server = await start({ dir: temporaryFolder() });
    const universe = server.get(Universe);
    const source = await universe.createWorld('map', { generator: 'void' });
    await source.loadChunk(0, 0);
    source.setBlock(0, 0, 0, 'stone');
    await server.tick(UNTIL_UNLOADED);
    assert.equal(source.isChunkLoaded(0, 0), false);
    const copy = await universe.copyWorld(source, 'copy');
    await universe.unloadWorld('map');
    const again = await universe.loadWorld('map');
    await again.loadChunk(0, 0);
    again.setBlock(0, 0, 0, 'sand');
    await universe.removeWorld('map');
    await server.tick(UNTIL_UNLOADED);
    await copy.loadChunk(0, 0);
    assert.equal(copy.getBlock(0, 0, 0), block('stone'));
    await universe.removeWorld('copy');
    const last = await universe.loadWorld('map');
    assert.equal((await last.peekChunk(0, 0)).getBlock(0, 0, 0), block('sand'));
  });

  it('keep trying to save what was changed before they were made read-only', async () => {
    const stored = new Set();
    let full = true;
    const server = await start();
    const plugin = pluginIn(server);
    plugin.get(WorldProviders).registerStorage('disk', {
      load: async () => undefined,
      async save(_, x, z) {
        if (full) throw new Error('The disk is full.');
        stored.add(`${x} ${z}`);
      },
    });
    const world = await plugin.get(Universe).createWorld('done', { generator: 'void', storage: 'disk' });
    await Promise.all([world.loadChunk(0, 0), world.loadChunk(5, 5)]);
    world.setBlock(1, 1, 1, 'stone');
    world.setGameplay({ readOnly: true });
    await assert.rejects(world.save(), /disk is full/);
    world.setBlock(81, 1, 81, 'stone');
    full = false;
    await world.save();
    assert.deepEqual([...stored], ['0 0']);
  });

  it('are not called saved while a write to the store is under way', async () => {
    const server = await start({ dir: temporaryFolder() });
    await server.run('save-all');
    let written = 0;
    for (let count = 0; count < 20; count++)
      server
        .get(Store)
        .set('coins', count)
        .then(() => written++);
    await server.life.component(Saves).saveAll();
    assert.equal(written, 20);
  });

  describeWithShared('that were imported', () => {
    it('stay byte for byte the same unless changed, and a damaged chunk is never replaced', async () => {
      const dir = temporaryFolder();
      const worlds = join(dir, 'worlds');
      mkdirSync(worlds);
      writeFileSync(join(worlds, 'small.polar'), readFileSync(sharedPath('samples/polar/v3-blocksumo.polar')));
      writeFileSync(join(worlds, 'locked.polar'), readFileSync(sharedPath('samples/polar/v3-blocksumo.polar')));
      const region = readFileSync(
        sharedPath('samples/anvil/skywars-26.1.1/dimensions/minecraft/overworld/region/r.0.0.mca'),
      );
      mkdirSync(join(worlds, 'torn/region'), { recursive: true });
      writeFileSync(join(worlds, 'torn/region/r.0.0.mca'), region.fill(0x55, 8192 + 20));
      const before = fingerprint(worlds);
      const config = {
        'worlds.locked.read-only': true,
        'worlds.small.generator': 'flat',
        'worlds.torn.generator': 'flat',
      };
      const server = await start({ dir, config });
      const [small, locked, torn] = ['small', 'locked', 'torn'].map((name) => server.get(Universe).getWorld(name));

      const { x, y, z } = await small.spawnFor({ name: 'Alex' });
      await Promise.all([
        small.loadChunk(x >> 4, z >> 4),
        small.loadChunk(90, 90),
        locked.loadChunk(0, 0),
        torn.loadChunk(1, 0),
      ]);
      assert.deepEqual([small.getBlock(x, y - 1, z).isAir, small.getLight(x, y, z, 'sky')], [false, 15]);
      locked.setBlock(0, 0, 0, 'gold_block');
      await assert.rejects(torn.loadChunk(0, 0), /r\.0\.0\.mca/);
      assert.match(logText(server), /world "torn" was not loaded.*r\.0\.0\.mca/);
      // As when a barrel is opened and closed: it ends as it was, so what lies past the edge is still not kept.
      const ground = small.getBlock(x, y - 1, z);
      for (const state of ['gold_block', ground]) small.setBlock(x, y - 1, z, state, { updateNeighbors: false });
      await server.run('save-all');
      await small.loadChunk(91, 91);
      await server.run('save-all');
      assert.deepEqual(fingerprint(worlds, /^(?!world\.)/), before);

      const house = await server.get(Schematics).load(sharedPath('samples/schem/smallhouse1-v2.schem'));
      assert.ok((await server.until(small.paste(house, { x: 300, y: 50, z: 300 }))) > 100);
      await server.stop();
      const changed = fingerprint(worlds, /^(?!world\.)/).filter((line) => !before.includes(line));
      assert.deepEqual(
        changed.map((line) => line.split(' ')[0]),
        ['small.polar', 'small.polar.orig'],
      );
    });
  });
});
