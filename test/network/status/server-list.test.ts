import assert from 'node:assert/strict';
import { Events, ServerListPingEvent } from '@froglight/api';
import { JavaPingClient } from 'craftping';
import mc from 'minecraft-protocol';
import { iconFault } from '../../../src/network/status/server-icon.js';
import { useSocketServers } from '../../support/socket-servers.js';
import { temporaryFolder } from '../../support/temporary-folder.js';
import { CLIENT_SETTINGS } from '../../support/wire-client.js';

const png = (side) => Buffer.from(`89504e470d0a1a0a0000000d49484452${`000000${side.toString(16)}`.repeat(2)}`, 'hex');

describe('the server list', () => {
  const start = useSocketServers();
  let server;
  const ping = (version = '1.21.4') => mc.ping({ host: '127.0.0.1', port: server.port, version });
  before(async () => {
    const dir = temporaryFolder({ 'server-icon.png': png(64) });
    server = await start({ 'server.motd': '<gold>Pond', 'server.max-players': 7 }, { dir });
    await server.connect().join('Shown');
    const hide = (params, client) => {
      client.send('settings', { ...CLIENT_SETTINGS, enableServerListing: false });
      client.answer('select_known_packs', params);
    };
    await server.connect({ on: { select_known_packs: hide } }).join('Hidden');
  });

  it('shows the message, the icon and the players who allow it', async () => {
    const status = await ping();
    assert.match(JSON.stringify(status.description), /"gold".*Pond|Pond.*"gold"/);
    assert.equal(status.favicon, `data:image/png;base64,${png(64).toString('base64')}`);
    assert.deepEqual(status.players, {
      max: 7,
      online: 2,
      sample: [{ name: 'Shown', id: server.player('Shown').uuid }],
    });
    assert.equal(status.version.protocol, 769);
  });

  it('answers both legacy pings', async () => {
    for (const method of ['pingLegacyPost14', 'pingLegacyPre14']) {
      const status = await new JavaPingClient()[method]('127.0.0.1', server.port);
      assert.match(status.motd, /Pond$/);
      assert.deepEqual([status.getPlayerCount(), status.getMaxPlayers()], [2, 7]);
    }
  });

  it('does not take a handshake of 254 bytes for a legacy ping', async () => {
    const client = server.connect().handshake({ host: 'h'.repeat(246), nextState: 1 });
    assert.equal(client.socket.bytesWritten, 256);
    client.send('ping_start');
    assert.match((await client.next('server_info')).response, /Pond/);
  });

  it('lets plugins change the answer or withhold it', async () => {
    const listener = server.get(Events).on(ServerListPingEvent, (event) => {
      if (event.hostname === 'secret') event.cancel();
      Object.assign(event, { motd: `${event.kind} ${event.address}`, sample: [{ name: 'Welcome' }], icon: undefined });
    });
    const status = await ping();
    assert.match(JSON.stringify(status.description), /status 127\.0\.0\.1/);
    assert.deepEqual([status.players.sample[0].name, status.favicon], ['Welcome', undefined]);
    const client = server.connect().handshake({ host: 'secret', nextState: 1 });
    client.send('ping_start');
    await client.ended();
    assert.deepEqual(client.packets, []);
    listener.dispose();
  });

  it('tells another version which ones work', async () => {
    for (const protocolVersion of [47, 768, 776]) {
      assert.match(await server.connect().login('Old', { protocolVersion }).ended(), /1\.21\.4.*26\.1/);
    }
  });

  it('says in one line that a port is in use', async () => {
    await assert.rejects(start({ 'server.port': server.port }), {
      message: `Port ${server.port} on 127.0.0.1 is already in use. Stop what uses it, or change server.port.`,
    });
  });

  it('names what is wrong with an icon', () => {
    assert.equal(iconFault(png(32)), 'must be 64 by 64 pixels, not 32 by 32');
    assert.equal(iconFault(Buffer.from('GIF89a')), 'is not a PNG picture');
  });
});
