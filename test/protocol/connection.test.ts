import assert from 'node:assert/strict';
import { text } from '@froglight/api';
import { decodeEarly, encodeEarly } from '../../src/protocol/early-packets.js';
import { encodeLegacyStatus, legacyPingIn } from '../../src/protocol/legacy-ping.js';
import { assertHas, itOnEveryVersion, NEWEST } from './support/codecs.js';

const uuid = '01234567-89ab-4def-8123-456789abcdef';
const data = Buffer.of(1, 2, 3);
const early = (state, body) => decodeEarly(state, body, 0, body.length);

describe('the states before configuration', () => {
  itOnEveryVersion('are written as minecraft-protocol reads them', (version) => {
    const properties = [{ name: 'textures', value: 'v', signature: 's' }];
    const cases = [
      [{ type: 'disconnect', reason: text('No'), locale: 'en_us', protocolVersion: 769 }, { reason: '{"text":"No"}' }],
      [
        { type: 'encryptionRequest', publicKey: data, verifyToken: data },
        { publicKey: data, shouldAuthenticate: true },
      ],
      [
        { type: 'loginSuccess', uuid, name: 'Alex', properties },
        { uuid, username: 'Alex', properties },
      ],
      [{ type: 'compression', threshold: 256 }, { threshold: 256 }],
      [
        { type: 'loginPluginRequest', id: 1, channel: 'a:b', data },
        { messageId: 1, channel: 'a:b', data },
      ],
      [{ type: 'requestCookie', key: 'a:b' }, { cookie: 'a:b' }],
    ];
    for (const [message, fields] of cases) assertHas(version.parseBody(encodeEarly(message), 'login').params, fields);
    assert.equal(
      version.parseBody(encodeEarly({ type: 'statusResponse', json: '{}' }), 'status').params.response,
      '{}',
    );
  });

  itOnEveryVersion('are read as minecraft-protocol writes them', (version) => {
    const handshake = { protocolVersion: 5, serverHost: 'h', serverPort: 65_535, nextState: 3 };
    assert.deepEqual(early('handshake', version.serialize('set_protocol', handshake, 'handshaking')), {
      type: 'handshake',
      protocolVersion: 5,
      host: 'h',
      port: 65_535,
      intent: 'transfer',
    });
    const cases = [
      ['login_start', { username: 'Alex', playerUUID: uuid }, { type: 'loginStart', name: 'Alex', uuid }],
      [
        'encryption_begin',
        { sharedSecret: data, verifyToken: data },
        { type: 'encryptionResponse', verifyToken: data },
      ],
      ['login_plugin_response', { messageId: 1, data }, { type: 'loginPluginResponse', id: 1, data }],
      ['login_plugin_response', { messageId: 1 }, { data: undefined }],
      ['login_acknowledged', {}, { type: 'loginAcknowledged' }],
      ['cookie_response', { key: 'a:b' }, { type: 'cookie', key: 'a:b', data: undefined }],
    ];
    for (const [name, params, message] of cases)
      assertHas(early('login', version.serialize(name, params, 'login')), message);
  });

  it('refuse unknown packets, spare bytes and long names', () => {
    assert.throws(() => early('status', Buffer.of(2)), /status packet 2: there is no such packet/);
    assert.throws(() => early('status', Buffer.of(0, 0)), /1 bytes to spare/);
    const longName = NEWEST.serialize('login_start', { username: 'x'.repeat(17), playerUUID: uuid }, 'login');
    assert.throws(() => early('login', longName), /longer than 16/);
  });
});

describe("a connection's own messages", () => {
  itOnEveryVersion('are written in both configuration and play', (version) => {
    const cases = [
      [{ type: 'keepAlive', id: 5n }, /^keep_alive$/, {}],
      [{ type: 'disconnect', reason: text('Bye'), locale: 'en_us' }, /disconnect$/, {}],
      [{ type: 'pluginMessage', channel: 'a:b', data }, /^custom_payload$/, { channel: 'a:b', data }],
      [{ type: 'transfer', host: 'example.org', port: 25_565 }, /^transfer$/, { host: 'example.org', port: 25_565 }],
      [{ type: 'storeCookie', key: 'a:b', data }, /^store_cookie$/, { key: 'a:b', value: data }],
      [{ type: 'requestCookie', key: 'b' }, /^cookie_request$/, { cookie: 'minecraft:b' }],
    ];
    const inPlay = [
      [{ type: 'startConfiguration' }, /^start_configuration$/, {}],
      [{ type: 'pong', payload: 1n }, /^ping_response$/, {}],
    ];
    for (const [state, list] of Object.entries({ configuration: cases, play: [...cases, ...inPlay] })) {
      for (const [message, name, fields] of list) {
        const [packet] = version.parse(version.codec.encode(state, message), state);
        assert.match(packet.name, name);
        assertHas(packet.params, fields);
      }
    }
  });

  it('refuse what would disconnect the client', () => {
    const encode = (message) => () => NEWEST.codec.encode('play', message);
    assert.throws(encode({ type: 'pluginMessage', channel: 'BungeeCord', data }), /A channel must be like/);
    assert.throws(encode({ type: 'storeCookie', key: 'a:b', data: Buffer.alloc(5121) }), /at most 5120 bytes/);
  });
});

describe('the legacy ping', () => {
  it('is told from a handshake of 254 bytes', () => {
    const kinds = ['fe', 'fe01', 'fe01fa000b', 'fe010081', '1000'].map((hex) => legacyPingIn(Buffer.from(hex, 'hex')));
    assert.deepEqual(kinds, ['beta', 'release', 'release', undefined, undefined]);
  });

  it('is answered in the form that was asked for', () => {
    const answer = (kind) => {
      const bytes = encodeLegacyStatus(kind, { versionName: '26.1', motd: '§aHi\nthere', online: 1, max: 20 });
      assert.deepEqual([bytes[0], bytes.readUInt16BE(1) * 2], [0xff, bytes.length - 3]);
      return bytes.subarray(3).swap16().toString('utf16le');
    };
    assert.deepEqual(answer('release').split('\0'), ['§1', '127', '26.1', '§aHi', '1', '20']);
    assert.equal(answer('beta'), 'Hi§1§20');
  });
});
