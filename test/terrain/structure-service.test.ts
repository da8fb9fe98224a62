import assert from 'node:assert/strict';
import { Structures, Universe } from '@froglight/api';
import { useTestServers } from '../support/test-servers.js';
import { memoryWorld } from '../support/worlds.js';

describe('structures', () => {
  const start = useTestServers();
  let server, structures, world, ada;
  before(async () => {
    server = await start({ config: { 'worlds.world': { generator: 'overworld', seed: '2' } } });
    [structures, world] = [server.get(Structures), server.get(Universe).defaultWorld];
    ada = await server.join('Ada', { operator: true });
  });

  it('tell which building a position belongs to', async () => {
    const village = await structures.locate(world, 'village', world.spawn);
    for (const building of village.buildings) {
      const { min, max } = building.bounds;
      for (const corner of [min, max]) assert.deepEqual(structures.buildingAt(world, corner), building);
      assert.equal(structures.buildingAt(world, { ...max, y: max.y + 1 }), undefined);
      assert.deepEqual(await structures.buildingsIn(world, building.bounds, 'village'), [building]);
    }
    assert.equal(structures.buildingAt(world, village.position), undefined);
    assert.equal(await structures.locate(await memoryWorld(server), 'village', world.spawn), undefined);
  });

  it('are found by /locate, as biomes are', async () => {
    for (const [asked, biome] of [
      ['swamp', 'minecraft:swamp'],
      ['froglight:haunted', 'froglight:haunted'],
    ]) {
      const [x, y, z] = /at (-?\d+), (\d+), (-?\d+)/
        .exec((await ada.run(`locate biome ${asked}`)).join())
        .slice(1)
        .map(Number);
      await world.loadChunk(x >> 4, z >> 4);
      assert.equal(world.getBiome(x, y, z), biome);
    }
    assert.match((await ada.run('locate structure village')).join(), /nearest village is at .*, 0 blocks away/);
    assert.match((await ada.run('locate biome jungle')).join(), /There is no jungle within 6000 blocks/);
    assert.match((await ada.run('locate biome candy')).join(), /candy/);
    assert.deepEqual(
      server.logs.filter(({ level }) => level === 'error'),
      [],
    );
  });

  it('include dungeons with a ladder down to a chest of loot', async () => {
    const { position, buildings } = await structures.locate(world, 'dungeon', world.spawn);
    const { min, max } = buildings[0].bounds;
    await server.until(server.get(Universe).addTicket(world, min.x >> 4, min.z >> 4, { radius: 1 }).loaded);
    const floor = [];
    for (let x = min.x; x <= max.x; x++) for (let z = min.z; z <= max.z; z++) floor.push({ x, y: min.y + 1, z });
    const [ladder, chest] = ['ladder', 'chest'].map((name) =>
      floor.find(({ x, y, z }) => world.getBlock(x, y, z).is(name)),
    );
    for (let y = ladder.y; y < position.y; y++) assert.ok(world.getBlock(ladder.x, y, ladder.z).is('ladder'));
    const beside = floor.find(
      ({ x, y, z }) => Math.hypot(x - chest.x, z - chest.z) === 1 && world.getBlock(x, y, z).isAir,
    );
    await server.until(ada.player.teleport({ x: beside.x + 0.5, y: beside.y, z: beside.z + 0.5 }));
    await server.tick(5);
    await ada.useBlock(chest);
    const slot = ada.menu.slots.findIndex(Boolean);
    const { type, count } = ada.menu.slots[slot];
    assert.ok(ada.menu.slots.filter(Boolean).length >= 3);
    await ada.clickMenu(slot, 'shift_left');
    assert.deepEqual([ada.player.inventory.count(type), ada.menu.slots[slot]], [count, undefined]);
  });
});
