import type { ConnectionQuality, GameProfile, Text } from '@froglight/api';
import type { Action } from '../../client/actions.js';
import type { Client, ClientListener, ClientSettings, Login } from '../../client/client.js';
import type { Admission } from '../../client/gateway.js';
import type { Update } from '../../client/updates.js';
import type { Codec } from '../../protocol/codec.js';
import type { Inbound, Outbound } from '../../protocol/messages.js';
import type { Connection, Phase } from '../connection.js';
import { InputBudget } from '../limits/input-budget.js';
import type { ClientHost, Flushable } from './client-host.js';
import { Configurator } from './configurator.js';
import { CookieRequests } from './cookie-requests.js';
import { KeepAlive } from './keep-alive.js';

const CONGESTED_BYTES = 196_608;
const DEFAULT_SETTINGS = { viewDistance: 8, skinParts: 0x7f, mainArm: 'right', allowsListing: true } as const;

/** A player's game at the other end of a socket, from configuration on. */
export class SocketClient implements Client, Phase, Flushable {
  readonly profile: GameProfile;
  readonly authenticated: boolean;
  readonly hybrid: boolean;
  readonly address: string;
  readonly hostname: string;
  readonly gameVersion: string;
  readonly protocolVersion: number;
  readonly cookies: CookieRequests = new CookieRequests();
  settings: ClientSettings;
  brand: string | undefined;
  readonly #configurator: Configurator;
  readonly #budget: InputBudget;
  readonly #keepAlive = new KeepAlive();
  #admission: Admission | undefined;
  #listener: ClientListener | undefined;
  /** Those who wait for the end of a reconfiguration, and the packets that do. */
  #waiting: (() => void)[] = [];
  #held: Buffer[] = [];

  constructor(
    login: Login,
    readonly transferred: boolean,
    private readonly connection: Connection,
    private readonly codec: Codec,
    private readonly host: ClientHost,
  ) {
    this.profile = login.profile;
    this.authenticated = login.authenticated;
    this.hybrid = login.hybrid;
    this.address = login.address;
    this.hostname = login.hostname;
    this.gameVersion = login.gameVersion;
    this.protocolVersion = login.protocolVersion;
    this.settings = { ...DEFAULT_SETTINGS, locale: host.defaultLocale };
    this.#configurator = new Configurator(connection, codec);
    this.#budget = new InputBudget(host.limits);
  }

