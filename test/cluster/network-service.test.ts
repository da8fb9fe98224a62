import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { Commands, item, Network, Permissions, Store, Universe } from '@froglight/api';
import { eventually } from '../support/eventually.js';
import { pluginOf } from '../support/plugin-of.js';
import { createDatabase, networkSettings, sql } from '../support/postgres.js';
import { useSocketServers } from '../support/socket-servers.js';
import { useTestServers } from '../support/test-servers.js';

function inbox(network, name) {
  const received = [];
  network.channel(name).listen((message, from) => received.push([from, message]));
  return received;
}

describe('the network of a single server', () => {
  const start = useTestServers();
  let server, network;
  before(async () => {
    server = await start({ plugins: [pluginOf('party', [Network], (own) => void (network = own))] });
  });

  it('lists that server and its players', async () => {
    const { uuid } = (await server.join('Alice')).player;
    const alice = { uuid, name: 'Alice', server: 'server' };
    assert.deepEqual(network.servers, [{ name: 'server', maxPlayers: 100, players: [alice] }]);
    assert.deepEqual([network.getPlayer('ALICE'), network.getPlayer(uuid), network.available], [alice, alice, true]);
    assert.throws(() => network.sendPlayer(server.get(Universe).getPlayer(uuid), 'hub'), /No server called "hub"/);
  });

  it('delivers copies of messages, and refuses what JSON would lose', async () => {
    const received = inbox(network, 'party:invite');
    const channel = network.channel('party:invite');
    const invite = { to: 'Bob' };
    const sending = channel.broadcast(invite);
    invite.to = 'Carol';
    await Promise.all([sending, channel.send('SERVER', invite)]);
    assert.deepEqual(received, [
      ['server', { to: 'Bob' }],
      ['server', { to: 'Carol' }],
    ]);
    await assert.rejects(channel.send('hub', 1), /No server called "hub" is up/);
    await assert.rejects(channel.broadcast(new Map()), /it is a Map/);
    await assert.rejects(channel.broadcast(undefined), /Send null instead/);
    assert.throws(() => network.channel('two words'), /no space/);
  });

  it('forgets the listeners of a disabled plugin', async () => {
    const received = inbox(network, 'party:late');
    const commands = server.get(Commands);
    assert.equal(await commands.run(commands.console, 'plugin disable party'), 'done');
    await server.get(Network).channel('party:late').broadcast(1);
    assert.deepEqual(received, []);
  });
});

