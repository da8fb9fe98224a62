import assert from 'node:assert/strict';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { connect } from 'node:net';
import * as api from '@froglight/api';
import { QueryClient } from 'craftping';
import { Rcon as RconClient } from 'rcon-client';
import { PasswordGate } from '../../../src/network/endpoints/password-gate.js';
import { readRconPacket, writeRconPackets } from '../../../src/network/endpoints/rcon-format.js';
import { eventually } from '../../support/eventually.js';
import { useSocketServers } from '../../support/socket-servers.js';

@api.Plugin({ id: 'sample', version: '1.2.3' })
class Sample {}

async function udpSocket() {
  const socket = createSocket('udp4');
  const received = [];
  socket.on('message', (bytes) => received.push(bytes));
  await once(socket.bind(0, '127.0.0.1'), 'listening');
  return Object.assign(socket, { received });
}

describe('query, RCON and LAN announcement', () => {
  const start = useSocketServers();
  let server, lan, query, events;
  const portOf = (token) => server.get(token).state.port;
  const rcon = (password) =>
    RconClient.connect({ host: '127.0.0.1', port: portOf(api.Rcon), password, timeout: 40_000 });
  before(async () => {
    lan = await udpSocket();
    query = new QueryClient();
    const config = {
      'server.motd': '<gold>Pond',
      query: { enabled: true, port: 0 },
      rcon: { enabled: true, port: 0, password: 'hunter2' },
      lan: { host: '127.0.0.1', port: lan.address().port, 'interval-seconds': 0.05 },
    };
    server = await start(config, { plugins: [Sample] });
    events = server.get(api.Events);
    await server.connect().join('Alex');
  });
  after(() => Promise.all([query.close(), lan.close()]));

  it('answers a basic query, which plugins can change', async () => {
    events.on(api.BasicQueryEvent, ({ answer }) => (answer.motd += ' é\0\u{1F600}'));
    const answer = await query.queryBasic('127.0.0.1', portOf(api.Query));
    assert.deepEqual(
      [answer.hostname, answer.map, answer.numplayers, answer.hostport],
      ['Pond é ?', 'world', 1, server.port],
    );
  });

  it('answers a full query with players, plugins and custom keys', async () => {
    events.on(api.FullQueryEvent, ({ answer }) => (answer.custom.gametype = 'SPLEEF'));
    const answer = await query.queryFull('127.0.0.1', portOf(api.Query));
    assert.deepEqual([answer.players, answer.gametype, answer.maxplayers], [['Alex'], 'SPLEEF', 100]);
    assert.match(answer.plugins, /^Froglight [\d.]+: .*sample 1\.2\.3/);
  });

  it('is silent to a query with a wrong token', async () => {
    const socket = await udpSocket();
    for (const hex of ['fefd0000000001ffffffff', 'fe', 'fefd0900000002']) {
      socket.send(Buffer.from(hex, 'hex'), portOf(api.Query), '127.0.0.1');
    }
    const first = await eventually(() => socket.received[0]);
    socket.close();
    assert.equal(first.toString('hex', 0, 5), '0900000002');
  });

  it('runs commands for whoever knows the password', async () => {
    await assert.rejects(rcon('guess'), /Authentication failed|Connection closed/);
    await server.logged(/RCON connection of 127\.0\.0\.1: a wrong password/);
    const client = await rcon('hunter2');
    assert.match(await client.send('list'), /Alex/);
    assert.equal(await client.send('/query stop'), 'Query is stopped.');
    assert.deepEqual(server.get(api.Query).state, { running: false });
    assert.equal(await client.send('query start'), `Query is running on 127.0.0.1:${portOf(api.Query)}.`);
    await client.end();
  });

  it('runs nothing before the password', async () => {
    const raw = connect(portOf(api.Rcon), '127.0.0.1');
    raw.write(writeRconPackets({ id: 1, type: 2, body: 'kick Alex' }));
    assert.equal(readRconPacket((await once(raw, 'data'))[0]).packet.id, -1);
    await once(raw, 'close');
    assert.ok(server.player('Alex'));
  });

  it('slows guesses, also when they come side by side', async () => {
    const gate = new PasswordGate('right');
    const { signal } = new AbortController();
    const began = performance.now();
    const results = await Promise.all(['a', 'b', 'c'].map((guess) => gate.check('192.0.2.1', guess, signal)));
    assert.deepEqual(results, [false, false, false]);
    assert.ok(performance.now() - began >= 750);
    assert.equal(await gate.check('192.0.2.2', 'right', AbortSignal.abort()), true);
  });

  it('splits long output between characters', () => {
    const bytes = writeRconPackets({ id: 1, type: 0, body: '€'.repeat(2000) });
    const first = readRconPacket(bytes);
    assert.equal(first.packet.body + readRconPacket(bytes.subarray(first.length)).packet.body, '€'.repeat(2000));
  });

  it('announces on the local network once started, with text from the ping event', async () => {
    let asked = 0;
    events.on(api.ServerListPingEvent, (event) => (event.motd = `${event.kind} ${++asked}[/MOTD]`));
    const announcer = server.get(api.LanAnnouncer);
    assert.equal(announcer.state.running, false);
    await Promise.all([announcer.start(), announcer.start()]);
    await eventually(() => lan.received.length >= 3);
    await announcer.stop();
    assert.equal(String(lan.received[2]), `[MOTD]lan 1(/MOTD)[/MOTD][AD]${server.port}[/AD]`);
  });

  it('answers the command that stops the server', async () => {
    const client = await rcon('hunter2');
    assert.match(await client.send('stop'), /stop/i);
    await server.stop();
  });

  it('does not start RCON without a password', async () => {
    const other = await start({ 'rcon.enabled': true, 'rcon.port': 0 });
    assert.match(other.log, /error RCON needs a password\. Set rcon\.password\. RCON stays off\./);
    await assert.rejects(other.get(api.Rcon).start(), /needs a password/);
    assert.deepEqual([other.get(api.Rcon).state, other.get(api.Query).state], [{ running: false }, { running: false }]);
  });
});
