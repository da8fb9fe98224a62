import assert from 'node:assert/strict';
import {
  BiomeLookChangeEvent,
  BiomeLooks,
  Events,
  inject,
  Plugin,
  SeasonChangeEvent,
  Seasons,
  Universe,
} from '@froglight/api';
import { temporaryFolder } from '../support/temporary-folder.js';
import { useTestServers } from '../support/test-servers.js';

const DAY = 24_000;

/** The biome at the bottom of each chunk, as the client would have it. */
function biomesSeenBy({ client }) {
  const seen = new Map();
  for (const update of client.updates) {
    if (update.type === 'chunk')
      seen.set(`${update.chunk.x} ${update.chunk.z}`, update.chunk.sections[0].biomes.palette[0]);
    if (update.type === 'biomes') seen.set(`${update.x} ${update.z}`, update.sections[0].palette[0]);
  }
  return [...new Set(seen.values())].sort();
}

describe('the seasons module', () => {
  const startServer = useTestServers();

  async function start(options = {}) {
    const given = { heard: [] };
    @Plugin({ id: 'almanac', version: '1.0.0', depends: { seasons: '*' } })
    class Almanac {
      seasons = inject(Seasons);
      events = inject(Events);
      enable() {
        given.seasons = this.seasons;
        this.events.on(SeasonChangeEvent, (event) =>
          given.heard.push(`${event.world.name}: ${event.previous} to ${event.season}`),
        );
      }
    }
    const server = await startServer({ plugins: [Almanac], ...options });
    return Object.assign(given, { server, universe: server.get(Universe), world: server.get(Universe).defaultWorld });
  }

  it('goes through the year with the clock, and not back with it', async () => {
    const { server, world, seasons, heard } = await start({ config: { 'modules.seasons.days-per-season': 2 } });
    for (const day of [2, 4, 6, 8]) {
      world.setTime(day * DAY - 10);
      await server.tick(30);
    }
    const changes = ['spring to summer', 'summer to autumn', 'autumn to winter', 'winter to spring'];
    assert.deepEqual(
      heard,
      changes.map((change) => `world: ${change}`),
    );
    await server.run('time add 72000');
    assert.equal(seasons.get(world), 'summer');
    await server.run('time set day');
    assert.deepEqual(await server.run('season'), ['The season in world is summer, day 2 of 2.']);
    world.setGameplay({ seasonCycle: false });
    world.setTime(50 * DAY);
    assert.equal(seasons.get(world), 'summer');
  });

  it('recolours what players have and what they get later, and changes nothing stored', async () => {
    const { server, world, seasons } = await start();
    const ada = await server.join('Ada', { operator: true });
    await server.tick(20);
    world.fillBiome({ min: { x: 0, y: -64, z: 0 }, max: { x: 15, y: 319, z: 15 } }, 'desert');
    let lookChanges = 0;
    server.get(Events).on(BiomeLookChangeEvent, () => lookChanges++);
    assert.deepEqual(await ada.run('season set winter'), ['The season in world is now winter.']);
    const bob = await server.join('Bob');
    await server.tick(20);
    for (const each of [ada, bob])
      assert.deepEqual(biomesSeenBy(each), ['froglight:winter_plains', 'minecraft:desert']);
    assert.equal(world.getBiome(-5, -60, -5), 'minecraft:plains');
    assert.ok(server.get(BiomeLooks).get(world, 'minecraft:plains').temperature < 0.15);
    assert.deepEqual(server.get(BiomeLooks).get(world, 'minecraft:desert'), { name: 'minecraft:desert' });
    assert.ok(ada.client.received('weather').at(-1).rain > 0);

    seasons.set(world, 'spring');
    await server.tick(3);
    for (const each of [ada, bob]) assert.deepEqual(biomesSeenBy(each), ['minecraft:desert', 'minecraft:plains']);
    assert.equal(lookChanges, 2);
    assert.throws(() => seasons.set(world, 'monsoon'), /one of spring, summer, autumn, winter, not "monsoon"/);
  });

  it('gives worlds that share blocks a season each, and one packet where they agree', async () => {
    const { server, universe, world, seasons } = await start();
    const [second, third] = [await universe.shareWorld(world, 'second'), await universe.shareWorld(world, 'third')];
    seasons.set(second, 'autumn');
    seasons.set(third, 'autumn');
    const players = [await server.join('Ada'), await server.join('Bob'), await server.join('Cy')];
    await server.tick(20);
    for (const [index, target] of [second, third].entries()) {
      players[index].client.updates.length = 0;
      await server.until(players[index].player.teleportToSpawn({ world: target }));
    }
    await server.tick(20);
    assert.deepEqual(players.map(biomesSeenBy), [
      ['froglight:autumn_plains'],
      ['froglight:autumn_plains'],
      ['minecraft:plains'],
    ]);
    const origin = ({ client }) => client.received('chunk').findLast(({ chunk }) => chunk.x === 0 && chunk.z === 0);
    assert.equal(origin(players[0]), origin(players[1]));
  });

  it('spreads a change over ticks', async () => {
    const { server, world, seasons } = await start({ config: { 'server.view-distance': 5 } });
    const ada = await server.join('Ada');
    await server.until(() => ada.client.received('chunk').length > 100);
    seasons.set(world, 'summer');
    await server.tick();
    assert.deepEqual(biomesSeenBy(ada), ['froglight:summer_plains', 'minecraft:plains']);
    await server.tick(3);
    assert.deepEqual(biomesSeenBy(ada), ['froglight:summer_plains']);
  });

  it('keeps the season over a restart, without announcing it again', async () => {
    const given = await start({ dir: temporaryFolder() });
    await given.server.run('season set autumn world');
    await given.server.restart();
    assert.equal(given.seasons.get(given.server.get(Universe).defaultWorld), 'autumn');
    assert.deepEqual(given.heard, ['world: spring to autumn']);
  });
});
