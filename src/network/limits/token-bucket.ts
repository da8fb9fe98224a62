/** Allows a steady rate, and a burst up to its capacity after a quiet time. Times are in milliseconds. */
export class TokenBucket {
  #tokens: number;
  #filledAt = -Infinity;

  constructor(
    private readonly perSecond: number,
    private readonly capacity: number,
  ) {
    this.#tokens = capacity;
  }

  /** Whether `amount` is allowed now. A refusal costs nothing. */
  take(now: number, amount: number = 1): boolean {
    this.#refill(now);
    if (this.#tokens < amount) return false;
    this.#tokens -= amount;
    return true;
  }

  /** Whether it is as good as new, and so can be forgotten. */
  isFull(now: number): boolean {
    this.#refill(now);
    return this.#tokens === this.capacity;
  }

  #refill(now: number): void {
    this.#tokens = Math.min(this.capacity, this.#tokens + ((now - this.#filledAt) * this.perSecond) / 1000);
    this.#filledAt = now;
  }
}
