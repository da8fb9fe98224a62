import type { Disposable } from '../core/disposable.js';
import type { Vec3 } from '../core/geometry.js';
import type { Entity, Player } from '../entity/index.js';

/** How steady a player's connection is. Its round trip is `player.ping`. */
export interface ConnectionQuality {
  /** How far a round trip usually is from the mean, in milliseconds. */
  readonly jitter: number;
  /** How often an answer has come far later than usual, which is how a lost packet shows over TCP. */
  readonly stalls: number;
  /** By how many milliseconds the latest stall held things up, if it is still going on or ended a moment ago. Else 0. */
  readonly recentStall: number;
}

/** What it takes to judge an action by what the player saw, which is the past. */
export abstract class Lag {
  /** How steady a player's connection is. */
  abstract qualityOf(player: Player): ConnectionQuality;
  /** Makes the server remember about a second of every entity's movement, until the result is disposed. */
  abstract keepTrails(): Disposable;
  /** Where an entity is, and then where viewers were told it was in the last so many milliseconds, newest first. */
  abstract trailOf(entity: Entity, milliseconds: number): Vec3[];
}
