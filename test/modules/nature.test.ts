import assert from 'node:assert/strict';
import { join } from 'node:path';
import { BlockChangeEvent, Events, item, NatureChangeEvent, Universe } from '@froglight/api';
import { temporaryFolder } from '../support/temporary-folder.js';
import { useTestServers } from '../support/test-servers.js';
import { createWorld } from '../support/world-files.js';
import { box, loadAround, memoryWorld } from '../support/worlds.js';

/** The first air above the grass of a flat world. */
const Y = -60;
const at = (x, y, z) => ({ x, y, z });

describe('the nature module', () => {
  const startServer = useTestServers();
  let server, world;

  before(async () => {
    server = await startServer({ config: { 'block-ticks': { 'random-speed': 1024, 'max-random': 100_000 } } });
  });
  beforeEach(async () => {
    world = await memoryWorld(server, { generator: 'flat', gameplay: { weatherCycle: false } });
    server.get(Universe).addTicket(world, 0, 0, { radius: 1 });
  });
  afterEach(() => server.until(server.get(Universe).removeWorld(world.name)));

  const nameAt = (x, y, z) => String(world.getBlock(x, y, z)).replace('minecraft:', '');
  const levelsFrom = (y, count) =>
    Array.from({ length: count }, (_, x) => world.getBlock(x, y, 0).properties.level ?? '-').join('');

  it('spreads water seven blocks, and dries it when the source goes', async () => {
    world.setBlock(0, Y, 0, 'water');
    await server.tick(50);
    assert.equal(levelsFrom(Y, 9), '01234567-');
    assert.equal(nameAt(-3, Y, -4), 'water[level=7]');
    world.setBlock(0, Y, 0, 'air');
    await server.tick(60);
    assert.equal(world.fill(box(-9, Y, -9, 9, Y, 9), 'air'), 0);
  });

  it('runs towards a hole, falls into it, and makes a source between two', async () => {
    world.setBlock(3, Y - 1, 0, 'air');
    world.setBlock(0, Y, 0, 'water');
    world.fill(box(0, Y - 1, 9, 2, Y - 1, 9), 'air');
    for (const x of [0, 2]) world.setBlock(x, Y - 1, 9, 'water');
    await server.tick(40);
    assert.deepEqual([levelsFrom(Y, 5), nameAt(-1, Y, 0), nameAt(3, Y - 1, 0)], ['0123-', 'air', 'water[level=8]']);
    assert.equal(nameAt(1, Y - 1, 9), 'water[level=0]');
  });

  it('spreads lava three blocks, and hardens it in water', async () => {
    world.setBlock(0, Y, 0, 'lava');
    await server.tick(130);
    assert.equal(levelsFrom(Y, 5), '0246-');
    world.setBlock(0, Y + 1, 0, 'water');
    await server.tick(20);
    assert.deepEqual([nameAt(0, Y, 0), nameAt(1, Y, 0)], ['obsidian', 'cobblestone']);
  });

  it('flows on into a chunk that loads later', async () => {
    world.setBlock(30, Y, 0, 'water');
    await server.tick(30);
    await world.loadChunk(2, 0);
    await server.until(() => nameAt(34, Y, 0) === 'water[level=4]', 150);
  });

  it('lets a filled column of sand and gravel fall without losing any', async () => {
    world.fill(box(0, Y + 5, 0, 0, Y + 7, 0), 'sand');
    world.setBlock(0, Y + 8, 0, 'gravel');
    await server.tick(40);
    assert.deepEqual(
      [0, 1, 2, 3, 4].map((y) => nameAt(0, Y + y, 0)),
      ['sand', 'sand', 'sand', 'gravel', 'air'],
    );
  });

  it('lets listeners keep water out, and does nothing with the rule off', async () => {
    const guard = (event) => event.position.x > 2 && event.cancel();
    server.get(Events).on(NatureChangeEvent, guard, { key: world.name });
    world.setBlock(0, Y, 0, 'water');
    await server.tick(30);
    assert.equal(levelsFrom(Y, 4), '012-');
    world.setGameplay({ nature: false });
    world.setBlock(12, Y + 3, 12, 'sand');
    await server.tick(10);
    assert.equal(nameAt(12, Y + 3, 12), 'sand');
  });

  it('spreads grass to bare dirt and kills it under a block', async () => {
    world.setBlock(0, Y - 1, 0, 'air');
    world.setBlock(5, Y, 5, 'stone');
    await server.until(() => nameAt(0, Y - 2, 0).startsWith('grass_block') && nameAt(5, Y - 1, 5) === 'dirt', 2401);
    assert.equal(nameAt(1, Y - 2, 0), 'dirt');
  });

  it('lets a player till, sow, fertilise and wait for the harvest', async () => {
    const ada = await server.join('Ada');
    await server.until(ada.player.teleport(at(0.5, Y, 0.5), { world }));
    const { inventory } = ada.player;
    const use = (stack, position) => (inventory.set(0, stack), ada.useBlock(position));
    world.setBlock(4, Y - 1, 0, 'water');
    await use(item('iron_hoe'), at(2, Y - 1, 0));
    assert.deepEqual([world.getBlock(2, Y - 1, 0).name, inventory.get(0).damage], ['minecraft:farmland', 1]);
    await use(item('wheat_seeds'), at(2, Y - 1, 0));
    await use(item('bone_meal', { count: 2 }), at(2, Y, 0));
    assert.ok(Number(world.getBlock(2, Y, 0).properties.age) >= 2);
    assert.equal(inventory.get(0).count, 1);
    await server.until(() => nameAt(2, Y, 0) === 'wheat[age=7]' && nameAt(2, Y - 1, 0) === 'farmland[moisture=7]');
    await ada.useBlock(at(2, Y, 0));
    assert.equal(inventory.get(0).count, 1);
    await ada.useBlock(at(-2, Y - 1, 0));
    assert.deepEqual([nameAt(-2, Y, 0), inventory.get(0)], ['short_grass', undefined]);
    await ada.quit();
  });

  it('grows trees where there is room, bears melons, and dries bare farmland', async () => {
    world.setBlock(0, Y, 0, 'birch_sapling');
    world.setBlock(10, Y, 10, 'oak_sapling');
    world.setBlock(10, Y + 2, 10, 'glass');
    for (const x of [-8, -12]) world.setBlock(x, Y - 1, -8, 'farmland');
    world.setBlock(-8, Y, -8, 'melon_stem');
    await server.until(() => nameAt(0, Y, 0) === 'birch_log[axis=y]' && nameAt(-8, Y, -8).startsWith('attached_melon'));
    await server.until(
      () => nameAt(10, Y, 10) === 'oak_sapling[stage=1]' && !nameAt(-12, Y - 1, -8).startsWith('farmland'),
    );
    assert.equal(world.getBlock(0, world.getHighestBlockY(0, 0), 0).name, 'minecraft:birch_leaves');
    const beside = [
      box(-9, Y, -8, -9, Y, -8),
      box(-7, Y, -8, -7, Y, -8),
      box(-8, Y, -9, -8, Y, -9),
      box(-8, Y, -7, -8, Y, -7),
    ];
    assert.equal(beside.filter((each) => world.fill(each, 'air', { replace: 'melon' })).length, 1);
    assert.equal(nameAt(-8, Y, -8), 'melon_stem[age=7]');
  });

  it('changes nothing in a flat or generated world at rest', async () => {
    const generated = await memoryWorld(server, { generator: 'overworld', seed: 1 });
    await loadAround(generated, 3);
    const changes = [];
    for (const { name } of [world, generated])
      server.get(Events).on(BlockChangeEvent, (event) => changes.push(event), { key: name });
    await server.tick(100);
    assert.deepEqual(changes, []);
  });

  it('is off in an imported map unless asked, as are spawning and the seasons', async () => {
    const dir = temporaryFolder({ 'worlds/.keep': '' });
    for (const name of ['kept', 'asked']) await (await createWorld(join(dir, 'worlds', `${name}.frog`))).close();
    const stored = await startServer({ dir, config: { 'worlds.asked.nature': true } });
    const rulesOf = (name) => {
      const { nature, spawning, seasonCycle } = stored.get(Universe).getWorld(name).gameplay;
      return [nature, spawning, seasonCycle];
    };
    stored.get(Universe).getWorld('kept').setTime(5);
    await stored.restart();
    assert.deepEqual(['kept', 'asked', 'world'].map(rulesOf), [
      [false, false, false],
      [true, false, false],
      [true, false, true],
    ]);
  });
});
