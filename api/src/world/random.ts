/** Random numbers that are the same every time for the same seeds. Not for secrets. */
export class Random {
  #state: number = 0x6a09e667;
  #increment: number = 0x3c6ef372;

  /** Takes any number of whole numbers, such as a world's seed and a position. Their order matters. */
  constructor(...seeds: number[]) {
    for (const seed of seeds) {
      this.#state = scramble(this.#state + (seed | 0)) ^ this.#increment;
      this.#increment = scramble(this.#increment + Math.floor(seed / 2 ** 32) + this.#state);
    }
  }

  /** A number from 0 up to, but not including, 1. */
  next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    return (scramble(scramble(this.#state) ^ this.#increment) >>> 0) / 2 ** 32;
  }

  /** A whole number from `min` to `max`, both included. */
  integer(min: number, max: number): number {
    return min + Math.floor(this.next() * (max - min + 1));
  }

  /** True with this probability, from 0 to 1. */
  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** One of the items, which must not be empty. */
  pick<T>(items: readonly T[]): T {
    if (items.length === 0) throw new RangeError('There is nothing to pick from.');
    return items[this.integer(0, items.length - 1)];
  }
}

/** Lets every bit of a 32-bit value affect every other. Stored worlds depend on it never changing. */
function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
