import assert from 'node:assert/strict';
import { createHmac, randomUUID } from 'node:crypto';
import { Connections } from '@froglight/api';
import { readProxyHeader } from '../../../src/network/proxy/proxy-header.js';
import { useSocketServers } from '../../support/socket-servers.js';
import { sized } from '../../support/wire-client.js';

const skin = { value: 'c2tpbg==', signature: 'c2lnbmVk' };

describe('proxies', () => {
  const start = useSocketServers();

  it('will not forward without a secret', async () => {
    await assert.rejects(start({ 'proxy.forwarding': 'bungeecord' }), /set proxy\.secret to the BungeeGuard token/);
  });

  describe('Velocity', () => {
    const uuid = randomUUID();
    let server;
    before(async () => (server = await start({ 'proxy.forwarding': 'velocity', 'proxy.secret': 's3cret' })));

    function velocity(secret) {
      const player = [sized('192.0.2.7'), Buffer.from(uuid.replaceAll('-', ''), 'hex'), sized('Real')];
      const one = Buffer.from([1]);
      const signed = Buffer.concat([
        one,
        ...player,
        one,
        sized('textures'),
        sized(skin.value),
        one,
        sized(skin.signature),
      ]);
      const data = Buffer.concat([createHmac('sha256', secret).update(signed).digest(), signed]);
      const answer = ({ messageId, channel }, client) => {
        assert.equal(channel, 'velocity:player_info');
        client.send('login_plugin_response', { messageId, data });
      };
      return server.connect({ on: { login_plugin_request: answer } });
    }

    it('takes the player from the proxy, and can ask it to move them', async () => {
      const client = await velocity('s3cret').join('Claimed');
      const player = server.player('Real');
      assert.deepEqual([player.profile, player.address], [{ uuid, name: 'Real', skin }, '192.0.2.7']);
      assert.equal(player.authenticated, true);
      server.get(Connections).sendToServer(player, 'lobby');
      const { data } = await client.next('custom_payload', ({ channel }) => channel === 'bungeecord:main');
      assert.equal(data.toString(), '\0\x07Connect\0\x05lobby');
    });

    it('refuses a direct connection and a wrong secret', async () => {
      assert.match(await server.connect().login('Direct').ended(), /only be joined through its proxy/);
      assert.match(await velocity('guess').login('Forged').ended(), /do not agree/);
    });
  });

  describe('BungeeCord', () => {
    const id = 'b50ad385829d3141a2167e7d7539ba7f';
    const host = (...tokens) => {
      const guards = tokens.map((value) => ({ name: 'bungeeguard-token', value }));
      return {
        host: ['play.example.org', '192.0.2.8', id, JSON.stringify([{ name: 'textures', ...skin }, ...guards])].join(
          '\0',
        ),
      };
    };
    let server;
    before(async () => (server = await start({ 'proxy.forwarding': 'bungeecord', 'proxy.secret': 's3cret' })));

    it('takes the player from the proxy, and shows nobody the token', async () => {
      const client = await server.connect().join('Notch', host('s3cret'));
      const { uuid, address, hostname, authenticated } = server.player('Notch');
      assert.deepEqual([uuid.replaceAll('-', ''), address, hostname], [id, '192.0.2.8', 'play.example.org']);
      assert.equal(authenticated, false);
      assert.deepEqual((await client.next('success')).properties, [{ name: 'textures', ...skin }]);
    });

    it('refuses a direct connection, and any but exactly one right token', async () => {
      assert.match(await server.connect().login('Direct').ended(), /only be joined through its proxy/);
      for (const tokens of [[], ['guess'], ['guess', 's3cret']]) {
        assert.match(
          await server
            .connect()
            .login('Forged', host(...tokens))
            .ended(),
          /do not agree/,
        );
      }
      assert.doesNotMatch(server.log, /s3cret|guess/);
    });
  });

  describe('the PROXY protocol', () => {
    const from = (address) => ({ prefix: `PROXY TCP4 ${address} 192.0.2.1 50000 25565\r\n` });
    let server;
    before(async () => {
      const limits = { 'limits.connections-per-address': 2, 'limits.logins-per-minute': 1 };
      server = await start({ 'proxy.haproxy-addresses': ['127.0.0.0/8'], ...limits });
    });

    it('reads both versions, whole or in part', () => {
      const binary = Buffer.from(
        `0d0a0d0a000d0a515549540a21210024${'20010db8'.padEnd(31, '0')}1${'0'.repeat(40)}`,
        'hex',
      );
      assert.deepEqual(readProxyHeader(binary), { length: 52, address: '2001:db8::1' });
      assert.deepEqual(readProxyHeader(Buffer.from('PROXY UNKNOWN\r\nrest')), { length: 15, address: undefined });
      for (let length = 1; length < binary.length; length++)
        assert.equal(readProxyHeader(binary.subarray(0, length)), undefined);
    });

    it('gives the player their own address, and holds that address to the limits', async () => {
      await server.connect(from('198.51.100.1')).join('First');
      assert.equal(server.player('First').address, '198.51.100.1');
      assert.match(await server.connect(from('198.51.100.1')).login('Second').ended(), /Too many logins/);
      for (let count = 0; count < 3; count++) server.connect(from('198.51.100.2'));
      await server.logged(/198\.51\.100\.2: over 2 connections from one address/);
      await server.connect(from('198.51.100.3')).join('Third');
    });

    it('wants a header from a listed address', async () => {
      await server.connect().login('Bare').ended();
      await server.logged(/sent no PROXY header/);
    });
  });
});
