import type { ConnectionQuality, GameProfile, Text } from '@froglight/api';
import type { Action } from './actions.js';
import type { Update } from './updates.js';

/** What a player chose in their game's options. */
export interface ClientSettings {
  /** Lower case, such as `de_de`. */
  readonly locale: string;
  readonly viewDistance: number;
  /** The game's bit mask of cape, jacket, sleeves, trouser legs and hat. */
  readonly skinParts: number;
  readonly mainArm: 'left' | 'right';
  readonly allowsListing: boolean;
}

/** The game's end of a client. */
export interface ClientListener {
  /** Called as each action arrives, between ticks. */
  action(action: Action): void;
  /** Called once, whichever side ended it. */
  closed(): void;
}

/** Who is logging in, and from where. */
export interface Login {
  readonly profile: GameProfile;
  /** Whether the account was verified, here or by a trusted proxy. */
  readonly authenticated: boolean;
  /** Whether online and offline players share this server, so that two of them may have one name. */
  readonly hybrid: boolean;
  readonly address: string;
  /** The host name that the player typed. */
  readonly hostname: string;
  readonly gameVersion: string;
  readonly protocolVersion: number;
}

/** One player's game as the rest of the server sees it: a socket in `network/`, or an object in the test kit. */
export interface Client extends Login {
  readonly settings: ClientSettings;
  readonly brand: string | undefined;
  /** The round trip in milliseconds. */
  readonly ping: number;
  readonly quality: ConnectionQuality;
  /** True while output is not keeping up. What can wait, such as chunks and distant movement, then should. */
  readonly congested: boolean;
  listen(listener: ClientListener): void;
  /**
   * Queues an update for the end of the tick. One object sent to many clients is encoded once for each game version
   * and language, so make it once and never change it afterwards.
   */
  send(update: Update): void;
  /** Teaches the client the biomes and dimension types as they are now. It forgets its world, and needs `join` again. */
  reconfigure(): Promise<void>;
  /** Sends what is queued and the reason, then closes. `closed` has been called by the time this returns. */
  disconnect(reason: Text): void;
}
