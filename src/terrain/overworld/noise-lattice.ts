import type { Noise } from '@froglight/api';

/** The points that are remembered along each axis. */
const SPAN = 64;

/** Several broad noises, worked out at every fourth block and interpolated between, which is many times quicker. */
export class NoiseLattice {
  readonly #result: Float64Array;
  readonly #values: Float64Array;
  /** Which point each slot holds, as x and z. */
  readonly #points = new Int32Array(2 * SPAN * SPAN).fill(2 ** 30);

  constructor(private readonly noises: readonly Noise[]) {
    this.#result = new Float64Array(noises.length);
    this.#values = new Float64Array(noises.length * SPAN * SPAN);
  }

  /** The value of each noise at a block. The next call writes over the array. */
  at(x: number, z: number): Float64Array {
    const values = this.#values;
    const result = this.#result;
    const across = (x & 3) / 4;
    const down = (z & 3) / 4;
    const northWest = this.#offsetOf(x >> 2, z >> 2);
    const northEast = this.#offsetOf((x + 3) >> 2, z >> 2);
    const southWest = this.#offsetOf(x >> 2, (z + 3) >> 2);
    const southEast = this.#offsetOf((x + 3) >> 2, (z + 3) >> 2);
    for (let field = 0; field < result.length; field++) {
      const north = values[northWest + field] * (1 - across) + values[northEast + field] * across;
      const south = values[southWest + field] * (1 - across) + values[southEast + field] * across;
      result[field] = north + (south - north) * down;
    }
    return result;
  }

  #offsetOf(pointX: number, pointZ: number): number {
    const slot = (pointZ & (SPAN - 1)) * SPAN + (pointX & (SPAN - 1));
    if (this.#points[2 * slot] !== pointX || this.#points[2 * slot + 1] !== pointZ) this.#fill(slot, pointX, pointZ);
    return slot * this.#result.length;
  }

  #fill(slot: number, pointX: number, pointZ: number): void {
    const { noises } = this;
    this.#points[2 * slot] = pointX;
    this.#points[2 * slot + 1] = pointZ;
    for (let field = 0; field < noises.length; field++) {
      this.#values[slot * noises.length + field] = noises[field].get2D(pointX * 4, pointZ * 4);
    }
  }
}
