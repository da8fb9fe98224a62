import { CancellableEvent } from '../events/event-types.js';
import type { TextLike } from '../text/index.js';

/** Who asked: today's server list, that of a game older than 1.7, or nobody, for an announcement on the local network. */
export type PingKind = 'status' | 'legacy' | 'lan';

/** One line of the list that shows when the pointer rests on the player count. */
export interface SampledPlayer {
  /** The text of the line. */
  readonly name: string;
  /** The player's UUID, if the line stands for one. */
  readonly uuid?: string;
}

/** Fired before the server describes itself to a server list. Cancelling it gives no answer. */
export class ServerListPingEvent extends CancellableEvent {
  /** The kind of ping. */
  readonly kind: PingKind;
  /** The IP address that asked. A `lan` announcement has none. */
  readonly address: string | undefined;
  /** The host name that the player typed. Only a `status` ping has one. */
  readonly hostname: string | undefined;
  /** The protocol number of the game that asked. Only a `status` ping has one. */
  readonly protocolVersion: number | undefined;
  /** The message under the server's name. It is all that a `lan` announcement shows. */
  motd: TextLike;
  /** The number of players online. */
  onlinePlayers: number;
  /** The number of places. */
  maxPlayers: number;
  /** Some of the players online. */
  sample: SampledPlayer[];
  /** A PNG picture of 64 by 64 pixels. */
  icon: Uint8Array | undefined;
  /** Shown to games whose version cannot join. */
  versionName: string;

  constructor(ping: Omit<ServerListPingEvent, keyof CancellableEvent>) {
    super();
    this.kind = ping.kind;
    this.address = ping.address;
    this.hostname = ping.hostname;
    this.protocolVersion = ping.protocolVersion;
    this.motd = ping.motd;
    this.onlinePlayers = ping.onlinePlayers;
    this.maxPlayers = ping.maxPlayers;
    this.sample = ping.sample;
    this.icon = ping.icon;
    this.versionName = ping.versionName;
  }
}
