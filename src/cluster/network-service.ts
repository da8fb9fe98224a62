import { Connections, isPlayer, Network } from '@froglight/api';
import type { NetworkChannel, Player } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Feature } from '../core/feature.js';
import type { Scope } from '../core/scope.js';
import { Services } from '../core/services.js';
import { Database } from '../storage/store/postgres/database.js';
import { toJson } from '../storage/store/stored-json.js';
import { Directory } from './directory.js';
import { Membership } from './membership.js';
import { MessageBus } from './message-bus.js';

function checkedText(text: string, what: string): string {
  if (typeof text === 'string') return text;
  throw new TypeError(`${what} must be a string, not ${typeof text}.`);
}

function encode(channel: string, message: unknown): string {
  if (message === undefined) throw new TypeError(`A message on "${channel}" cannot be undefined. Send null instead.`);
  return toJson(channel, message);
}

/** Provides `Network`. */
@Component()
export class NetworkService implements Feature {
  constructor(
    private readonly directory: Directory,
    private readonly membership: Membership,
    private readonly bus: MessageBus,
    private readonly services: Services,
    database: Database,
  ) {
    services.provide(Network, (scope): Network => ({
      name: membership.name,
      get available() {
        return !database.enabled || database.available;
      },
      get servers() {
        return directory.roster.servers;
      },
      get players() {
        return directory.roster.players;
      },
      getServer: (name) => directory.roster.server(checkedText(name, "A server's name")),
      getPlayer: (nameOrUuid) => directory.roster.player(checkedText(nameOrUuid, 'A name or UUID')),
      channel: (name) => this.#channel(scope, name),
      sendPlayer: (player, server) => this.#sendPlayer(player, checkedText(server, "A server's name")),
    }));
  }

  /** Lets out what plugins sent as they were disabled. */
  stop(): Promise<void> {
    return this.bus.settled();
  }

  #channel<T>(scope: Scope, name: string): NetworkChannel<T> {
    if (!/^[!-~]{1,128}$/.test(checkedText(name, "A channel's name"))) {
      throw new RangeError(`A channel's name is 1 to 128 ASCII characters with no space, not ${JSON.stringify(name)}.`);
    }
    // Apart from the server's own channels.
    const channel = `plugin/${name}`;
    return {
      broadcast: async (message) => this.bus.broadcast(channel, encode(name, message)),
      send: async (server, message) =>
        this.bus.send(checkedText(server, "A server's name"), channel, encode(name, message)),
      listen: (code) => {
        if (typeof code !== 'function') throw new TypeError(`A listener must be a function, not ${typeof code}.`);
        const listener = scope.guard({ kind: 'listener', name, source: code }, (json: string, from: string) =>
          code(JSON.parse(json) as T, from),
        );
        return scope.own(this.bus.listen(channel, listener));
      },
    };
  }

  #sendPlayer(player: Player, name: string): void {
    if (typeof player !== 'object' || player === null || !isPlayer(player)) {
      throw new TypeError('Only a player of this server can be sent to another.');
    }
    const server = this.directory.roster.server(name);
    if (!server) throw new RangeError(`No server called "${name}" is up.`);
    const listing = this.directory.listingOf(server.name);
    if (!listing) return;
    const connections = this.services.get(Connections);
    if (this.membership.listing?.proxied) connections.sendToServer(player, server.name);
    else connections.transfer(player, listing.host ?? player.hostname, listing.port);
  }
}
