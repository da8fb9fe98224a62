import { randomInt } from 'node:crypto';
import { BadInput } from '../wire/bad-input.js';

/** Often enough to follow the round trip, which hit checks depend on. */
const INTERVAL_MILLISECONDS = 2000;
/** A longer gap between ticks is the server's own stall, and does not count against the client. */
const LONGEST_STEP_MILLISECONDS = 1000;

/** Asks a client for a sign of life, one question at a time, and times the answers. */
export class KeepAlive {
  /** Smoothed, in milliseconds, and 0 until the first answer. */
  roundTrip: number = 0;
  /** How long the open question has gone unanswered, in milliseconds. */
  silence: number = 0;
  #open: bigint | undefined;
  #askedAt = -Infinity;
  #checkedAt = 0;

  /** Called each tick. Returns an id when it is time to ask, which then must be sent at once. */
  poll(now: number, canAsk: boolean): bigint | undefined {
    if (this.#open !== undefined) this.silence += Math.min(now - this.#checkedAt, LONGEST_STEP_MILLISECONDS);
    this.#checkedAt = now;
    if (this.#open !== undefined || !canAsk || now - this.#askedAt < INTERVAL_MILLISECONDS) return undefined;
    this.#askedAt = now;
    // Unguessable, so that no client can answer early and seem nearer than it is.
    this.#open = BigInt(randomInt(2 ** 47));
    return this.#open;
  }

  answer(id: bigint, now: number): void {
    if (id !== this.#open) throw new BadInput('it answered a keep-alive that was not sent');
    const sample = now - this.#askedAt;
    this.roundTrip = this.roundTrip === 0 ? sample : (this.roundTrip * 3 + sample) / 4;
    this.#open = undefined;
    this.silence = 0;
  }
}
