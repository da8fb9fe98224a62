import assert from 'node:assert/strict';
import {
  AddPlayerToWorldEvent,
  DrainPlayerFromWorldEvent,
  Events,
  item,
  PlayerJoinEvent,
  PlayerLoginEvent,
  Registries,
  Universe,
} from '@froglight/api';
import { Gateway } from '../../../src/client/gateway.js';
import { MemoryClient } from '../../../src/testing/memory-client.js';
import { logText, useTestServers } from '../../support/test-servers.js';
import { assertSeenInPlace, offset, pictureOf } from '../client-picture.js';

const ONLINE = { uuid: '069a79f4-44e9-4726-a5be-fca90e38aaf5', authenticated: true };

describe('joining and quitting', () => {
  const start = useTestServers();
  const namesOf = (server) => server.get(Universe).players.map(({ name }) => name);

  /** Stops a login of the same account where its client would be configured. The result lets it in. */
  async function admit(server, { client: { profile, settings } }) {
    const login = { profile, authenticated: false, hybrid: false, address: '127.0.0.1' };
    const { admission } = await server.until(server.life.component(Gateway).admit(login));
    return async () => {
      const client = new MemoryClient(login, settings);
      admission.enter(client);
      await server.tick();
      return client;
    };
  }

  it('lets a second login replace the first, even on a full server, with its items and no ghost', async () => {
    const server = await start({ config: { 'server.max-players': 2 } });
    const [bob, first] = [await server.join('Bob'), await server.join('Ann')];
    await assert.rejects(server.join('Cat'), /server is full/);
    first.player.inventory.set(3, item('diamond'));
    const second = await server.join('Ann');
    assert.match(first.kickReason, /another location/);
    assert.equal(second.player.inventory.get(3).type, 'minecraft:diamond');
    assert.deepEqual([...pictureOf(bob.client).entities.keys()], [second.player.id]);
    assert.equal(pictureOf(bob.client).listed.size, 2);
    await server.join('ANN');
    assert.deepEqual(namesOf(server), ['Bob', 'ANN']);
  });

  it('lets in only the later of two logins that overlap', async () => {
    const server = await start();
    const ann = await server.join('Ann');
    const [earlier, later] = [await admit(server, ann), await admit(server, ann)];
    assert.deepEqual([(await later()).closed, (await earlier()).closed], [false, true]);
    assert.deepEqual(namesOf(server), ['Ann']);
  });

  it('finds another place for a login whose world went away meanwhile', async () => {
    const server = await start();
    const universe = server.get(Universe);
    const world = await server.until(universe.createWorld('brief', { generator: 'flat', storage: 'memory' }));
    const ann = await server.join('Ann');
    await server.until(ann.player.teleportToSpawn({ world }));
    const enter = await admit(server, ann);
    await server.until(universe.removeWorld('brief'));
    await enter();
    assert.equal(universe.getPlayer('Ann').world.name, 'world');
  });

  it('awaits login listeners, which can refuse or lift the limit, and a refusal displaces nobody', async () => {
    const server = await start({ config: { 'server.max-players': 1 } });
    const ann = await server.join('Ann');
    server.get(Events).on(PlayerLoginEvent, async (event) => {
      await Promise.resolve();
      if (event.profile.name === 'Ann') event.deny('Not twice');
      event.ignoresPlayerLimit = true;
    });
    await assert.rejects(server.join('Ann'), /Not twice/);
    await server.join('Vip');
    assert.deepEqual([ann.player.connected, namesOf(server)], [true, ['Ann', 'Vip']]);
  });

  it('leaves nothing of a player who is kicked by a join listener', async () => {
    const server = await start();
    const bob = await server.join('Bob');
    server.get(Events).on(PlayerJoinEvent, ({ player }) => player.kick('No'));
    await assert.rejects(server.join('Ann'), /No/);
    assert.deepEqual([namesOf(server), pictureOf(bob.client).entities.size], [['Bob'], 0]);
    assert.doesNotMatch(logText(server), /error/);
  });

  it('pairs the events of entering and leaving a world, whenever a listener kicks', async () => {
    const server = await start();
    const bob = await server.join('Bob');
    const events = server.get(Events);
    const seen = [];
    events.on(AddPlayerToWorldEvent, ({ player }) => void seen.push(`add ${player.name}`));
    events.on(DrainPlayerFromWorldEvent, ({ player }) => (seen.push(`drain ${player.name}`), player.kick()));
    events.on(PlayerJoinEvent, ({ player }) => player.name === 'Ann' && player.kick('No'));
    const heard = bob.client.received('message').length;
    await assert.rejects(server.join('Ann'), /No/);
    assert.equal(bob.client.received('message').length, heard);
    const { player } = await server.join('Cid');
    const world = await server.until(
      server.get(Universe).createWorld('other', { generator: 'void', storage: 'memory' }),
    );
    assert.equal(await server.until(player.teleport(player.position, { world })), false);
    assert.deepEqual(seen, ['add Cid', 'drain Cid']);
  });

  it('lets go of a player who has quit', async () => {
    const server = await start();
    await server.join('Bob');
    const visit = async () => {
      const ann = await server.join('Ann');
      await ann.move(offset(ann.player.position, 0.5));
      await ann.chat('bye');
      await ann.quit();
      // The test kit keeps every client, and a client its listener.
      ann.client.listen(undefined);
      return new WeakRef(ann.player);
    };
    const gone = await visit();
    await server.tick(2);
    globalThis.gc();
    assert.equal(gone.deref(), undefined);
  });

  it('tells an offline player from an online one of the same name', async () => {
    const server = await start({ config: { 'auth.mode': 'hybrid' } });
    const [offline, online] = [await server.join('Notch'), await server.join('Notch', ONLINE)];
    await offline.chat('hi');
    assert.equal(online.messages.at(-1), '<-Notch> hi');
    assert.deepEqual(
      [...pictureOf(online.client).listed.values()].map(({ profile }) => profile.name),
      ['-Notch', 'Notch'],
    );
    await server.run('op Notch');
    assert.deepEqual(
      [offline, online].map(({ player }) => player.hasPermission('any')),
      [false, true],
    );
    await assert.rejects(server.join('Notch', { uuid: ONLINE.uuid }), /verified player/);
    await server.join('Sixteen_letters1');
    await server.join('Sixteen_letters2');
    await server.run('kick -Notch');
    assert.deepEqual(namesOf(server), ['Notch', '-Sixteen_lette+1', '-Sixteen_lette+2']);
  });

  it('configures players anew, once, when biomes are added, and loses no chat', async () => {
    const server = await start();
    const [ann, bob] = [await server.join('Ann'), await server.join('Bob')];
    for (const name of ['test:one', 'test:two']) server.get(Registries).registerBiome(name);
    ann.player.sendMessage('meanwhile');
    await server.tick();
    const again = ann.client.updates.slice(ann.client.updates.findLastIndex(({ type }) => type === 'join'));
    assert.equal(ann.client.received('join').length, 2);
    for (const type of ['message', 'commandTree', 'windowItems', 'chunk'])
      assert.ok(
        again.some((u) => u.type === type),
        type,
      );
    assertSeenInPlace(ann.client, bob.player);
    assertSeenInPlace(bob.client, ann.player);
  });
});
