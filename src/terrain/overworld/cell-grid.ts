import { RecentCache } from '../recent-cache.js';

/** Divides the world into squares that each hold at most one thing. */
export class CellGrid<T> {
  readonly #cells: RecentCache<number, T | undefined>;
  #lastKey = NaN;
  #last: T | undefined;

  constructor(
    readonly size: number,
    private readonly plan: (cellX: number, cellZ: number) => T | undefined,
    remembered: number = 256,
  ) {
    this.#cells = new RecentCache(remembered);
  }

  inCell(cellX: number, cellZ: number): T | undefined {
    const key = cellX * 2 ** 24 + cellZ;
    if (key !== this.#lastKey) {
      this.#last = this.#remembered(key, cellX, cellZ);
      this.#lastKey = key;
    }
    return this.#last;
  }

  /** The thing in the square that a block lies in. */
  around(x: number, z: number): T | undefined {
    return this.inCell(Math.floor(x / this.size), Math.floor(z / this.size));
  }

  #remembered(key: number, cellX: number, cellZ: number): T | undefined {
    return this.#cells.get(key, () => this.plan(cellX, cellZ));
  }
}
