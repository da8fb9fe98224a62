import { Random } from '../world/random.js';
import { simplex2D, simplex3D } from './simplex.js';

/** The shape of a {@link Noise}. */
export interface NoiseOptions {
  /** Roughly how many blocks lie between one peak and the next. 64 by default. */
  readonly scale?: number;
  /** How many layers of ever finer detail are added up, from 1 to 16. The default, 1, is plain simplex noise. */
  readonly octaves?: number;
  /** How strong each layer is, compared with the one before. 0.5 by default. */
  readonly persistence?: number;
  /** How much finer each layer is than the one before. 2 by default. */
  readonly lacunarity?: number;
}

/**
 * Smooth fractal simplex noise from -1 to 1, the same for the same seed on every machine. One is cheap to make.
 *
 * @example
 * ```ts
 * const hills = new Noise(chunk.seed, { scale: 120, octaves: 4 });
 * const height = 64 + 20 * hills.get2D(x, z);
 * ```
 */
export class Noise {
  /** For each octave: its seed, frequency, weight, and shift along x, y and z. */
  readonly #layers: number[] = [];

  /** Takes a whole number or several. `[chunk.seed, 1]` and `[chunk.seed, 2]` give unrelated noises. */
  constructor(seed: number | readonly number[], options: NoiseOptions = {}) {
    const { scale = 64, octaves = 1, persistence = 0.5, lacunarity = 2 } = options;
    const seeds = [seed].flat();
    if (!seeds.every(Number.isInteger)) throw new RangeError(`A noise needs whole numbers as its seed, not ${seed}.`);
    if (!Number.isInteger(octaves) || octaves < 1 || octaves > 16) {
      throw new RangeError(`The octaves of a noise must be a whole number from 1 to 16, not ${octaves}.`);
    }
    for (const [name, value] of Object.entries({ scale, persistence, lacunarity })) {
      if (Number.isFinite(value) && value > 0) continue;
      throw new RangeError(`The ${name} of a noise must be a number above 0, not ${value}.`);
    }
    const random = new Random(...seeds);
    let total = 0;
    for (let octave = 0, frequency = 1 / scale, weight = 1; octave < octaves; octave++) {
      // Without the shift, every noise would be 0 at the origin.
      const shift = [random.next() * 64, random.next() * 64, random.next() * 64];
      this.#layers.push(random.integer(0, 2 ** 30), frequency, weight, ...shift);
      total += weight;
      frequency *= lacunarity;
      weight *= persistence;
    }
    for (let at = 2; at < this.#layers.length; at += 6) this.#layers[at] /= total;
  }

  /** Its value at a point of a plane. */
  get2D(x: number, z: number): number {
    const layers = this.#layers;
    let sum = 0;
    for (let at = 0; at < layers.length; at += 6) {
      const frequency = layers[at + 1];
      sum += layers[at + 2] * simplex2D(layers[at] | 0, x * frequency + layers[at + 3], z * frequency + layers[at + 5]);
    }
    return sum;
  }

  /** Its value at a point in space. */
  get3D(x: number, y: number, z: number): number {
    const layers = this.#layers;
    let sum = 0;
    for (let at = 0; at < layers.length; at += 6) {
      const frequency = layers[at + 1];
      const u = x * frequency + layers[at + 3];
      const v = y * frequency + layers[at + 4];
      const w = z * frequency + layers[at + 5];
      sum += layers[at + 2] * simplex3D(layers[at] | 0, u, v, w);
    }
    return sum;
  }
}
