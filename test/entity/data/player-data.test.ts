import assert from 'node:assert/strict';
import { Generators, item, Universe } from '@froglight/api';
import { PlayerData } from '../../../src/entity/data/player-data.js';
import { ServerStore } from '../../../src/storage/store/server-store.js';
import { temporaryFolder } from '../../support/temporary-folder.js';
import { logText, useTestServers } from '../../support/test-servers.js';
import { pluginIn } from '../../support/worlds.js';

describe('player data', () => {
  const start = useTestServers();
  let server, store;
  before(async () => {
    server = await start();
    store = server.life.component(ServerStore).local('players');
  });

  it('keeps place, mode and items over a rejoin, and falls back to the default spawn', async () => {
    const universe = server.get(Universe);
    const world = await server.until(universe.createWorld('other', { generator: 'flat', storage: 'memory' }));
    const first = await server.join('Ann');
    const { position: spawn, inventory } = first.player;
    await server.until(first.player.teleport({ x: 100.25, y: 20, z: -7 }, { world, yaw: 45 }));
    first.player.setGameMode('creative');
    first.player.flying = true;
    inventory.heldSlot = 4;
    inventory.setEquipment('main_hand', item('stone', { count: 9 }));
    await first.quit();

    const { player } = await server.join('Ann');
    assert.deepEqual(
      [player.world.name, player.position, player.rotation.yaw],
      ['other', { x: 100.25, y: 20, z: -7 }, 45],
    );
    assert.deepEqual([player.gameMode, player.flying], ['creative', true]);
    assert.equal(String(player.inventory.getEquipment('main_hand')), '9 minecraft:stone');
    player.kick();
    await server.until(universe.removeWorld('other'));
    const third = (await server.join('Ann')).player;
    assert.deepEqual([third.world.name, third.position, third.inventory.get(4).count], ['world', spawn, 9]);
  });

  it('puts somebody who joined while the generator was missing on the ground once it is back', async () => {
    const own = await start({ dir: temporaryFolder(), config: { 'worlds.world.generator': 'layer' } });
    await (await own.join('Ann')).quit();
    pluginIn(own)
      .get(Generators)
      .register('layer', { generate: (chunk) => chunk.fillLayers(0, 0, 'stone') });
    assert.equal((await own.join('Ann')).player.position.y, 1);
  });

  it('is written by /save-all, with added fields and those that nothing claims', async () => {
    const first = await server.join('Bob');
    const { uuid } = first.player;
    await first.quit();
    await store.update(uuid, (record) => ({ ...record, fields: { ...record.fields, gone: 1, lives: 3 } }));
    const lives = new WeakMap();
    server.life.component(PlayerData).addField({
      name: 'lives',
      write: (player) => lives.get(player),
      read: (stored) => (player) => lives.set(player, stored + 1),
    });
    await server.join('Bob');
    await server.run('save-all');
    const { gone, lives: saved } = (await store.get(uuid)).fields;
    assert.deepEqual([gone, saved], [1, 4]);
  });

  it('refuses the login and changes nothing when the data is damaged or newer', async () => {
    const cat = await server.join('Cat');
    await cat.quit();
    const sound = await store.get(cat.player.uuid);
    const inventory = { heldSlot: 0, items: [{ slot: 9, item: { version: 1, type: 'unobtainium', count: 1 } }] };
    const cases = [
      [{ ...sound, version: 2 }, /newer Froglight/],
      [{ ...sound, position: { x: 'a' } }, /Its position/],
      [{ ...sound, fields: { inventory } }, /unobtainium/],
      ['junk', /no format version/],
    ];
    for (const [stored, reason] of cases) {
      await store.set(cat.player.uuid, stored);
      await assert.rejects(server.join('Cat'), /could not be read/);
      assert.match(logText(server), reason);
      assert.deepEqual(await store.get(cat.player.uuid), stored);
    }
  });

  it('keeps what could not be written, for a rejoin and for the next save', async () => {
    const dan = await server.join('Dan');
    dan.player.inventory.set(0, item('emerald'));
    store.set = () => Promise.reject(new Error('The disk is full.'));
    await dan.quit();
    const again = await server.join('Dan');
    assert.equal(again.player.inventory.get(0).type, 'minecraft:emerald');
    await again.quit();
    delete store.set;
    await server.run('save-all');
    assert.match(JSON.stringify(await store.get(dan.player.uuid)), /emerald/);
  });
});
