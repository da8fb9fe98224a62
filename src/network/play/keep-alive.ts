import { randomInt } from 'node:crypto';
import type { ConnectionQuality } from '@froglight/api';
import { BadInput } from '../wire/bad-input.js';

/** Often enough to follow the round trip, which hit checks depend on. */
const INTERVAL_MILLISECONDS = 2000;
/** A longer gap between ticks is the server's own stall, and does not count against the client. */
const LONGEST_STEP_MILLISECONDS = 1000;
/** An answer is a stall when it is later than the usual spread by this much. TCP resends no sooner than 200 ms. */
const STALL_MILLISECONDS = 150;
/** How long a stall is still reckoned with after it has ended. */
const STALL_MEMORY_MILLISECONDS = 5000;

/** Asks a client for a sign of life, one question at a time, and times the answers. */
export class KeepAlive {
  /** Smoothed, in milliseconds, and 0 until the first answer. */
  roundTrip: number = 0;
  /** How long the open question has gone unanswered, in milliseconds. */
  silence: number = 0;
  #jitter = 0;
  #stalls = 0;
  #lastStall = { length: 0, endedAt: -Infinity };
  #lastWasStall = false;
  #open: bigint | undefined;
  #askedAt = -Infinity;
  #checkedAt = 0;

  qualityAt(now: number): ConnectionQuality {
    const past = now - this.#lastStall.endedAt < STALL_MEMORY_MILLISECONDS ? this.#lastStall.length : 0;
    // Before the first answer this is all that is known of the round trip.
    const waited = this.#open === undefined ? 0 : now - this.#askedAt;
    const present = this.#isStall(waited) ? waited - this.roundTrip : 0;
    return { jitter: Math.round(this.#jitter), stalls: this.#stalls, recentStall: Math.round(Math.max(past, present)) };
  }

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
    const isStall = this.roundTrip > 0 && this.#isStall(sample);
    if (isStall) {
      this.#stalls++;
      this.#lastStall = { length: sample - this.roundTrip, endedAt: now };
    }
    // One lost packet says nothing of the route. Two late answers in a row do.
    if (!isStall || this.#lastWasStall) this.#average(sample);
    this.#lastWasStall = isStall;
    this.#open = undefined;
    this.silence = 0;
  }

  #isStall(milliseconds: number): boolean {
    return milliseconds > this.roundTrip + 2 * this.#jitter + STALL_MILLISECONDS;
  }

  #average(sample: number): void {
    if (this.roundTrip === 0) this.roundTrip = sample;
    this.#jitter = (this.#jitter * 3 + Math.abs(sample - this.roundTrip)) / 4;
    this.roundTrip = (this.roundTrip * 3 + sample) / 4;
  }
}
