import assert from 'node:assert/strict';
import { Achievements, Commands, Events, item, Network, PlayerJoinEvent, PlayerQuitEvent } from '@froglight/api';
import { Statistics, Store, Universe } from '@froglight/api';
import pg from 'pg';
import { startCuttableRelay } from '../support/cuttable-relay.js';
import { eventually } from '../support/eventually.js';
import { createDatabase, networkSettings, sql } from '../support/postgres.js';
import { useSocketServers } from '../support/socket-servers.js';

const diamonds = (server, name) => server.player(name).inventory.count('diamond');
const give = (server, name, count) => server.player(name).inventory.add(item('diamond', { count }));
const run = (server, line) => server.get(Commands).run(server.get(Commands).console, line);

describe('a player who moves between servers', () => {
  const start = useSocketServers();
  let url, relay, a, b;
  const member = (name, config = {}) => start({ ...networkSettings(url, name), ...config });
  const move = (client, to) => (client.socket.destroy(), to.connect().join(client.name));
  before(async () => {
    url = await createDatabase();
    relay = await startCuttableRelay(url);
    [a, b] = await Promise.all([member('a', { 'database.url': relay.url }), member('b')]);
  });

  it('brings what they carry and their game mode, and finds their place on each server again', async () => {
    let client = await a.connect().join('Alice');
    const spawn = a.player('Alice').position;
    const far = { ...spawn, x: 100.5 };
    await a.player('Alice').teleport(far);
    a.player('Alice').setGameMode('adventure');
    give(a, 'Alice', 3);
    client = await move(client, b);
    assert.deepEqual([diamonds(b, 'Alice'), b.player('Alice').gameMode], [3, 'adventure']);
    assert.deepEqual(b.player('Alice').position, spawn);
    give(b, 'Alice', 4);
    await move(client, a);
    assert.deepEqual([diamonds(a, 'Alice'), a.player('Alice').position], [7, far]);
  });

  it("leaves a world's own game mode behind", async () => {
    const options = { generator: 'flat', storage: 'memory', gameplay: { gameMode: 'creative' } };
    const world = await a.get(Universe).createWorld('plots', options);
    let client = await a.connect().join('Bob');
    await a.player('Bob').teleportToSpawn({ world });
    client = await move(client, b);
    assert.equal(b.player('Bob').gameMode, 'survival');
    await move(client, a);
    assert.deepEqual([a.player('Bob').world.name, a.player('Bob').gameMode], ['plots', 'creative']);
  });

  it('is let in by the new server before the old one is left, as a proxy needs', async () => {
    const old = await a.connect().join('Carol');
    const success = (params, client) => {
      give(a, 'Carol', 2);
      old.socket.destroy();
      client.answer('success', params);
    };
    await b.connect({ on: { success } }).join('Carol');
    assert.deepEqual([diamonds(b, 'Carol'), old.reason], [2, '']);
  });

  it('is taken off the old server if they are still there', async () => {
    const old = await a.connect().join('Dave');
    give(a, 'Dave', 6);
    await b.connect().join('Dave');
    assert.match(await old.ended(), /another location/);
    assert.equal(diamonds(b, 'Dave'), 6);
  });

  it("joins only when the old server's plugins, statistics and achievements have saved", async () => {
    await a.connect().join('Erin');
    const erin = a.player('Erin');
    const tree = { title: 'Trip', description: 'Go', icon: 'map' };
    for (const server of [a, b]) {
      server.get(Achievements).define({ ...tree, achievements: [{ ...tree, id: 'far', goal: 10 }] });
    }
    const { id } = a.get(Achievements).list().at(-1);
    a.get(Statistics).add(erin, 'jump', 12);
    a.get(Achievements).advance(erin, id, 4);
    let requests = 0;
    const watcher = new pg.Client(url).on('notification', () => requests++);
    await watcher.connect();
    await watcher.query('LISTEN froglight_all');
    const quitting = a.get(Events).on(PlayerQuitEvent, async () => {
      // A slow plugin: it saves only when the other server has asked for the player several times, or has let them in.
      await eventually(() => requests >= 6 || b.player('Erin'));
      void a.get(Store).shared.set('coins', 9);
    });
    let seen;
    const joining = b.get(Events).on(PlayerJoinEvent, ({ player }) => {
      const reads = [b.get(Statistics).get(player, 'jump'), b.get(Achievements).progress(player, id)];
      seen = Promise.all([b.get(Store).shared.get('coins'), ...reads]);
    });
    await b
      .connect()
      .join('Erin')
      .finally(() => watcher.end());
    for (const listener of [quitting, joining]) listener.dispose();
    const [coins, jumps, { count }] = await seen;
    assert.deepEqual([coins, jumps, count], [9, 12, 4]);
  });

  it('is refused when their record is from a newer version, which stays as it is', async () => {
    const client = await b.connect().join('Fred');
    const { uuid } = b.player('Fred');
    client.socket.destroy();
    await eventually(
      async () => (await sql(url, 'SELECT FROM froglight_players WHERE uuid = $1', [uuid])).length === 0,
    );
    const where = "WHERE namespace = 'shared/players/default' AND key = $1";
    await sql(url, `UPDATE froglight_entries SET value = '{"version":2}' ${where}`, [uuid]);
    assert.match(await a.connect().login('Fred').ended(), /could not be read/);
    assert.deepEqual(await sql(url, `SELECT value FROM froglight_entries ${where}`, [uuid]), [
      { value: '{"version":2}' },
    ]);
  });

  it('is never overwritten by a server that was taken for dead, which also catches up on bans', async () => {
    const [old, stayer, banned] = await Promise.all(['Gina', 'Hugo', 'Ivan'].map((name) => a.connect().join(name)));
    give(a, 'Gina', 1);
    await run(a, 'save-all');
    relay.cut();
    give(a, 'Gina', 10);
    old.socket.destroy();
    await eventually(() => !a.get(Network).available);
    // What the others do once its time has run out.
    await sql(url, "DELETE FROM froglight_servers WHERE name = 'a'");
    const client = await b.connect().join('Gina');
    give(b, 'Gina', 2);
    await run(b, 'ban Ivan');
    relay.mend();
    await a.logged(/Gina joined another server while this one was out of reach/);
    assert.match(await banned.ended(), /banned/);
    await eventually(() => b.get(Network).getPlayer('Hugo')?.server === 'a');
    await move(client, a);
    assert.deepEqual([diamonds(a, 'Gina'), stayer.closed], [3, false]);
    const [{ value }] = await sql(
      url,
      "SELECT value FROM froglight_entries WHERE namespace LIKE '%/overtaken-players'",
    );
    assert.match(value, /"count":11/);
  });
});
