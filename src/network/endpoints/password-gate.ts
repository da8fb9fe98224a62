import { setTimeout as sleep } from 'node:timers/promises';
import { sameSecret } from '../identity/same-secret.js';
import { BoundedMap } from '../limits/bounded-map.js';

const FIRST_DELAY_MILLISECONDS = 250;
const LONGEST_DELAY_MILLISECONDS = 16_000;
const MEMORY_MILLISECONDS = 600_000;

/** Checks passwords. Each failure doubles the time before the next try from that address is looked at. */
export class PasswordGate {
  readonly #failures = new BoundedMap<string, { readonly count: number; readonly closedUntil: number }>(10_000);

  constructor(private readonly password: string) {}

  /** A right password waits like a wrong one, or silence would tell a guesser to move on. Rejects when aborted. */
  async check(address: string, attempt: string, signal: AbortSignal): Promise<boolean> {
    for (;;) {
      const wait = (this.#failures.get(address)?.closedUntil ?? 0) - performance.now();
      if (wait <= 0) break;
      await sleep(wait, undefined, { signal });
    }
    if (sameSecret(attempt, this.password)) {
      this.#failures.delete(address);
      return true;
    }
    const now = performance.now();
    const earlier = this.#failures.get(address);
    const count = earlier && now - earlier.closedUntil < MEMORY_MILLISECONDS ? earlier.count : 0;
    const delay = Math.min(FIRST_DELAY_MILLISECONDS * 2 ** count, LONGEST_DELAY_MILLISECONDS);
    this.#failures.set(address, { count: count + 1, closedUntil: now + delay });
    return false;
  }
}
