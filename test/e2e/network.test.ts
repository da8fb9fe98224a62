import assert from 'node:assert/strict';
import { eventually } from '../support/eventually.js';
import { createDatabase, networkSettings, testPostgres } from '../support/postgres.js';
import { ServerProcess } from '../support/server-process.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { WireClient } from '../support/wire-client.js';

const PLUGIN = `
import { arg, Command, Plugin, Store } from '@froglight/api';

@Plugin({ id: 'counter', version: '1.0.0' })
export default class Counter {
  constructor(private readonly store: Store) {}

  @Command('count', { args: [arg.integer('times')] })
  async count(sender, times) {
    try {
      for (let done = 0; done < times; done++) await this.store.shared.update('count', (count = 0) => count + 1);
      sender.sendMessage('counted to ' + (await this.store.shared.get('count')) + '.');
    } catch (error) {
      sender.sendMessage('not counted: ' + error.message);
    }
  }

  @Command('diamonds', { args: [arg.player('player')] })
  diamonds(sender, player) {
    sender.sendMessage('carries ' + player.inventory.count('diamond') + '.');
  }
}`;

describe('two server processes on one PostgreSQL', () => {
  let url, hub, arena;
  const start = (name, dir = temporaryFolder({ 'plugins/counter.ts': PLUGIN })) =>
    ServerProcess.start({ dir, set: networkSettings(undefined, name), env: { FROGLIGHT_DATABASE_URL: url } });
  const join = (server, name, handshake = {}) => new WireClient(server.port).join(name, handshake);
  const diamonds = async (server, name) => Number((await server.run(`diamonds ${name}`, /carries (\d+)\./))[1]);
  const glist = async (server) => (await server.run('glist', /[^]*Players on the network: \d+/))[0];
  const listed = (server, pattern) =>
    eventually(
      async () => pattern.test(await glist(server)),
      () => server.output,
    );
  before(async () => {
    url = await createDatabase();
    [hub, arena] = await Promise.all([start('hub'), start('arena')]);
  });
  after(() => Promise.all([hub?.stop('SIGKILL'), arena?.stop('SIGKILL')]));

  it('lose none of their concurrent updates of one key', async () => {
    await Promise.all([hub, arena].map((server) => server.run('count 200', /counted to/)));
    await hub.run('count 0', /counted to 400\./);
  });

  it('pass a player on with /server, and a ban on one reaches the other', async () => {
    const alice = await join(hub, 'Alice');
    await hub.run('give Alice diamond 5', /Gave/);
    await listed(arena, /\[hub\] \(1\): Alice/);
    await listed(hub, /\[arena\] \(0\)/);
    await hub.run('server arena Alice');
    assert.deepEqual(await alice.next('transfer'), { host: '127.0.0.1', port: arena.port });
    alice.socket.destroy();
    const moved = await join(arena, 'Alice', { nextState: 3 });
    assert.equal(await diamonds(arena, 'Alice'), 5);
    await hub.run('ban Alice', /Banned Alice/);
    assert.match(await moved.ended(), /banned/);
  });

  it('play on while the database restarts, and save what was kept waiting', async () => {
    const [stayer, leaver] = await Promise.all([join(hub, 'Bob'), join(hub, 'Carol')]);
    const postgres = await testPostgres();
    await postgres.whileStopped(async () => {
      await hub.run('count 1', /not counted: The database at 127.0.0.1:\d+\/test\d+ is unavailable/);
      assert.match(await new WireClient(arena.port).login('Dave').ended(), /cannot check right now/);
      await hub.run('give Carol diamond 8', /Gave/);
      leaver.socket.destroy();
      await hub.waitFor(/Could not save the data of Carol/);
    });
    await arena.waitFor(/The database is back/);
    await join(arena, 'Carol');
    assert.equal(await diamonds(arena, 'Carol'), 8);
    await hub.run('count 1', /counted to 401\./);
    await listed(arena, /\[hub\] \(1\): Bob/);
    assert.equal(stayer.closed, false);
  });

  it('drop one that is killed and release its players, and take it back', async () => {
    await hub.run('give Bob diamond 2', /Gave/);
    await hub.run('save-all', /Saved/);
    await hub.stop('SIGKILL');
    await join(arena, 'Bob');
    assert.equal(await diamonds(arena, 'Bob'), 2);
    await eventually(async () => !(await glist(arena)).includes('[hub]'));
    assert.doesNotMatch(hub.output + arena.output, /swordfish|not caught|Warning/);
    hub = await start('hub', hub.dir);
    await listed(arena, /\[hub\] \(0\)/);
    assert.deepEqual(await Promise.all([hub.stop(), arena.stop()]), [0, 0]);
  });
});
