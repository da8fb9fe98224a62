import type { Disposable } from '../core/disposable.js';
import type { Player } from '../entity/index.js';

/**
 * Talks to what lies at the other end of a player's connection: their game, its mods, or a proxy. Channels and cookie
 * keys are namespaced names, such as `shop:receipt`. Nothing is sent to a player who has left.
 */
export abstract class Connections {
  /** Sends up to 1 MiB on a plugin channel. */
  abstract sendPluginMessage(player: Player, channel: string, data: Uint8Array): void;
  /** Listens on a plugin channel, and tells clients and proxies that it is open. A client can send anything it likes. */
  abstract onPluginMessage(channel: string, listener: (player: Player, data: Uint8Array) => unknown): Disposable;
  /**
   * Asks Velocity or BungeeCord to move a player to the server that it knows by this name, which may run any software.
   * Throws with no proxy set up. Between servers that share a database, use {@link Network.sendPlayer}.
   */
  abstract sendToServer(player: Player, server: string): void;
  /**
   * Tells a player's game to leave and join any address, with no proxy. The port is 25565 by default. Between servers
   * that share a database, use {@link Network.sendPlayer}.
   */
  abstract transfer(player: Player, host: string, port?: number): void;
  /** Whether another server's transfer brought this player here, as their game tells it. */
  abstract wasTransferred(player: Player): boolean;
  /** Leaves up to 5,120 bytes in a player's game, which keeps them across transfers until the player disconnects. */
  abstract setCookie(player: Player, key: string, value: Uint8Array): void;
  /**
   * Reads a cookie back. It is `undefined` if there is none, the player leaves, or five seconds pass with no answer.
   * The player can forge it, so sign what matters.
   */
  abstract getCookie(player: Player, key: string): Promise<Uint8Array | undefined>;
}
