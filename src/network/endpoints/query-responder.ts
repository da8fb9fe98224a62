import { createHmac, randomBytes } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { isIPv6 } from 'node:net';
import { BasicQueryEvent, FullQueryEvent, Server, Universe } from '@froglight/api';
import type { BasicQueryAnswer } from '@froglight/api';
import { plainText } from '@froglight/api/host';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import { Settings } from '../../core/settings.js';
import { Players } from '../../entity/players.js';
import { EventBus } from '../../events/event-bus.js';
import { normalAddress } from '../../permissions/addresses.js';
import { PluginManager } from '../../plugins/plugin-manager.js';
import { GAME_VERSIONS } from '../../protocol/versions.js';
import { GameListener } from '../game-listener.js';
import { AddressLimits } from '../limits/address-limits.js';
import { OpenConnections } from '../open-connections.js';
import { listenerSettings, querySettings } from '../settings.js';
import { ServerList } from '../status/server-list.js';
import { listening } from '../wire/listen.js';
import { basicReply, challengeReply, fullReply, parseQuery } from './query-format.js';
import type { Opened } from './switchable-endpoint.js';

/** A token is good in the period in which it was given, and in the next. */
const TOKEN_PERIOD_MILLISECONDS = 30_000;

/** Answers GameSpy4 queries. */
@Component()
export class QueryResponder {
  readonly #tokenKey = randomBytes(32);

  constructor(
    private readonly settings: Settings,
    private readonly services: Services,
    private readonly events: EventBus,
    private readonly players: Players,
    private readonly plugins: PluginManager,
    private readonly list: ServerList,
    private readonly game: GameListener,
    private readonly addresses: AddressLimits,
    private readonly connections: OpenConnections,
  ) {}

  async open(): Promise<Opened> {
    const { log } = this.connections;
    const { host, port: gamePort } = this.#gameAddress;
    const port = this.settings.get(querySettings).port ?? gamePort;
    const socket = createSocket(isIPv6(host) ? 'udp6' : 'udp4');
    const bound = listening(socket, { host, port, hostKey: 'server.host', portKey: 'query.port' });
    socket.bind(port, host);
    await bound.catch((error: unknown) => {
      socket.close();
      throw error;
    });
    socket.on('error', (error) => log.write('warn', `The query socket failed: ${error.message}`));
    socket.on('message', (bytes, from) => {
      try {
        const reply = from.port === 0 ? undefined : this.#reply(bytes, normalAddress(from.address) ?? from.address);
        if (reply) socket.send(reply, from.port, from.address);
      } catch (error) {
        log.write('error', 'A query could not be answered.', error);
      }
    });
    return { host, port: socket.address().port, close: () => new Promise((resolve) => socket.close(resolve)) };
  }

  get #gameAddress(): { readonly host: string; readonly port: number } {
    return this.game.address ?? this.settings.get(listenerSettings);
  }

  #reply(bytes: Buffer, address: string): Buffer | undefined {
    const request = parseQuery(bytes);
    if (!request) return undefined;
    const now = performance.now();
    const period = Math.floor(now / TOKEN_PERIOD_MILLISECONDS);
    const token = this.#token(address, period);
    if (request.kind === 'challenge') return challengeReply(request.id, token);
    if (request.token !== token && request.token !== this.#token(address, period - 1)) return undefined;
    if (!this.addresses.allowsQuery(address, now)) return undefined;
    if (request.kind === 'basic') {
      const event = this.events.emit(new BasicQueryEvent(address, this.#basicAnswer()));
      return event.cancelled ? undefined : basicReply(request.id, event.answer);
    }
    const answer = {
      ...this.#basicAnswer(),
      version: GAME_VERSIONS.at(-1)!,
      plugins: this.plugins.running.map(({ id, version }) => `${id} ${version}`),
      players: this.players.all.map(({ name }) => name),
      custom: {},
    };
    const software = `Froglight ${this.services.get(Server).version}`;
    const event = this.events.emit(new FullQueryEvent(address, answer));
    return event.cancelled ? undefined : fullReply(request.id, event.answer, software);
  }

  /** Worked out rather than remembered, so that requests from forged addresses fill no table. */
  #token(address: string, period: number): number {
    return createHmac('sha256', this.#tokenKey).update(`${period} ${address}`).digest().readUInt32BE() >>> 1;
  }

  #basicAnswer(): BasicQueryAnswer {
    const { host, port } = this.#gameAddress;
    return {
      motd: plainText(this.list.motd),
      map: this.services.get(Universe).defaultWorld.name,
      onlinePlayers: this.players.all.length,
      maxPlayers: this.services.get(Server).maxPlayers,
      host,
      port,
    };
  }
}
