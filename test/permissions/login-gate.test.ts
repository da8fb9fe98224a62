import assert from 'node:assert/strict';
import { Events, PlayerLoginEvent } from '@froglight/api';
import { ACCESS_NAMESPACE, AccessRecords } from '../../src/permissions/access-records.js';
import { ServerStore } from '../../src/storage/store/server-store.js';
import { useTestServers } from '../support/test-servers.js';

const online = (digit) => ({ uuid: `00000000-0000-4000-8000-00000000000${digit}`, authenticated: true });

describe('bans and the whitelist', () => {
  const start = useTestServers();
  const storeOf = (server) => server.life.component(ServerStore).shared(ACCESS_NAMESPACE);
  let server;

  before(async () => {
    server = await start();
    server.get(Events).on(PlayerLoginEvent, (event) => (event.refusal = undefined));
  });

  it('bans at once with a reason, whatever listeners say, until pardoned', async () => {
    const ann = await server.join('Ann');
    assert.deepEqual((await server.run('ban Ann 5 <red>times')).at(-1), 'Banned Ann for good: 5 <red>times');
    assert.equal(ann.kickReason, 'You are banned from this server for good: 5 <red>times');
    for (const name of ['ANN', 'Ann']) await assert.rejects(server.join(name), /banned/);
    assert.ok((await server.run('banlist players')).includes('Ann was banned by Server for good: 5 <red>times'));
    assert.deepEqual(await server.run('pardon ann'), ['Unbanned Ann']);
    assert.match((await server.run('pardon ann'))[0], /not banned/);
    await server.join('Ann');
  });

  it('lets a ban expire', async () => {
    await server.run('ban Never 2h');
    await assert.rejects(server.join('Never'), /until \d{4}-\d\d-\d\d [\d:]+ UTC: Banned by an operator/);
    const now = Date.now;
    Date.now = () => now() + 7_200_001;
    try {
      assert.deepEqual(await server.run('banlist'), ['There are no bans.']);
      await server.join('Never');
    } finally {
      Date.now = now;
    }
    await server.run('pardon Never');
  });

  it('bans an address however it is written', async () => {
    const bob = await server.join('Bob', { address: '192.0.2.7' });
    await server.run('ban-ip Bob 1d spam');
    await server.run('ban-ip 2001:DB8:0:0::1');
    assert.match(bob.kickReason, /IP address is banned .*: spam/);
    await assert.rejects(server.join('Cid', { address: '::ffff:192.0.2.7' }), /IP address/);
    await assert.rejects(server.join('Cid', { address: '2001:db8::1' }), /IP address/);
    assert.match((await server.run('ban-ip 192.0.2.777'))[0], /Expected an IP address/);
    await server.run('pardon-ip 192.0.2.7');
    await server.join('Bob', { address: '192.0.2.7' });
  });

  it('catches a ban that comes during a login', async () => {
    const listener = server.get(Events).on(PlayerLoginEvent, () => server.run('ban Late'));
    const late = await server.join('Late').catch((error) => ({ kickReason: error.message }));
    listener.dispose();
    assert.match(late.kickReason, /banned/);
  });

  it('admits only the listed and operators, and with enforce removes the rest', async () => {
    const strict = await start({ config: { 'whitelist.enforce': true } });
    const guest = await strict.join('Guest');
    for (const line of ['whitelist add dot', 'op Boss', 'whitelist on']) await strict.run(line);
    assert.match(guest.kickReason, /not on this server's whitelist/);
    await assert.rejects(strict.join('Guest'), /whitelist/);
    const [dot] = [await strict.join('Dot'), await strict.join('Boss')];
    assert.deepEqual(await strict.run('whitelist list'), ['The whitelist is on.', 'On the whitelist (1): Dot']);
    await strict.run('whitelist remove Dot');
    assert.match(dot.kickReason, /whitelist/);
  });

  it('applies what another server changed', async () => {
    const eve = await server.join('Eve');
    await server.run('ban Model');
    await storeOf(server).set('account/offline:eve', await storeOf(server).get('account/offline:model'));
    await server.life.component(AccessRecords).changedElsewhere('account/offline:eve');
    assert.match(eve.kickReason, /banned/);
  });

  it('refuses a login that cannot be checked, and a start with records from a newer version', async () => {
    const other = await start();
    await storeOf(other).set('account/offline:new', { version: 2, record: {} });
    await assert.rejects(other.join('New'), /cannot check right now/);
    await other.run('op New');
    assert.deepEqual(await storeOf(other).get('account/offline:new'), { version: 2, record: {} });
    await assert.rejects(other.restart(), /from a newer Froglight/);
  });

  describe('where online and offline players mix', () => {
    let hybrid;
    before(async () => (hybrid = await start({ config: { 'auth.mode': 'hybrid' } })));

    it('keeps what a name that never joined was given for the online account', async () => {
      for (const line of ['whitelist on', 'whitelist add Steve', 'op Steve']) await hybrid.run(line);
      await assert.rejects(hybrid.join('Steve'), /whitelist/);
      await hybrid.run('whitelist add -Steve');
      const twin = await hybrid.join('Steve');
      assert.match((await hybrid.run('perm user allow Steve a.b'))[0], /offline player who is here is -Steve/);
      const real = await hybrid.join('Steve', online(1));
      assert.deepEqual(
        [real, twin].map(({ player }) => player.hasPermission('a.b')),
        [true, false],
      );
      assert.match((await hybrid.run('whitelist list'))[1], /\(2\): -Steve, Steve/);

      await hybrid.run('ban -Steve');
      assert.deepEqual(
        [real, twin].map(({ player }) => player.connected),
        [true, false],
      );
      assert.match((await hybrid.run('pardon Steve')).at(-1), /not banned/);
      await real.quit();
    });

    it('follows an online account to its new name, and gives the next owner of the old one nothing', async () => {
      await assert.rejects(hybrid.join('Steve', online(2)), /whitelist/);
      const renamed = await hybrid.join('Stefan', online(1));
      assert.equal(renamed.player.hasPermission('anything'), true);
      await renamed.quit();
      assert.deepEqual(await hybrid.run('deop Stefan'), ['Made Stefan no longer a server operator']);
    });
  });
});
