import assert from 'node:assert/strict';
import { Entities, Events, inject, NaturalSpawnEvent, Plugin, Spawning, Universe } from '@froglight/api';
import { logText, useTestServers } from '../support/test-servers.js';
import { box, memoryWorld } from '../support/worlds.js';

const CENTRE = { x: 8, y: -60, z: 8 };
const ALL = box(-16, -64, -16, 31, 0, 31);

describe('the spawning module', () => {
  const startServer = useTestServers();
  let server, spawning, world, manager;

  before(async () => {
    class Zoo {
      spawning = inject(Spawning);
      enable() {
        spawning = this.spawning;
      }
    }
    const plugins = [Plugin({ id: 'zoo', version: '1.0.0', depends: { spawning: '*' } })(Zoo)];
    server = await startServer({ plugins, config: { 'server.view-distance': 4 } });
  });
  beforeEach(async () => {
    world = await memoryWorld(server, { generator: 'flat' });
    manager = spawning.managerOf(world);
  });
  afterEach(() => server.until(server.get(Universe).removeWorld(world.name)));

  /** How many of each type there are once every cap has been reached. */
  function fillUp() {
    for (let round = 0; round < 10; round++) manager.checkSpawns(CENTRE, 20);
    const counts = {};
    for (const { type } of manager.entities) counts[type] = (counts[type] ?? 0) + 1;
    return counts;
  }

  it('puts animals in plains and forests and frogs in swamps, up to their caps', () => {
    const countsIn = (biome) => {
      world.fillBiome(ALL, biome);
      for (const entity of manager.entities) manager.release(entity);
      return fillUp();
    };
    assert.deepEqual(countsIn('plains'), { cow: 4, sheep: 5, pig: 3, chicken: 4 });
    assert.ok(manager.entities.every(({ position: { x, y, z } }) => y === -60 && Math.hypot(x - 8, z - 8) <= 20));
    assert.deepEqual(countsIn('forest'), { fox: 2, pig: 3, chicken: 4 });
    assert.deepEqual(countsIn('swamp'), { frog: 6 });
    assert.deepEqual(countsIn('desert'), {});
  });

  it('puts monsters in haunted land, more of them at night, and none in peace', async () => {
    world.fillBiome(ALL, 'froglight:haunted');
    assert.deepEqual(fillUp(), { zombie: 5 });
    world.setTime(18_000);
    assert.deepEqual(fillUp(), { zombie: 5, skeleton: 4, cave_spider: 3 });
    world.setGameplay({ difficulty: 'peaceful' });
    await server.until(() => manager.entities.length === 0, 20);
    assert.deepEqual(fillUp(), {});
  });

  it("follows a plugin's rule by time, light and place, and removes its entities with it", async () => {
    world.fillBiome(ALL, 'desert');
    const where = (_, { x }) => x > 8;
    const time = { min: 23_000, max: 500 };
    const rule = spawning.addRule({ name: 'zoo:camels', type: 'camel', cap: 2, biomes: ['desert'], time, where });
    const dark = spawning.addRule({ name: 'zoo:bats', type: 'bat', cap: 1, light: { max: 3 }, worlds: [world.name] });
    assert.deepEqual(fillUp(), {});
    world.setTime(24_100);
    assert.deepEqual(fillUp(), { camel: 2 });
    assert.ok(manager.entities.every(({ position }) => position.x > 8));
    world.fill(box(-16, -56, -16, 31, -56, 31), 'oak_leaves');
    world.setTime(18_000);
    assert.deepEqual(fillUp(), { camel: 2, bat: 1 });
    assert.ok(!spawning.managerOf(server.get(Universe).defaultWorld).rules.includes('zoo:bats'));
    for (const each of [rule, dark]) each.dispose();
    assert.deepEqual(server.get(Entities).find(world), []);
  });

  it('lets a rule replace a default one, and a listener object', () => {
    const rule = spawning.addRule({ name: 'froglight:cow', type: 'cow', cap: 0 });
    server.get(Events).on(NaturalSpawnEvent, (event) => event.type === 'pig' && event.cancel(), { key: world.name });
    assert.deepEqual(fillUp(), { sheep: 5, chicken: 4 });
    rule.dispose();
  });

  it('spawns around players only where asked, out of their sight, and despawns when they leave', async () => {
    const ada = await server.join('Ada');
    await server.until(ada.player.teleport(CENTRE, { world }));
    await server.tick(80);
    assert.deepEqual(manager.entities, []);
    const distances = [];
    const measure = ({ position }) => distances.push(Math.hypot(position.x - CENTRE.x, position.z - CENTRE.z));
    server.get(Events).on(NaturalSpawnEvent, measure, { key: world.name });
    world.setGameplay({ spawning: true });
    await server.until(() => manager.entities.length > 4);
    world.setGameplay({ spawning: false });
    assert.ok(Math.min(...distances) > 24);
    const [pet, ...others] = manager.entities;
    manager.release(pet);
    await server.tick(220);
    assert.equal(manager.entities.length, others.length);
    server.get(Universe).addTicket(world, 0, 0, { radius: 5 });
    await ada.quit();
    await server.until(() => manager.entities.length === 0, 20);
    assert.deepEqual(server.get(Entities).find(world), [pet]);
  });

  it('names what is wrong with a rule, and reports one that cannot spawn only once', () => {
    const good = { name: 'zoo:cats', type: 'cat', cap: 1 };
    assert.throws(() => spawning.addRule({ ...good, cap: undefined }), /"zoo:cats" needs a whole number as its cap/);
    assert.throws(() => spawning.addRule({ ...good, biome: 'plains' }), /cannot have "biome"/);
    assert.throws(() => spawning.addRule({ ...good, light: { max: 16 } }), /light of the spawn rule "zoo:cats"/);
    assert.throws(() => manager.checkSpawns(CENTRE, 500), /from 0 to 128, not 500/);
    const rule = spawning.addRule({ ...good, type: 'unicorn' });
    fillUp();
    assert.equal(logText(server).match(/\[zoo\].*spawn rule zoo:cats/g).length, 1);
    rule.dispose();
  });
});