  get ping(): number {
    return Math.round(this.#keepAlive.roundTrip);
  }

  get quality(): ConnectionQuality {
    return this.#keepAlive.qualityAt(performance.now());
  }

  get congested(): boolean {
    return this.connection.backlog > CONGESTED_BYTES;
  }

  get connected(): boolean {
    return !this.connection.closed;
  }

  /** Takes the connection over from the login. */
  begin(admission: Admission): void {
    this.#admission = admission;
    this.connection.phase = this;
    this.connection.reader.maxBytes = this.host.limits.packetKilobytes * 1024;
    this.host.clients.add(this);
    this.#configurator.greet();
  }

  listen(listener: ClientListener): void {
    this.#listener = listener;
  }

  send(update: Update): void {
    const { output } = this.connection;
    const queued = output.bytes;
    try {
      this.#configurator.updates?.write(update, this.settings.locale, output);
      if (output.cipher && update.type === 'chunk') this.host.pace.chunkBytesToEncrypt += output.bytes - queued;
    } catch (error) {
      this.host.log.write(
        'error',
        `An update of type ${update.type} could not be sent to ${this.profile.name}.`,
        error,
      );
    }
  }

  /** Queues a message of the play state. Unlike an update, it outlasts a reconfiguration. */
  sendMessage(message: Outbound): void {
    const frame = this.codec.encode('play', message);
    if (this.#configurator.updates) this.connection.output.write(frame, 0, frame.length);
    else if (this.connected) this.#held.push(frame);
  }

  reconfigure(): Promise<void> {
    if (!this.connected) return Promise.resolve();
    if (this.#configurator.updates) {
      this.#configurator.leavePlay();
      this.connection.setDeadline(this.host.limits.loginSeconds, 'finish its configuration');
    }
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  disconnect(reason: Text): void {
    this.connection.close(reason);
  }

  flush(now: number): void {
    const { connection } = this;
    const { queuedKilobytes, silenceSeconds } = this.host.limits;
    const { inbound, outbound } = this.#configurator;
    const id = this.#keepAlive.poll(now, inbound === outbound);
    if (id !== undefined) this.#queue({ type: 'keepAlive', id });
    let queued = connection.backlog;
    for (const frame of this.#held) queued += frame.length;
    if (queued > queuedKilobytes * 1024) {
      connection.drop(`over ${queuedKilobytes} kB were waiting for it to read`);
    } else if (this.#keepAlive.silence > silenceSeconds * 1000) {
      connection.drop(`it did not answer for ${silenceSeconds} s`, 'timed-out');
    } else {
      connection.output.flush();
    }
  }

  packet(bytes: Buffer, start: number, end: number): void {
    const now = performance.now();
    if (!this.#budget.packets.take(now) || !this.#budget.bytes.take(now, end - start)) {
      return this.connection.drop(
        'it sent more than limits.packets-per-second or packet-kilobytes',
        'too-many-packets',
      );
    }
    const message = this.codec.decode(this.#configurator.inbound, bytes, start, end);
    if (message !== undefined) this.#handle(message, now);
  }

  sayGoodbye(reason: Text): void {
    this.#queue({ type: 'disconnect', reason, locale: this.settings.locale });
  }

  closed(): void {
    this.host.clients.delete(this);
    this.#configurator.updates = undefined;
    this.#held = [];
    this.cookies.abandon();
    for (const resolve of this.#waiting.splice(0)) resolve();
    this.#admission?.abandon();
    this.#listener?.closed();
  }

  #queue(message: Outbound): void {
    const frame = this.codec.encode(this.#configurator.outbound, message);
    this.connection.output.write(frame, 0, frame.length);
  }

  #handle(message: Inbound | Action, now: number): void {
    switch (message.type) {
      case 'move':
        break;
      case 'chat':
      case 'command':
        if (this.#budget[message.type].take(now) || this.host.isOperator(this)) return this.#act(message);
        return this.connection.drop(`it sent too many ${message.type} messages`, 'spam');
      case 'complete':
        if (!this.#budget.complete.take(now)) return;
        break;
      case 'settings':
        this.settings = message.settings;
        return this.#act(message);
      // A download goes on while the client is configured again.
      case 'resourcePackStatus':
        return this.#act(message);
      case 'brand':
        this.brand = message.brand;
        return;
      case 'keepAlive':
        return this.#keepAlive.answer(message.id, now);
      case 'pluginMessage':
        return this.host.pluginMessage(this, message.channel, message.data);
      case 'cookie':
        return this.cookies.answer(message.key, message.data);
      case 'ping':
        return this.sendMessage({ type: 'pong', payload: message.payload });
      case 'knownPacks':
        return this.#configurator.knownPacks(message.hasCorePack);
      case 'configurationAcknowledged':
        return this.#configurator.leftPlay();
      case 'finishConfiguration':
        return this.#play();
    }
    // What a client does in a world that it has been told to forget no longer counts.
    if (this.#configurator.updates) this.#act(message);
  }

  #act(action: Action): void {
    try {
      this.#listener?.action(action);
    } catch (error) {
      this.host.log.write('error', `An action of type ${action.type} by ${this.profile.name} failed.`, error);
    }
  }

  #play(): void {
    this.#configurator.finished();
    this.connection.clearDeadline();
    for (const frame of this.#held.splice(0)) this.connection.output.write(frame, 0, frame.length);
    for (const resolve of this.#waiting.splice(0)) resolve();
    const admission = this.#admission;
    this.#admission = undefined;
    admission?.enter(this);
  }
}
