import crypto from 'node:crypto';
import { connect } from 'node:net';
import { deflateSync, inflateSync } from 'node:zlib';
import minecraftData from 'minecraft-data';
import mc from 'minecraft-protocol';
import { eventually } from './eventually.js';

export function varint(value) {
  const bytes = [];
  for (; value > 127; value >>>= 7) bytes.push((value & 127) | 128);
  return Buffer.from([...bytes, value]);
}

/** Bytes or text with their length before them. */
export function sized(content) {
  return Buffer.concat([varint(Buffer.byteLength(content)), Buffer.from(content)]);
}

/** The value and the offset after it, or nothing if the bytes end first. */
export function readVarint(bytes) {
  for (let at = 0, value = 0; at < bytes.length; at++) {
    value |= (bytes[at] & 127) << (7 * at);
    if (bytes[at] < 128) return [value, at + 1];
  }
  return [];
}

const codecs = new Map();
function codecOf(version, state) {
  const settings = { version, state, isServer: false, noErrorLogging: true };
  const key = `${version} ${state}`;
  if (!codecs.has(key)) codecs.set(key, { out: mc.createSerializer(settings), in: mc.createDeserializer(settings) });
  return codecs.get(key);
}

/** Compiles a version's codecs now, which otherwise happens while joining. */
export function loadCodecs(version) {
  for (const state of ['handshaking', 'login', 'configuration', 'play']) codecOf(version, state);
}

export const CLIENT_SETTINGS = { locale: 'en_us', viewDistance: 2, mainHand: 1, enableServerListing: true };

/**
 * A loopback client that can be told to misbehave. It answers packets as the game does, unless `on` has a handler of
 * that name. With `auth`, a `MockAuth`, it can log in online. `prefix` goes out before the handshake.
 */
export class WireClient {
  state = 'handshaking';
  packets = [];
  closed = false;
  /** The packet that said why the server closed the connection, as JSON. */
  reason = '';
  cookies = new Map();
  #threshold = -1;
  #unread = Buffer.alloc(0);
  #cipher;
  #decipher;

  constructor(port, { version = '1.21.4', on = {}, auth = undefined, prefix = undefined } = {}) {
    Object.assign(this, { port, version, on, auth });
    this.socket = connect({ host: '127.0.0.1', port, noDelay: true });
    this.socket.on('error', () => {}).on('close', () => (this.closed = true));
    this.socket.on('data', (bytes) => this.#receive(bytes));
    if (prefix) this.socket.write(prefix);
  }

  handshake({ host = 'localhost', nextState = 2, protocolVersion = minecraftData(this.version).version.version } = {}) {
    this.send('set_protocol', { protocolVersion, serverHost: host, serverPort: this.port, nextState });
    this.state = nextState === 1 ? 'status' : 'login';
    return this;
  }

  login(name, handshake = {}) {
    this.name = name;
    this.handshake(handshake).send('login_start', { username: name, playerUUID: crypto.randomUUID() });
    return this;
  }

  /** Logs in, and resolves once the player stands in the world. */
  async join(name, handshake = {}) {
    await this.login(name, handshake).next('position');
    return this;
  }

  /** Resolves to the reason once the connection is closed. */
  async ended() {
    await eventually(() => this.closed);
    return this.reason;
  }

  /** Takes the first packet of this name, received or to come, that `matches`. */
  async next(name, matches = (_params) => true) {
    const packet = await eventually(
      () => {
        const index = this.packets.findIndex((packet) => packet.name === name && matches(packet.params));
        if (index < 0 && this.closed) throw new Error(`Closed before ${name}: ${this.reason}`);
        return index >= 0 && this.packets.splice(index, 1)[0];
      },
      () => name,
    );
    return packet.params;
  }

  send(name, params = {}) {
    this.sendBody(codecOf(this.version, this.state).out.createPacketBuffer({ name, params }));
  }

  sendBody(body) {
    if (this.#threshold < 0) return this.sendRaw(sized(body));
    const parts = body.length < this.#threshold ? [varint(0), body] : [varint(body.length), deflateSync(body)];
    this.sendRaw(sized(Buffer.concat(parts)));
  }

  sendRaw(bytes) {
    this.socket.write(this.#cipher ? this.#cipher.update(bytes) : bytes);
  }

  chat(message) {
    this.send('chat_message', {
      message,
      timestamp: 0n,
      salt: 0n,
      offset: 0,
      acknowledged: Buffer.alloc(3),
      checksum: 1,
    });
  }

  #receive(bytes) {
    this.#unread = Buffer.concat([this.#unread, this.#decipher ? this.#decipher.update(bytes) : bytes]);
    for (;;) {
      const [length, start] = readVarint(this.#unread);
      if (length === undefined || start + length > this.#unread.length) return;
      let body = this.#unread.subarray(start, start + length);
      this.#unread = this.#unread.subarray(start + length);
      if (this.#threshold >= 0) {
        const [size, at] = readVarint(body);
        body = size ? inflateSync(body.subarray(at)) : body.subarray(at);
      }
      // Chunks are slow to parse, and no concern of a connection's.
      if (this.state === 'play' && body.length > 8192) {
        this.on.unparsed?.(body);
        continue;
      }
      const { name, params } = codecOf(this.version, this.state).in.parsePacketBuffer(body).data;
      this.packets.push({ name, params });
      if (this.on[name]) this.on[name](params, this);
      else this.answer(name, params);
    }
  }

  answer(name, params) {
    switch (name) {
      case 'disconnect':
      case 'kick_disconnect':
        return (this.reason = typeof params.reason === 'string' ? params.reason : JSON.stringify(params.reason));
      case 'encryption_begin':
        return this.#encrypt(params);
      case 'login_plugin_request':
        return this.send('login_plugin_response', { messageId: params.messageId });
      case 'compress':
        return (this.#threshold = params.threshold);
      case 'success':
        this.send('login_acknowledged');
        this.state = 'configuration';
        return this.send('settings', CLIENT_SETTINGS);
      case 'select_known_packs':
      case 'keep_alive':
        return this.send(name, params);
      case 'finish_configuration':
        this.send(name);
        return (this.state = 'play');
      case 'start_configuration':
        this.send('configuration_acknowledged');
        return (this.state = 'configuration');
      case 'position':
        return this.send('teleport_confirm', params);
      case 'chunk_batch_finished':
        return this.send('chunk_batch_received', { chunksPerTick: 64 });
      case 'store_cookie':
        return this.cookies.set(params.key, params.value);
      case 'cookie_request':
        return this.send('cookie_response', { key: params.cookie, value: this.cookies.get(params.cookie) });
    }
  }

  #encrypt({ publicKey, verifyToken }) {
    const secret = crypto.randomBytes(16);
    const key = { key: publicKey, format: 'der', type: 'spki', padding: crypto.constants.RSA_PKCS1_PADDING };
    const hash = crypto.createHash('sha1').update(secret).update(publicKey).digest('hex');
    this.auth?.join(this.name, BigInt.asIntN(160, BigInt(`0x${hash}`)).toString(16));
    this.send('encryption_begin', {
      sharedSecret: crypto.publicEncrypt(key, secret),
      verifyToken: crypto.publicEncrypt(key, verifyToken),
    });
    this.#cipher = crypto.createCipheriv('aes-128-cfb8', secret, secret);
    this.#decipher = crypto.createDecipheriv('aes-128-cfb8', secret, secret);
  }
}
