import crypto from 'node:crypto';
import minecraftData from 'minecraft-data';
import mc from 'minecraft-protocol';
import type { MockAuth } from '../../../test/support/mock-auth.js';
import { CLIENT_SETTINGS } from '../../../test/support/wire-client.js';
import { Link } from './link.js';

const VERSION = '1.21.4';
const VIEW_DISTANCE = 4;
const BLOCKS_PER_STEP = 0.2;
const NIL_UUID = '00000000-0000-0000-0000-000000000000';

interface Dialect {
  readonly ids: Map<string, number>;
  readonly writer: { createPacketBuffer(packet: object): Buffer };
  readonly reader: { parsePacketBuffer(body: Buffer): { data: { params: object } } };
}

function dialect(state: string): Dialect {
  const options = { state, version: VERSION, isServer: false, noErrorLogging: true };
  const { mappings } = minecraftData(VERSION).protocol[state].toClient.types.packet[1][0].type[1];
  const ids = new Map(Object.entries(mappings).map(([id, name]) => [name, Number(id)]));
  return { ids, writer: mc.createSerializer(options), reader: mc.createDeserializer(options) };
}

const DIALECTS = Object.fromEntries(['handshaking', 'login', 'configuration', 'play'].map((s) => [s, dialect(s)]));

/** A player who joins, answers what must be answered, and walks in a circle through the spawn. */
export class Walker {
  readonly link: Link;
  entityId: number = -1;
  /** Where it was last put or has walked to. Absent until it is in the world. */
  position: { x: number; y: number; z: number } | undefined;
  /** How often the server has put it back. */
  corrections: number = 0;
  chunksAt: number = 0;
  #home: Walker['position'];
  #state = 'handshaking';
  #handlers: (((params) => void) | undefined)[] = [];

  constructor(
    readonly index: number,
    port: number,
    private readonly auth?: MockAuth,
  ) {
    this.link = new Link(port, {
      wants: (id) => this.#handlers[id] !== undefined,
      packet: (body) => this.#handlers[body[0]]!(DIALECTS[this.#state].reader.parsePacketBuffer(body).data.params),
    });
    const protocolVersion = minecraftData(VERSION).version.version;
    this.send('set_protocol', { protocolVersion, serverHost: '127.0.0.1', serverPort: port, nextState: 2 });
    this.#logIn();
  }

  get name(): string {
    return `walker${this.index}`;
  }

  send(name: string, params: object = {}): void {
    this.link.write(DIALECTS[this.#state].writer.createPacketBuffer({ name, params }));
  }

  /** Reads these packets of the present state, too. */
  on(handlers: Record<string, (params) => void>): void {
    for (const [name, handle] of Object.entries(handlers)) this.#handlers[DIALECTS[this.#state].ids.get(name)] = handle;
  }

  /** Called as it enters play, before any packet of that state is read. */
  onPlay: () => void = () => undefined;

  step(count: number, pitch: number): void {
    if (!this.#home) return;
    const radius = 2 + (this.index % 4);
    const angle = this.index + (count * BLOCKS_PER_STEP) / radius;
    const x = this.#home.x + (Math.cos(angle) - Math.cos(this.index)) * radius;
    const z = this.#home.z + (Math.sin(angle) - Math.sin(this.index)) * radius;
    this.#moveTo({ x, y: this.#home.y, z }, ((angle * 180) / Math.PI) % 360, pitch);
  }

  #moveTo(position: NonNullable<Walker['position']>, yaw: number, pitch: number): void {
    this.position = position;
    this.send('position_look', { ...position, yaw, pitch, flags: { onGround: true } });
  }

  #enter(state: string, handlers: Record<string, (params) => void>): void {
    this.#state = state;
    this.#handlers = [];
    this.on(handlers);
  }

  #logIn(): void {
    this.#enter('login', {
      encryption_begin: (request) => this.#encrypt(request),
      compress: ({ threshold }) => (this.link.compressed = threshold >= 0),
      success: () => this.#configure(),
    });
    this.send('login_start', { username: this.name, playerUUID: NIL_UUID });
  }

  #encrypt({ publicKey, verifyToken }): void {
    const secret = crypto.randomBytes(16);
    const digest = crypto.createHash('sha1').update(secret).update(publicKey).digest('hex');
    this.auth!.join(this.name, BigInt.asIntN(160, BigInt(`0x${digest}`)).toString(16));
    const key = { key: publicKey, format: 'der', type: 'spki', padding: crypto.constants.RSA_PKCS1_PADDING };
    const seal = (bytes: Buffer): Buffer => crypto.publicEncrypt(key, bytes);
    this.send('encryption_begin', { sharedSecret: seal(secret), verifyToken: seal(verifyToken) });
    this.link.encrypt(secret);
  }

  #configure(): void {
    this.send('login_acknowledged');
    this.#enter('configuration', {
      keep_alive: (params) => this.send('keep_alive', params),
      select_known_packs: (params) => this.send('select_known_packs', params),
      finish_configuration: () => this.#play(),
    });
    this.send('settings', { ...CLIENT_SETTINGS, viewDistance: VIEW_DISTANCE });
  }

  #play(): void {
    this.send('finish_configuration');
    this.#enter('play', {
      login: ({ entityId }) => (this.entityId = entityId),
      keep_alive: (params) => this.send('keep_alive', params),
      ping: (params) => this.send('pong', params),
      position: (params) => this.#put(params),
      chunk_batch_finished: () => {
        this.chunksAt = performance.now();
        this.send('chunk_batch_received', { chunksPerTick: 64 });
      },
    });
    this.onPlay();
  }

  #put({ teleportId, x, y, z }): void {
    this.send('teleport_confirm', { teleportId });
    this.#moveTo({ x, y, z }, 0, 0);
    if (this.#home) return void this.corrections++;
    this.#home = this.position;
    this.chunksAt = performance.now();
    this.send('player_loaded');
  }
}
