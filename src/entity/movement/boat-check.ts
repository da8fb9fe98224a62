import type { Vec3 } from '@froglight/api';
import { isInBounds } from '../coordinates.js';
import type { Spawned } from '../spawned/spawned.js';
import { BOUNCY, FIRM, supportAt } from './block-probes.js';
import { crossesWall } from './wall-check.js';

// In blocks a move.
/** A boat on blue ice covers less than this. */
const LONGEST_STEP = 4;
const LONGEST_FALL = 10;
/** Boats do not climb, but bob. */
const HIGHEST_BOB = 1.1;
/** Half of what gravity takes from a rise with each move. */
const SLOWING = 0.02;
/** The moves in which a throw takes effect. The round trip is added. */
const THROW_MOVES = 40;

/** Decides whether a boat can have made the move that its driver reports. */
export class BoatCheck {
  #lastRise = 0;
  #throwSpeed = 0;
  #throwMoves = 0;

  constructor(private readonly boat: Spawned) {}

  allows(to: Vec3, ping: number): boolean {
    const { world, position: from } = this.boat;
    const thrown = this.#thrown(ping);
    const rise = to.y - from.y;
    const possible =
      !world.paused &&
      isInBounds(to) &&
      Math.hypot(to.x - from.x, to.z - from.z) <= LONGEST_STEP + thrown &&
      rise >= -LONGEST_FALL - thrown &&
      rise <= this.#highestRise() + thrown &&
      !crossesWall(world, from, to);
    this.#lastRise = possible ? rise : 0;
    return possible;
  }

  /** The speed that a recent `setVelocity` may add. */
  #thrown(ping: number): number {
    const { body } = this.boat;
    if (body.thrownAt > 0) {
      this.#throwSpeed = Math.max(body.thrownAt, this.#throwMoves > 0 ? this.#throwSpeed : 0);
      this.#throwMoves = THROW_MOVES + ping / 50;
      body.thrownAt = 0;
    }
    return this.#throwMoves-- > 0 ? this.#throwSpeed : 0;
  }

  #highestRise(): number {
    const support = supportAt(this.boat.world, this.boat.position);
    if (support === BOUNCY) return LONGEST_FALL;
    return Math.max(support === FIRM ? HIGHEST_BOB : 0, this.#lastRise - SLOWING);
  }
}
