import { Connections, PlayerJoinEvent } from '@froglight/api';
import type { Disposable, Player } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Scope } from '../../core/scope.js';
import { Services } from '../../core/services.js';
import { Settings } from '../../core/settings.js';
import { GamePlayer } from '../../entity/game-player.js';
import { Players } from '../../entity/players.js';
import { EventBus } from '../../events/event-bus.js';
import {
  checkedPayload,
  MAX_COOKIE_SIZE,
  MAX_OUTBOUND_PLUGIN_MESSAGE_SIZE,
} from '../../protocol/connection/payload-limits.js';
import { checkedIdentifier } from '../../protocol/wire/identifier.js';
import { proxySettings } from '../settings.js';
import { SocketClient } from './socket-client.js';

type ChannelListener = (player: Player, data: Uint8Array) => unknown;

const PROXY_CHANNEL = 'bungeecord:main';
const DEFAULT_PORT = 25_565;

/** `undefined` for a player who has left, and for one of the test kit. */
function clientOf(player: Player): SocketClient | undefined {
  if (!(player instanceof GamePlayer)) throw new TypeError(`A player is needed, not ${String(player)}.`);
  return player.client instanceof SocketClient && player.client.connected ? player.client : undefined;
}

function checkedName(name: string, what: string): string {
  if (typeof name !== 'string') throw new TypeError(`${what} must be a string, not ${typeof name}.`);
  return checkedIdentifier(name, what);
}

function checkedBytes(data: Uint8Array, max: number, what: string): Uint8Array {
  if (!(data instanceof Uint8Array))
    throw new TypeError(`${what} must be a Uint8Array or a Buffer, not ${typeof data}.`);
  return checkedPayload(data, max, what);
}

function checkedWord(text: string, what: string): string {
  if (typeof text === 'string' && /^[^\p{Cc}\p{Cs}\u{10000}-\u{10ffff}]{1,255}$/u.test(text)) return text;
  throw new RangeError(`${what} must be 1 to 255 plain characters, not ${JSON.stringify(text)}.`);
}

/** As Java's `writeUTF` writes text that has no NUL and no surrogates. */
function javaString(text: string): Buffer {
  const bytes = Buffer.from(`\0\0${text}`);
  bytes.writeUInt16BE(bytes.length - 2);
  return bytes;
}

/** Provides `Connections`: plugin channels, transfers and cookies. */
@Component()
export class PlayerConnections {
  readonly #listeners = new Map<string, Set<ChannelListener>>();

  constructor(
    private readonly players: Players,
    private readonly settings: Settings,
    services: Services,
    events: EventBus,
  ) {
    services.provide(Connections, (scope) => ({
      sendPluginMessage: (player, channel, data) => this.#send(player, channel, data),
      onPluginMessage: (channel, listener) => this.#listen(scope, channel, listener),
      sendToServer: (player, server) => this.#sendToServer(player, server),
      transfer: (player, host, port) => this.#transfer(player, host, port),
      wasTransferred: (player) => clientOf(player)?.transferred ?? false,
      setCookie: (player, key, value) => this.#setCookie(player, key, value),
      getCookie: (player, key) => this.#getCookie(player, key),
    }));
    events.on(PlayerJoinEvent, ({ player }) => this.#announce('register', [...this.#listeners.keys()], [player]), {
      priority: 'first',
    });
  }

  deliver(player: Player, channel: string, data: Uint8Array): void {
    const listeners = this.#listeners.get(channel);
    if (!listeners) return;
    for (const listener of Array.from(listeners)) if (listeners.has(listener)) listener(player, data);
  }

  #send(player: Player, name: string, bytes: Uint8Array): void {
    const channel = checkedName(name, 'A channel');
    const data = checkedBytes(bytes, MAX_OUTBOUND_PLUGIN_MESSAGE_SIZE, 'A plugin message');
    clientOf(player)?.sendMessage({ type: 'pluginMessage', channel, data });
  }

  #listen(scope: Scope, name: string, code: ChannelListener): Disposable {
    const channel = checkedName(name, 'A channel');
    if (typeof code !== 'function') throw new TypeError(`A listener must be a function, not ${typeof code}.`);
    const listener = scope.guard({ kind: 'listener', name: channel }, code);
    const listeners = this.#listeners.get(channel) ?? new Set();
    if (listeners.size === 0) this.#announce('register', [channel], this.players.all);
    this.#listeners.set(channel, listeners.add(listener));
    return scope.own(() => {
      listeners.delete(listener);
      if (listeners.size > 0) return;
      this.#listeners.delete(channel);
      this.#announce('unregister', [channel], this.players.all);
    });
  }

  /** Mods and proxies speak only on channels that the server has named. */
  #announce(change: 'register' | 'unregister', channels: readonly string[], players: readonly Player[]): void {
    if (channels.length === 0) return;
    const data = Buffer.from(channels.join('\0'));
    for (const player of players) this.#send(player, `minecraft:${change}`, data);
  }

  #sendToServer(player: Player, server: string): void {
    const request = Buffer.concat([javaString('Connect'), javaString(checkedWord(server, "A server's name"))]);
    if (this.settings.get(proxySettings).forwarding === 'none') {
      throw new Error('sendToServer needs a proxy, and proxy.forwarding is "none". Use transfer instead.');
    }
    this.#send(player, PROXY_CHANNEL, request);
  }

  #transfer(player: Player, host: string, port: number = DEFAULT_PORT): void {
    checkedWord(host, 'A host');
    if (!Number.isInteger(port) || port < 1 || port > 65_535) {
      throw new RangeError(`A port must be a whole number from 1 to 65535, not ${String(port)}.`);
    }
    clientOf(player)?.sendMessage({ type: 'transfer', host, port });
  }

  #setCookie(player: Player, name: string, value: Uint8Array): void {
    const key = checkedName(name, "A cookie's key");
    const data = checkedBytes(value, MAX_COOKIE_SIZE, 'A cookie');
    clientOf(player)?.sendMessage({ type: 'storeCookie', key, data });
  }

  async #getCookie(player: Player, name: string): Promise<Uint8Array | undefined> {
    const key = checkedName(name, "A cookie's key");
    const client = clientOf(player);
    client?.sendMessage({ type: 'requestCookie', key });
    return client?.cookies.expect(key);
  }
}