describe('a network of servers', () => {
  const start = useSocketServers();
  let url, hub, arena;
  const member = (name, config = {}) => start({ ...networkSettings(url, name), ...config });
  const said = (client, pattern) => client.next('system_chat', (params) => pattern.test(JSON.stringify(params)));
  before(async () => {
    url = await createDatabase();
    [hub, arena] = await Promise.all([
      member('hub', { 'network.player-group': 'lobby' }),
      member('Arena', { 'network.address': '[::1]:25570' }),
    ]);
    await eventually(() => [hub, arena].every((server) => server.get(Network).servers.length === 2));
  });

  it("shares store.shared, and keeps each server's own store apart", async () => {
    await Promise.all([hub.get(Store).set('key', 'own'), hub.get(Store).shared.set('key', 'common')]);
    const other = arena.get(Store);
    assert.deepEqual([await other.get('key'), await other.shared.get('key')], [undefined, 'common']);
  });

  it('carries messages of any size in order, equal ones too', async () => {
    const [here, there] = [hub, arena].map((server) => inbox(server.get(Network), 'test:all'));
    const channel = hub.get(Network).channel('test:all');
    const large = `😀'\0\ud800${randomBytes(1_500_000).toString('hex')}`;
    const messages = ['same', 'same', large, ...Array.from({ length: 300 }, (_, index) => index), null];
    await Promise.all([...messages.map((message) => channel.broadcast(message)), channel.send('arena', 'last')]);
    await eventually(() => there.at(-1)?.[1] === 'last');
    assert.deepEqual(
      there,
      [...messages, 'last'].map((message) => ['hub', message]),
    );
    assert.deepEqual(here, there.slice(0, -1));
    await assert.rejects(channel.send('nowhere', 1), /No server called "nowhere" is up/);
  });

  it('takes back a server that crashed, answers it while it starts, and drops it when it stops', async () => {
    const questions = hub.get(Network).channel('test:question');
    questions.listen((number, from) =>
      hub
        .get(Network)
        .channel('test:answer')
        .send(from, number + 1),
    );
    let answer;
    const asker = pluginOf('asker', [Network], async (network) => {
      const answered = new Promise((resolve) => network.channel('test:answer').listen(resolve));
      await network.channel('test:question').send('hub', 1);
      answer = await answered;
    });
    // As a crash a moment ago would have left it.
    await sql(
      url,
      "INSERT INTO froglight_servers (instance, name, seen) VALUES ('old', 'third', now() - interval '4 s')",
    );
    const third = await start(networkSettings(url, 'third'), { plugins: [asker] });
    assert.equal(answer, 2);
    await eventually(() => hub.get(Network).getServer('third'));
    await third.stop();
    await eventually(() => !hub.get(Network).getServer('third'));
  });

  it('refuses a second server of one name, and one with other offline UUIDs', async () => {
    await assert.rejects(member('HUB'), /Another server of the network is called "HUB"/);
    const other = { 'auth.offline-uuids': 'reversible', 'auth.migrate-offline-uuids': true };
    await assert.rejects(member('odd', other), /the network's database has "vanilla" UUIDs/);
  });

  it('lets players whisper across servers, as text', async () => {
    const [alice, bob] = await Promise.all([hub.connect().join('Alice'), arena.connect().join('Bob')]);
    await eventually(() => hub.get(Network).getPlayer('bob')?.server === 'Arena');
    alice.send('chat_command', { command: 'w bob <red>hello' });
    await Promise.all([said(bob, /Alice.*<red>hello/), said(alice, /You whisper to.*Bob/)]);
    alice.send('chat_command', { command: 'msg Nobody hello' });
    await said(alice, /Nobody/);
    alice.send('chat_command', { command: 'server arena' });
    await said(alice, /permission/);
  });

  it('applies a permission on the other servers at once, and transfers to the address of a server', async () => {
    const carol = await hub.connect().join('Carol');
    await arena.get(Permissions).set(hub.player('Carol').profile, 'froglight.command.server', true);
    await eventually(() => hub.player('Carol').hasPermission('froglight.command.server'));
    carol.send('chat_command', { command: 'server nowhere' });
    await said(carol, /No server called/);
    carol.send('chat_command', { command: 'server arena' });
    assert.deepEqual(await carol.next('transfer'), { host: '::1', port: 25_570 });
  });

  it('keeps the inventories of two groups apart', async () => {
    const carried = [];
    for (const server of [arena, hub, arena]) {
      await server.connect().join('Erin');
      carried.push(server.player('Erin').inventory.count('diamond'));
      server.player('Erin').inventory.add(item('diamond'));
    }
    assert.deepEqual(carried, [0, 0, 1]);
  });

  it('asks the proxy to move a player, where there is one', async () => {
    const proxied = await member('proxied', { 'proxy.forwarding': 'bungeecord', 'proxy.secret': 'token' });
    const forwarded = [
      'host',
      '192.0.2.8',
      'b50ad385829d4141a2167e7d7539ba7f',
      '[{"name":"bungeeguard-token","value":"token"}]',
    ];
    const dave = await proxied.connect().join('Dave', { host: forwarded.join('\0') });
    proxied.get(Network).sendPlayer(proxied.player('Dave'), 'ARENA');
    const { data } = await dave.next('custom_payload', ({ channel }) => channel === 'bungeecord:main');
    assert.equal(data.toString(), '\0\x07Connect\0\x05Arena');
  });
});
