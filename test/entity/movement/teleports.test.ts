import assert from 'node:assert/strict';
import {
  AddPlayerToWorldEvent,
  DrainPlayerFromWorldEvent,
  Events,
  PlayerTeleportEvent,
  Universe,
} from '@froglight/api';
import { useTestServers } from '../../support/test-servers.js';
import { assertSeenInPlace, offset, pictureOf } from '../client-picture.js';

describe('teleports', () => {
  const start = useTestServers();
  let server, universe, events;
  const create = (name, options) =>
    server.until(universe.createWorld(name, { generator: 'flat', storage: 'memory', ...options }));
  before(async () => {
    server = await start();
    [universe, events] = [server.get(Universe), server.get(Events)];
  });

  it('crosses worlds with events, effects, the mode of the world and no ghost', async () => {
    const world = await create('studio', { gameplay: { gameMode: 'creative' } });
    const [ann, bob] = [await server.join('Ann'), await server.join('Bob')];
    const heard = [];
    const listeners = [DrainPlayerFromWorldEvent, AddPlayerToWorldEvent].map((type) =>
      events.on(type, (event) => heard.push(`${type.name} ${event.key} ${event.player.world.name}`)),
    );
    const home = ann.player.position;
    assert.equal(
      await server.until(ann.player.teleport(home, { world, pitch: 200, particles: true, sound: true })),
      true,
    );
    assert.deepEqual(heard, ['DrainPlayerFromWorldEvent world world', 'AddPlayerToWorldEvent studio studio']);
    assert.deepEqual([ann.player.gameMode, ann.player.rotation.pitch, world.players], ['creative', 90, [ann.player]]);
    for (const { client } of [ann, bob]) {
      assert.deepEqual(
        [pictureOf(client).entities.size, client.received('sound').length, client.received('particles').length],
        [0, 1, 1],
      );
    }
    await server.until(ann.player.teleport(home, { world: universe.defaultWorld }));
    assert.equal(ann.player.gameMode, 'survival');
    assertSeenInPlace(bob.client, ann.player);
    for (const listener of listeners) listener.dispose();
  });

  it('can be redirected, cancelled or overtaken, and names bad input', async () => {
    const { player } = await server.join('Cat');
    const home = player.position;
    const results = [player.teleport(offset(home, 5000)), player.teleport(offset(home, 2))];
    assert.deepEqual(await server.until(Promise.all(results)), [false, true]);
    const listener = events.on(PlayerTeleportEvent, (event) => {
      if (event.to.position.x > 50) event.cancel();
      else event.to = { ...event.to, position: offset(home, 7) };
    });
    assert.equal(await server.until(player.teleport(offset(home, 60))), false);
    await server.until(player.teleport(home));
    listener.dispose();
    assert.deepEqual(player.position, offset(home, 7));
    await assert.rejects(player.teleport({ x: 0, y: NaN, z: 0 }), /0, NaN, 0/);
    await assert.rejects(player.teleport(home, { particles: 'glitter' }), /glitter/);
    await assert.rejects(player.teleport(home, { world: 'studio' }), /world/i);
  });

  it('drains a world that is removed, whatever listeners say, and lets nobody in', async () => {
    const world = await create('doomed');
    const { player } = await server.join('Dan');
    await server.until(player.teleportToSpawn({ world }));
    const listener = events.on(PlayerTeleportEvent, (event) => event.cancel());
    await server.until(universe.removeWorld('doomed'));
    listener.dispose();
    assert.equal(player.world.name, 'world');
    assert.equal(await server.until(player.teleport(player.position, { world })), false);
  });

  it('turns a spawn in rock, over lava or in the void into the nearest safe spot', async () => {
    const world = await create('rough', { generator: 'void' });
    const { player } = await server.join('Eve');
    await server.until(world.loadChunk(6, 6));
    await server.until(world.loadChunk(7, 6));
    world.fill({ min: { x: 100, y: 10, z: 100 }, max: { x: 102, y: 14, z: 102 } }, 'stone');
    world.setBlock(102, 15, 101, 'lava');
    const arrival = async (spawn) => {
      world.setSpawn(spawn);
      await server.until(player.teleportToSpawn({ world }));
      return Object.values(player.position);
    };
    assert.deepEqual(await arrival({ x: 100.7, y: 15, z: 100.2 }), [100.7, 15, 100.2]);
    assert.deepEqual(await arrival({ x: 100.7, y: 90, z: 100.2 }), [100.7, 15, 100.2]);
    assert.deepEqual(await arrival({ x: 101.5, y: 11, z: 101.5 }), [101.5, 15, 101.5]);
    assert.deepEqual(await arrival({ x: 102.5, y: 17, z: 101.3 }), [102.5, 15, 100.5]);
    assert.deepEqual(await arrival({ x: 120.5, y: -200, z: 100.5 }), [102.5, 15, 100.5]);
  });
});
