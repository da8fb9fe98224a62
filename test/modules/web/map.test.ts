import assert from 'node:assert/strict';
import { Portals, Seasons, Structures, Universe, WebMap } from '@froglight/api';
import { eventually } from '../../support/eventually.js';
import { pluginOf } from '../../support/plugin-of.js';
import { logText, useTestServers } from '../../support/test-servers.js';
import { hueOf, WebSite } from '../../support/web-site.js';

describe('the web map', () => {
  const start = useTestServers();
  let server, site, universe, map, world;
  let worlds = 0;

  const soon = (check) =>
    eventually(
      async () => (await server.tick(4), check()),
      () => String(check),
    );
  const hueAt = async (x, z, zoom = 0) => hueOf(await site.pixel(world.name, x, z, zoom));
  const live = (query = '') => site.json(`/api/live?world=${world.name}${query}`);
  const chunksDrawn = async () => {
    // Readings are shared for a moment, so this waits for one that was taken after now.
    const uptime = process.uptime();
    await eventually(async () => (await site.metric('froglight_uptime_seconds')) > uptime);
    return site.metric('froglight_map_chunks_drawn_total');
  };
  async function createWorld(
    options = {},
    chunks = [
      [0, 0],
      [1, 0],
      [-1, -1],
    ],
  ) {
    world = await server.until(
      universe.createWorld(`w${++worlds}`, { generator: 'flat', storage: 'memory', ...options }),
    );
    for (const [x, z] of chunks) await server.until(universe.addTicket(world, x, z).loaded);
    await server.tick(4);
    // The site's thread hears of a world a moment after the game has it.
    if (!options.worldMap) await soon(async () => (await site.get(`/api/live?world=${world.name}`)).status === 200);
  }

  before(async () => {
    const user = pluginOf('user', [WebMap], (given) => void (map = given), { depends: { web: '*' } });
    server = await start({ plugins: [user], config: { web: { enabled: true, port: 0, 'hidden-worlds': ['secret'] } } });
    site = new WebSite(logText(server));
    universe = server.get(Universe);
  });
  beforeEach(() => createWorld());

  it('draws the chunks that exist at every zoom, and generates none', async () => {
    await soon(async () => (await hueAt(3, 3)) === 'green');
    for (const zoom of [0, -1, -2, -3]) {
      assert.deepEqual([await hueAt(-9, -9, zoom), await hueAt(100, 100, zoom)], ['green', 'empty']);
    }
    assert.equal((await site.tile(world.name, 0, 40, 40)).status, 204);
    assert.deepEqual(await site.json(`/api/column?world=${world.name}&x=900&z=0`), {});
    assert.equal((await world.listChunks()).length, 3);
  });

  it('reads again only the chunk that changed, and names only its tile', async () => {
    await soon(async () => (await hueAt(20, 5)) === 'green' && (await hueAt(20, 5, -1)) === 'green');
    const [{ version }, before] = [await live(), await chunksDrawn()];
    world.fill({ min: { x: 20, y: 0, z: 4 }, max: { x: 21, y: 0, z: 5 } }, 'red_wool');
    await soon(async () => (await hueAt(20, 5)) === 'red');
    assert.equal(await hueAt(20, 5, -1), 'red');
    assert.deepEqual((await live(`&since=${version}`)).changed, [{ x: 0, z: 0 }]);
    assert.equal((await chunksDrawn()) - before, 1);
    assert.deepEqual(await site.json(`/api/column?world=${world.name}&x=20&z=5`), { y: 0, biome: 'minecraft:plains' });
  });

  it('shows a change in every world that shares the block', async () => {
    const source = world;
    world = await server.until(universe.shareWorld(source, 'share'));
    await soon(async () => (await hueAt(1, 1)) === 'green');
    source.setBlock(1, 0, 1, 'blue_wool');
    await soon(async () => (await hueAt(1, 1)) === 'blue');
  });

  it("takes the season's colours without reading a chunk again", async () => {
    await soon(async () => (await hueAt(3, 3)) === 'green');
    const [{ version }, before] = [await live(), await chunksDrawn()];
    server.get(Seasons).set(world, 'winter');
    await soon(async () => (await hueAt(3, 3)) === 'white');
    assert.equal((await live(`&since=${version}`)).changed, 'all');
    assert.equal(await chunksDrawn(), before);
  });

  it('marks the spawn, portals and what plugins add', async () => {
    const region = { min: { x: 4, y: 0, z: 4 }, max: { x: 5, y: 2, z: 4 } };
    server.get(Portals).add({ name: 'gate', world: world.name, region, target: { world: 'secret' } });
    const marker = map.addMarker({ world: world.name, position: { x: 1, z: 2 }, label: 'Shop' });
    const places = async () => (await live()).markers.map(({ label, x }) => `${label} ${x}`).join();
    await soon(async () => (await places()) === 'Spawn 0.5,gate 5,Shop 1');
    assert.doesNotMatch(JSON.stringify(await live()), /secret/);
    marker.update({ position: { x: 7, z: 2 } });
    await soon(async () => (await places()).endsWith('Shop 7'));
    marker.dispose();
    await soon(async () => (await places()) === 'Spawn 0.5,gate 5');
    const place = { world: 'w', position: { x: 0, z: 0 }, label: '' };
    map.addMarker({ ...place, color: '#ffaa00' }).dispose();
    assert.throws(() => map.addMarker({ ...place, color: 0xffaa00 }), /must be "#rrggbb"/);
    assert.throws(() => map.addMarker({ world, position: { x: 0, z: 0 }, label: '' }), /must be a name/);
    assert.throws(() => map.addMarker({ world: 'w', position: { x: NaN, z: 0 }, label: '' }), /numbers as its x and z/);
  });

  it('marks a village building once, and only when it has been generated', async () => {
    await createWorld({ generator: 'overworld', seed: 7 }, []);
    const village = await server.until(server.get(Structures).locate(world, 'village', { x: 0, y: 64, z: 0 }));
    const [{ id, bounds }] = village.buildings;
    const [x, z] = ['x', 'z'].map((axis) => Math.floor((bounds.min[axis] + bounds.max[axis] + 1) / 2));
    const marked = () => site.json(`/api/buildings?world=${world.name}&x=${x >> 10}&z=${z >> 10}`);
    assert.deepEqual(await marked(), []);
    await server.until(world.loadChunk(x >> 4, z >> 4));
    await soon(async () => (await marked()).length > 0);
    assert.equal((await marked()).filter((marker) => marker.id === id).length, 1);
    assert.ok((await marked()).length < village.buildings.length);
  });

  it('keeps a hidden player off the map and the status page', async () => {
    const { player } = await server.join('Ghost');
    await server.until(player.teleport({ x: 3, y: 0, z: 3 }, { world }));
    const mentions = async () =>
      (JSON.stringify([await live(), await site.json('/api/status')]).match(/Ghost/g) ?? []).length;
    await soon(async () => (await mentions()) === 2);
    const hiding = map.hidePlayer(player);
    await soon(async () => (await mentions()) === 0);
    hiding.dispose();
    await soon(async () => (await mentions()) === 2);
  });

  it('lets a provider draw a world, which is off the map while that is missing', async () => {
    let color = 0x1020f0;
    await createWorld({ worldMap: 'plan' });
    assert.equal((await site.tile(world.name, 0, 0, 0)).status, 404);
    const provider = map.registerProvider('plan', () =>
      Array.from({ length: 256 }, (_, at) => (at < 16 ? color : undefined)),
    );
    await soon(async () => (await hueAt(5, 0)) === 'blue');
    assert.deepEqual([await site.pixel(world.name, 5, 0), await hueAt(5, 1)], [[0x10, 0x20, 0xf0, 255], 'empty']);
    color = 0xf01010;
    map.refresh(world, { chunkX: 1, chunkZ: 0 });
    await soon(async () => (await hueAt(20, 0)) === 'red');
    assert.equal(await hueAt(5, 0), 'blue');
    map.refresh(world);
    await soon(async () => (await hueAt(5, 0)) === 'red');
    provider.dispose();
    await soon(async () => (await site.tile(world.name, 0, 0, 0)).status === 404);
  });

  it("reports a failing provider as its plugin's, and draws nothing", async () => {
    map.registerProvider('short', () => [1, 2, 3]);
    map.setProvider(world.name, 'short');
    await soon(async () => (await hueAt(3, 3)) === 'empty' && /\[user\].*map provider short/.test(logText(server)));
  });

  it('leaves worlds off the map by setting, by option, by a plugin and when they go', async () => {
    const listed = async () => (await site.json('/api/worlds')).worlds;
    const choice = map.setProvider(world.name, 'none');
    await server.until(universe.createWorld('secret', { generator: 'void', storage: 'memory' }));
    await server.until(universe.createWorld('unseen', { generator: 'void', storage: 'memory', worldMap: 'none' }));
    await soon(async () => !(await listed()).includes(world.name));
    choice.dispose();
    await soon(async () => (await listed()).includes(world.name));
    for (const name of ['secret', 'unseen']) assert.equal((await site.get(`/api/live?world=${name}`)).status, 404);
    await server.until(universe.removeWorld(world.name));
    await soon(async () => !(await listed()).includes(world.name));
  });

  it("ends a plugin's markers and choices with it", async () => {
    map.addMarker({ world: world.name, position: { x: 1, z: 2 }, label: 'Gone' });
    map.setProvider(world.name, 'none');
    await soon(async () => (await site.get(`/api/live?world=${world.name}`)).status === 404);
    await server.run('plugin reload user');
    await soon(async () => (await hueAt(3, 3)) === 'green');
    assert.deepEqual(
      (await live()).markers.map(({ label }) => label),
      ['Spawn'],
    );
  });
});
