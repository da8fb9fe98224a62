import { CancellableEvent } from '../events/event-types.js';
import type { TextLike } from '../text/index.js';

/** Who asked: today's server list, that of a game older than 1.7, or nobody, for an announcement on the local network. */
export type PingKind = 'status' | 'legacy' | 'lan';

/** Where a ping came from. A field is `undefined` when that kind of ping does not carry it. */
export interface PingSource {
  /** The kind of ping. */
  readonly kind: PingKind;
  /** The IP address that asked. */
  readonly address: string | undefined;
  /** The host name that the player typed. */
  readonly hostname: string | undefined;
  /** The protocol number of the game that asked. */
  readonly protocolVersion: number | undefined;
}

/** One line of the list that shows when the pointer rests on the player count. */
export interface SampledPlayer {
  /** The text of the line. */
  readonly name: string;
  /** The player's UUID, if the line stands for one. */
  readonly uuid?: string;
}

/** What the server list shows. */
export interface ServerStatus {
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
}

/** Fired before the server describes itself to a server list. Cancelling it gives no answer. */
export class ServerListPingEvent extends CancellableEvent implements PingSource {
  /** {@inheritDoc PingSource.kind} */
  readonly kind: PingKind;
  /** {@inheritDoc PingSource.address} */
  readonly address: string | undefined;
  /** {@inheritDoc PingSource.hostname} */
  readonly hostname: string | undefined;
  /** {@inheritDoc PingSource.protocolVersion} */
  readonly protocolVersion: number | undefined;
  /** {@inheritDoc ServerStatus.motd} */
  motd: TextLike;
  /** {@inheritDoc ServerStatus.onlinePlayers} */
  onlinePlayers: number;
  /** {@inheritDoc ServerStatus.maxPlayers} */
  maxPlayers: number;
  /** {@inheritDoc ServerStatus.sample} */
  sample: SampledPlayer[];
  /** {@inheritDoc ServerStatus.icon} */
  icon: Uint8Array | undefined;
  /** {@inheritDoc ServerStatus.versionName} */
  versionName: string;

  constructor(source: PingSource, status: ServerStatus) {
    super();
    this.kind = source.kind;
    this.address = source.address;
    this.hostname = source.hostname;
    this.protocolVersion = source.protocolVersion;
    this.motd = status.motd;
    this.onlinePlayers = status.onlinePlayers;
    this.maxPlayers = status.maxPlayers;
    this.sample = status.sample;
    this.icon = status.icon;
    this.versionName = status.versionName;
  }
}
