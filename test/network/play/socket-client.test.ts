import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { Commands, Connections, Registries } from '@froglight/api';
import { KeepAlive } from '../../../src/network/play/keep-alive.js';
import { eventually } from '../../support/eventually.js';
import { useSocketServers } from '../../support/socket-servers.js';
import { CLIENT_SETTINGS, sized, varint } from '../../support/wire-client.js';

describe('a client on a socket', () => {
  const start = useSocketServers();
  let server, connections, bystander;
  const onChannel = (name) => (packet) => packet.channel === name;
  before(async () => {
    server = await start({ 'limits.queued-kilobytes': 1024 });
    connections = server.get(Connections);
    bystander = await server.connect().join('Bystander');
  });
  afterEach(() => assert.ok(server.player('Bystander')));

  const notFinite = { x: NaN, y: 0, z: 0, flags: {} };
  for (const [index, [what, misbehave]] of [
    ['an unknown packet', (client) => client.sendBody(Buffer.from([0x7f]))],
    ['a position that is no number', (client) => client.send('position', notFinite)],
    ['a slot that does not exist', (client) => client.send('held_item_slot', { slotId: 9 })],
    ['a section sign in chat', (client) => client.chat('§cred')],
    ['a keep-alive of its own', (client) => client.send('keep_alive', { keepAliveId: -1n })],
    ['a change of state unasked', (client) => client.send('configuration_acknowledged')],
    [
      'a size that is too large',
      (client) => client.sendRaw(sized(Buffer.concat([varint(3_000_000), Buffer.alloc(9)]))),
    ],
  ].entries()) {
    it(`is closed, with a line in the log, for ${what}`, async () => {
      const client = await server.connect().join(`Bad${index}`);
      misbehave(client);
      assert.match(await client.ended(), /invalid packet/);
      assert.match(server.log, new RegExp(`Closed the connection of Bad${index} \\(127.0.0.1\\): \\w`));
      assert.equal(server.player(`Bad${index}`), undefined);
    });
  }

  it('is closed for a flood of packets or chat, though an operator may chat freely', async () => {
    const flooder = await server.connect().join('Flooder');
    for (let count = 0; count < 6000; count++) flooder.send('tick_end');
    await server.logged(/Flooder .* limits\.packets-per-second/);
    const [spammer, operator] = await Promise.all(['Spammer', 'Operator'].map((name) => server.connect().join(name)));
    const commands = server.get(Commands);
    assert.equal(await commands.run(commands.console, 'op Operator'), 'done');
    for (const client of [spammer, operator])
      for (let count = 0; count <= 40; count++) client.chat(`${client.name} ${count}`);
    assert.match(await spammer.ended(), /too many messages/);
    await bystander.next('system_chat', (packet) => JSON.stringify(packet).includes('Operator 40'));
  });

  it('is congested when it does not read, and closed before its queue outgrows the limit', async () => {
    const client = await server.connect().join('Slow');
    const player = server.player('Slow');
    client.socket.pause();
    const noise = randomBytes(300_000);
    assert.equal(player.client.congested, false);
    await eventually(() => (connections.sendPluginMessage(player, 'test:noise', noise), player.client.congested));
    await eventually(() => (connections.sendPluginMessage(player, 'test:noise', noise), !player.connected));
    assert.match(server.log, /Slow .* over 1024 kB were waiting/);
    client.socket.destroy();
  });

  it('keeps a name, brand, locale or host name from being anything but text', async () => {
    const forged = '§c\x1b[1m\nFORGED';
    assert.match(await server.connect().login(forged).ended(), /letters, digits or underscores/);
    const client = await server.connect().join('Sly', { host: forged });
    const { client: seen } = server.player('Sly');
    client.send('custom_payload', { channel: 'minecraft:brand', data: sized(forged) });
    client.send('settings', { ...CLIENT_SETTINGS, locale: forged, viewDistance: 3 });
    await eventually(() => seen.settings.viewDistance === 3 || client.closed);
    for (const text of [seen.brand, seen.settings.locale, seen.hostname]) assert.match(text, /^[ -~]+$/);
    assert.doesNotMatch(server.log, /FORGED/);
  });

  it('believes no PROXY header or forwarding that was not set up', async () => {
    const prefix = 'PROXY TCP4 192.0.2.1 192.0.2.2 1 2\r\n'.repeat(3);
    await server.connect({ prefix }).login('Proxied').ended();
    assert.match(
      await server
        .connect()
        .login('Bungee', { host: `h\x00192.0.2.1\0${'4'.repeat(32)}` })
        .ended(),
      /not agree/,
    );
  });

  it('frees the place of a player who leaves while being configured', async () => {
    await server
      .connect({ on: { select_known_packs: (_, client) => client.socket.destroy() } })
      .login('Fickle')
      .ended();
    await server.connect().join('Fickle');
  });

  it('is configured again for a new biome, and loses no plugin message meanwhile', async () => {
    const client = await server.connect().join('Again');
    client.on.start_configuration = () => {
      connections.sendPluginMessage(server.player('Again'), 'test:held', Buffer.from('kept'));
      client.answer('start_configuration');
    };
    server.get(Registries).registerBiome('test:bog');
    await client.next('registry_data', ({ entries }) => entries.some(({ key }) => key === 'test:bog'));
    assert.equal(String((await client.next('custom_payload', onChannel('test:held'))).data), 'kept');
    await client.next('position');
  });

  it('carries plugin messages both ways, on channels that are announced', async () => {
    const echo = connections.onPluginMessage('test:echo', (player, data) =>
      connections.sendPluginMessage(player, 'test:echo', Buffer.from(`${player.name} ${data}`)),
    );
    const client = await server.connect().join('Modded');
    for (const each of [bystander, client]) {
      assert.equal(String((await each.next('custom_payload', onChannel('minecraft:register'))).data), 'test:echo');
    }
    client.send('custom_payload', { channel: 'test:echo', data: Buffer.from('hello') });
    assert.equal(String((await client.next('custom_payload', onChannel('test:echo'))).data), 'Modded hello');
    echo.dispose();
    await client.next('custom_payload', onChannel('minecraft:unregister'));
    assert.throws(
      () => connections.sendPluginMessage(server.player('Modded'), 'Bad Name', Buffer.alloc(1)),
      /"Bad Name"/,
    );
    assert.throws(() => connections.sendToServer(server.player('Modded'), 'lobby'), /needs a proxy/);
  });

  it('keeps a cookie across a transfer', async () => {
    const client = await server.connect().join('Traveller');
    const player = server.player('Traveller');
    assert.equal(await connections.getCookie(player, 'test:ticket'), undefined);
    assert.throws(() => connections.setCookie(player, 'test:ticket', Buffer.alloc(5121)), /at most 5120/);
    connections.setCookie(player, 'test:ticket', Buffer.from('42'));
    connections.transfer(player, '127.0.0.1', server.port);
    assert.deepEqual(await client.next('transfer'), { host: '127.0.0.1', port: server.port });
    assert.equal(connections.wasTransferred(player), false);
    await Object.assign(server.connect(), { cookies: client.cookies }).join('Traveller', { nextState: 3 });
    assert.equal(connections.wasTransferred(server.player('Traveller')), true);
    assert.equal(String(await connections.getCookie(server.player('Traveller'), 'test:ticket')), '42');
  });

  it("times keep-alives, and does not blame the client for the server's stall", () => {
    const keepAlive = new KeepAlive();
    keepAlive.answer(keepAlive.poll(0, true), 80);
    assert.deepEqual([keepAlive.roundTrip, keepAlive.poll(100, true)], [80, undefined]);
    assert.notEqual(keepAlive.poll(2000, true), undefined);
    keepAlive.poll(60_000, true);
    assert.equal(keepAlive.silence, 1000);
  });
});
