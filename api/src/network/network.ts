import type { Disposable } from '../core/disposable.js';
import type { Player } from '../entity/index.js';

/** A player on any server of the network. */
export interface NetworkPlayer {
  /** The same on every server. */
  readonly uuid: string;
  /** Their `player.name`. */
  readonly name: string;
  /** The name of the server that they are on. */
  readonly server: string;
}

/** A server that is up, as it was when it was asked for. */
export interface NetworkServer {
  /** Its `network.name`. */
  readonly name: string;
  /** Its `server.max-players`. */
  readonly maxPlayers: number;
  /** Who is on it. */
  readonly players: readonly NetworkPlayer[];
}

/**
 * Carries JSON values of any size between the plugins that open it. One server's messages arrive in the order sent, and
 * at most once: a server that is down, or cut off from the database, misses them.
 */
export interface NetworkChannel<T> {
  /** Sends to every server, this one included. Rejects if the others cannot be reached; this one still gets it. */
  broadcast(message: T): Promise<void>;
  /** Sends to one server, which may be this one. Rejects if it is not up or cannot be reached. */
  send(server: string, message: T): Promise<void>;
  /** The listener gets its own copy of each message, and the name of the server that sent it. */
  listen(listener: (message: T, from: string) => unknown): Disposable;
}

/**
 * The servers that share a database. Without one, and while it is away, the network is this server alone. What it says
 * of other servers is a moment old.
 */
export abstract class Network {
  /** This server's `network.name`. */
  abstract readonly name: string;
  /** False while the database is away. Without a database it is always true. */
  abstract readonly available: boolean;
  /** The servers that are up, this one included, sorted by name. */
  abstract readonly servers: readonly NetworkServer[];
  /** Everybody who is online, on any server. */
  abstract readonly players: readonly NetworkPlayer[];
  /** A server that is up, by its name in any case. */
  abstract getServer(name: string): NetworkServer | undefined;
  /** A player who is online, by UUID or by name in any case. */
  abstract getPlayer(nameOrUuid: string): NetworkPlayer | undefined;
  /**
   * The channel of this name, which all plugins share, so begin it with your plugin's id. `T` is checked when you
   * compile, and not when a message arrives.
   *
   * @example
   * const invites = network.channel<{ from: string; to: string }>('party:invite');
   */
  abstract channel<T>(name: string): NetworkChannel<T>;
  /**
   * Sends a player to one of {@link servers}: through the proxy if there is one, or else by a transfer to that server's
   * `network.address`. Throws if it is not up, and does nothing if it is this one. For a server outside the network,
   * there are {@link Connections.sendToServer} and {@link Connections.transfer}.
   */
  abstract sendPlayer(player: Player, server: string): void;
}
