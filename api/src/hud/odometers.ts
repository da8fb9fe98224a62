import type { Disposable } from '../core/disposable.js';
import type { Player } from '../entity/index.js';

/** Running totals of a player's own moves. Distances are in blocks, and leave teleports out. */
export interface OdometerReading {
  /** Sideways, at the usual pace. */
  readonly walked: number;
  /** Sideways, sprinting. */
  readonly sprinted: number;
  /** Sideways, sneaking. */
  readonly crouched: number;
  /** In flight, in any direction. */
  readonly flown: number;
  /** How often they left the ground upwards without flying. */
  readonly jumps: number;
}

/** Adds up how far players move, for far less than a listener of `PlayerMoveEvent` costs. */
export abstract class Odometers {
  /** Starts counting for everybody. Nothing is counted while no plugin has asked for it. */
  abstract start(): Disposable;
  /** The totals since the player joined, which only grow. They can still be read after the player has quit. */
  abstract read(player: Player): OdometerReading;
}
