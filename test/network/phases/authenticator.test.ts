import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Events, PlayerLoginEvent, Profiles } from '@froglight/api';
import mc from 'minecraft-protocol';
import { eventually } from '../../support/eventually.js';
import { MockAuth } from '../../support/mock-auth.js';
import { useSocketServers } from '../../support/socket-servers.js';

describe('authentication', () => {
  const start = useSocketServers();
  let auth, server, profiles;
  before(async () => {
    auth = await MockAuth.start();
    server = await start({
      'auth.mode': 'hybrid',
      'auth.url': auth.url,
      'auth.offline-hosts': ['cracked.example.org'],
    });
    profiles = server.get(Profiles);
  });
  afterEach(() => (auth.misbehave = undefined));
  after(() => auth.stop());

  it("lets a library's client in, encrypted, with its account's UUID and skin", async () => {
    const options = { host: '127.0.0.1', port: server.port, username: 'Alex', version: '1.21.4' };
    const client = mc.createClient({ ...options, ...auth.clientOptions('Alex') });
    await once(client, 'position');
    assert.deepEqual(server.player('Alex').profile, auth.account('Alex'));
    assert.equal(server.player('Alex').authenticated, true);
    assert.equal(auth.requests.at(-1).searchParams.has('ip'), false);
    client.end();
    await once(client, 'end');
  });

  it('refuses someone whom the service does not vouch for, even if the cache knows them', async () => {
    auth.account('Cached');
    assert.ok(await profiles.find('Cached'));
    assert.match(await server.connect().login('Cached').ended(), /could not be verified/);
  });

  it('lets the host name pick the login, and keeps two players of one name apart', async () => {
    const online = await server.connect({ auth }).join('Twin', { host: 'unlisted.example.org' });
    const offline = await server.connect().join('Twin', { host: 'Cracked.Example.org.\0FML3\0' });
    assert.equal((await online.next('success')).uuid, auth.account('Twin').uuid);
    assert.equal((await offline.next('success')).uuid, profiles.offlineUuid('Twin'));
    assert.equal(server.player(auth.account('Twin').uuid).authenticated, true);
    assert.equal(server.player(profiles.offlineUuid('Twin')).authenticated, false);
    assert.equal((await profiles.find('twin')).uuid, auth.account('Twin').uuid);
    assert.equal((await profiles.find('-twin')).uuid, profiles.offlineUuid('Twin'));
  });

  const profile = (fields) => (response) => response.end(JSON.stringify({ ...auth.account('Kim'), ...fields }));
  for (const [what, misbehave, message] of [
    ['is down', (response) => response.writeHead(503).end(), /is unavailable/],
    ['hangs up', (response) => response.destroy(), /is unavailable/],
    ['is rate-limiting', (response) => response.writeHead(429).end(), /rate-limiting/],
    ['answers with a page', (response) => response.end('<html>'), /invalid answer/],
    ['answers too much', (response) => response.end(' '.repeat(100_000)), /invalid answer/],
    ['names someone else', profile({ id: '4'.repeat(32), name: 'Other' }), /invalid answer/],
    ["gives an offline player's UUID", profile({ id: '3'.repeat(32) }), /invalid answer/],
  ]) {
    it(`says so when the service ${what}`, async () => {
      auth.misbehave = misbehave;
      assert.match(await server.connect({ auth }).login('Kim').ended(), message);
    });
  }

  it('gives up on a slow service, and can have it check the address', async () => {
    const config = { 'auth.url': auth.url, 'auth.timeout-seconds': 0.3, 'auth.check-ip': true, 'auth.cache-days': 0 };
    const impatient = await start({ 'auth.mode': 'online', ...config });
    auth.misbehave = (response) => response.write('{');
    assert.match(await impatient.connect({ auth }).login('Slow').ended(), /did not answer in time/);
    await eventually(() => auth.requests.some(({ searchParams }) => searchParams.get('ip') === '127.0.0.1'));
    await impatient.logged(/warn Refused a login as Slow .* did not answer in time/);
  });

  it('passes on the reason of a plugin that denies a login', async () => {
    const listener = server.get(Events).on(PlayerLoginEvent, async (event) => event.deny('Not today'));
    assert.match(await server.connect({ auth }).login('Denied').ended(), /Not today/);
    await server.logged(/info Refused a login as Denied from 127.0.0.1: Not today/);
    listener.dispose();
  });

  it('looks up a name that never joined once, with its skin', async () => {
    const account = auth.account('Absent');
    assert.equal(await profiles.find('absent', { cachedOnly: true }), undefined);
    assert.deepEqual(await profiles.find('absent'), account);
    assert.equal(await profiles.find('Nobody'), undefined);
    const asked = auth.requests.length;
    assert.deepEqual(await profiles.find(account.uuid), account);
    assert.deepEqual(await profiles.find('ABSENT'), account);
    assert.equal(await profiles.find('Nobody'), undefined);
    assert.equal(await profiles.find('../profile'), undefined);
    assert.equal(auth.requests.length, asked);
  });

  it('keeps profiles across a restart, and trusts no expired name', async () => {
    const account = auth.account('Old');
    await profiles.find('Old');
    await server.stop();
    const later = await start({ 'auth.mode': 'online', 'auth.url': auth.url, 'auth.cache-days': 0 }, server);
    auth.misbehave = (response) => response.writeHead(503).end();
    assert.deepEqual(await later.get(Profiles).find(account.uuid), account);
    await assert.rejects(later.get(Profiles).find('Old'), /authentication service cannot be reached/);
  });
});
