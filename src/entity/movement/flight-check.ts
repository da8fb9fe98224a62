import type { Vec3 } from '@froglight/api';
import { BOUNCY, NO_SUPPORT } from './block-probes.js';
import type { Support } from './block-probes.js';

/** A jump rises 1.25 blocks, and may end by stepping up a little more. */
const JUMP_HEIGHT = 1.5;
/** Moves in the air without falling. A jump has six; the rest is for floor that the client has yet to see vanish. */
const HOVER_MOVES = 40;
/** The slowest descent that counts as falling, in blocks a move. */
const FALLING = 0.03;
/** A client that keeps still sends its position once a second instead of twenty times. */
const STILL_MOVE_WEIGHT = 10;
/** The highest that slime or a bubble column throws a player. */
const BOUNCE_HEIGHT = 60;
const BOUNCE_MOVES = 40;

/** Notices a player who rises higher than a jump, or stays in the air without falling. */
export class FlightCheck {
  /** Where they last had support, which is where a flight is undone to. */
  anchor: Vec3;
  #ceiling = 0;
  #hoverLeft = 0;

  constructor(position: Vec3) {
    this.anchor = position;
    this.reset(position);
  }

  /** Counts this position as one to jump from. */
  reset(position: Vec3): void {
    this.anchor = position;
    this.#ceiling = position.y + JUMP_HEIGHT;
    this.#hoverLeft = HOVER_MOVES;
  }

  /** `support` is that of `to`. */
  allows(from: Vec3, to: Vec3, support: Support): boolean {
    if (support !== NO_SUPPORT) {
      this.reset(to);
      if (support === BOUNCY) {
        this.#ceiling += BOUNCE_HEIGHT;
        this.#hoverLeft += BOUNCE_MOVES;
      }
      return true;
    }
    if (to.y > from.y - FALLING) {
      const still = to.x === from.x && to.y === from.y && to.z === from.z;
      this.#hoverLeft -= still ? STILL_MOVE_WEIGHT : 1;
    }
    return to.y <= this.#ceiling && this.#hoverLeft >= 0;
  }
}
