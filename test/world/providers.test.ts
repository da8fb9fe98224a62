import assert from 'node:assert/strict';
import { block, Registries, Universe, WorldProviders } from '@froglight/api';
import { GameRegistries } from '../../src/data/registries.js';
import { logText, useTestServers } from '../support/test-servers.js';
import { box, memoryWorld, pluginIn, UNTIL_UNLOADED } from '../support/worlds.js';

describe("a plugin's providers", () => {
  const start = useTestServers();
  let server;
  let universe;
  before(async () => {
    server = await start();
    universe = server.get(Universe);
  });

  it('store chunks, which stay unsaved while the storage fails or is missing', async () => {
    const stored = new Map();
    let full = true;
    const storage = {
      load: async (world, x, z) => stored.get(`${world} ${x} ${z}`),
      async save(world, x, z, data) {
        if (full) throw new Error('No space left');
        stored.set(`${world} ${x} ${z}`, data);
      },
    };
    const first = pluginIn(server);
    first.get(WorldProviders).registerStorage('map', storage);
    const world = await first.get(Universe).createWorld('kept', { generator: 'void', storage: 'map' });
    await world.loadChunk(0, 0);
    world.setBlock(1, 1, 1, 'stone');
    const answer = (await server.run('save-all')).join('\n');
    assert.match(answer, /chunk storage "map" failed: No space left/);
    assert.doesNotMatch(answer, /Saved/);
    await server.tick(UNTIL_UNLOADED);
    assert.equal(world.isChunkLoaded(0, 0), true);

    first.disable();
    full = false;
    await assert.rejects(world.save(), /no chunk storage called "map"/);
    await assert.rejects(world.loadChunk(1, 0), /no chunk storage called "map"/);
    pluginIn(server).get(WorldProviders).registerStorage('map', storage);
    await server.until(() => !world.isChunkLoaded(0, 0));
    assert.deepEqual([...stored.keys()], ['kept 0 0']);
    await world.loadChunk(0, 0);
    assert.equal(world.getBlock(1, 1, 1), block('stone'));
  });

  it('choose spawns and rules, and keep resources', async () => {
    const plugin = pluginIn(server);
    const providers = plugin.get(WorldProviders);
    const shelf = new Map();
    providers.registerSpawn('by-name', (_, { name }) => ({
      x: name === 'Bad' ? NaN : name.length,
      y: 5,
      z: 0,
      yaw: 90,
    }));
    const rules = providers.registerGameplay('calm', () => ({ pvp: false }));
    providers.registerResources('shelf', {
      load: async (_, name) => shelf.get(name),
      save: async (_, name, data) => void shelf.set(name, data),
    });
    const world = await memoryWorld(server, {
      spawn: 'by-name',
      gameplay: 'calm',
      resources: 'shelf',
      worldMap: 'plan',
    });
    assert.deepEqual(await world.spawnFor({ name: 'Alex' }), { x: 4, y: 5, z: 0, yaw: 90, pitch: 0 });
    assert.equal(await world.spawnFor({ name: 'Bad' }), world.spawn);
    assert.match(plugin.log.text, /spawn provider by-name.*NaN/);
    await world.resources.set('note', Uint8Array.of(3));
    assert.deepEqual([world.gameplay.pvp, world.worldMap, shelf.get('note')], [false, 'plan', Uint8Array.of(3)]);
    rules.dispose();
    providers.registerGameplay('calm', () => ({ difficulty: 'peaceful' }));
    assert.deepEqual([world.gameplay.pvp, world.gameplay.difficulty], [true, 'peaceful']);
  });

  it('answer for the blocks of a world type', async () => {
    const providers = pluginIn(server).get(WorldProviders);
    const board = new Map([['0 0', 'gold_block']]);
    const getBlock = (_, x, _y, z) => board.get(`${x} ${z}`);
    const setBlock = (_, x, _y, z, state) => board.set(`${x} ${z}`, state.name);
    providers.registerType('board', { minY: 0, maxY: 0, getBlock, setBlock, getBiome: () => 'swamp' });
    providers.registerType('picture', { minY: 0, maxY: 0, getBlock });
    const world = await memoryWorld(server, { type: 'board' });
    world.fill(box(1, 0, 0, 2, 0, 0), 'stone');
    assert.deepEqual(
      [world.getBlock(0, 0, 0), board.get('2 0'), world.getBiome(3, 9, 3)],
      [block('gold_block'), 'minecraft:stone', 'minecraft:swamp'],
    );
    board.set('0 0', 'glowstone');
    await providers.refreshChunk(world, 0, 0);
    assert.deepEqual([world.getLight(-1, 0, 0, 'block'), board.get('0 0')], [14, 'glowstone']);
    const picture = await memoryWorld(server, { type: 'picture' });
    assert.equal(picture.gameplay.readOnly, true);
    assert.throws(() => picture.setBlock(0, 0, 0, 'air'), /takes no changes/);
  });

  it('add biomes and dimension types, which a reload does not teach again', async () => {
    const register = (plugin) => {
      plugin.get(Registries).registerBiome('test:dust', { fogColor: '#333333' });
      plugin.get(Registries).registerDimensionType('test:moon', { minY: 0, height: 32, hasSkyLight: false });
    };
    const first = pluginIn(server);
    register(first);
    const world = await memoryWorld(server, { dimension: 'test:moon', generator: 'flat' });
    world.fillBiome(box(0, 0, 0, 0, 0, 0), 'test:dust');
    assert.deepEqual(
      [world.getBlock(0, 0, 0), world.getLight(0, 9, 0), world.getBiome(0, 0, 0)],
      [block('bedrock'), 0, 'test:dust'],
    );
    assert.throws(() => world.setBlock(0, 32, 0, 'stone'), /0 to 31/);
    const { revision } = server.life.component(GameRegistries);
    first.disable();
    await assert.rejects(universe.createWorld('late', { dimension: 'test:moon' }), /no dimension type/);
    register(pluginIn(server));
    assert.equal(server.life.component(GameRegistries).revision, revision);
    assert.throws(() => first.get(Registries).registerBiome('plains'), /namespace of your own/);
    assert.doesNotMatch(logText(server), /A step of the tick failed/);
  });
});
