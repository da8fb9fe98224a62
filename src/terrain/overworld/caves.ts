import { Noise } from '@froglight/api';
import { AIR } from '../../world/chunks/sections.js';
import { state } from './canvas.js';
import type { Canvas } from './canvas.js';
import { mix, ramp } from './curves.js';

/** Noise is sampled on a lattice this wide, and interpolated between. */
const STEP = 4;
const POINTS = 16 / STEP + 1;
const TUNNEL_RADIUS = 0.135;
/** Tunnels narrow by this much over the last blocks below the surface, or they would scar it all over. */
const NARROWING = 0.08;
const CAVERN_THRESHOLD = 0.6;
const FLOOR_THICKNESS = 5;
const LAVA_DEPTH = 10;
const LAVA = state('lava');

/** The values of one noise at the corners of a lattice cube, ordered by y, z and x. */
type Corners = Float64Array;

function interpolate(corners: Corners, x: number, y: number, z: number): number {
  const low = mix(mix(corners[0], corners[1], x), mix(corners[2], corners[3], x), z);
  const high = mix(mix(corners[4], corners[5], x), mix(corners[6], corners[7], x), z);
  return mix(low, high, y);
}

/** Tunnels run where two noises are both near zero, and caverns open at depth where a third is high. */
export class Caves {
  readonly #noises: readonly Noise[];
  readonly #corners: readonly Corners[] = [0, 1, 2].map(() => new Float64Array(8));

  constructor(
    seed: number,
    private readonly minY: number,
    private readonly seaY: number,
  ) {
    this.#noises = [92, 92, 84].map((scale, index) => new Noise([seed, 60 + index], { scale }));
  }

  /** For the highest block of a column. It agrees with {@link carve} to the block. */
  opensAt(x: number, y: number, z: number): boolean {
    for (let field = 0; field < 3; field++) {
      for (let at = 0; at < 8; at++) {
        const cornerX = (x & -STEP) + (at & 1) * STEP;
        const cornerZ = (z & -STEP) + ((at >> 1) & 1) * STEP;
        this.#corners[field][at] = this.#sample(field, cornerX, (y & -STEP) + (at >> 2) * STEP, cornerZ);
      }
    }
    return this.#isHollowAt((x & 3) / STEP, (y & 3) / STEP, (z & 3) / STEP, 0);
  }

  /** `ceilings` has the highest y that may be taken from each column. */
  carve(canvas: Canvas, ceilings: Int16Array): void {
    const bottom = this.minY + STEP;
    const layers = Math.floor((Math.max(...ceilings) - bottom) / STEP) + 2;
    // Most cubes are ruled out by the first noise, so the others are sampled only when they are asked for.
    const lattices = this.#noises.map(() => new Float64Array(layers * POINTS * POINTS).fill(NaN));
    for (let cube = 0; cube < (layers - 1) * 16; cube++) {
      const i = cube & 3;
      const k = (cube >> 2) & 3;
      const j = cube >> 4;
      this.#gather(0, lattices[0], canvas, i, j, k);
      this.#gather(2, lattices[2], canvas, i, j, k);
      const cavern = greatest(this.#corners[2]) > CAVERN_THRESHOLD;
      if (!cavern && !nearsZero(this.#corners[0])) continue;
      this.#gather(1, lattices[1], canvas, i, j, k);
      if (cavern || nearsZero(this.#corners[1])) this.#carveCube(canvas, ceilings, i, bottom + j * STEP, k);
    }
  }

  #sample(field: number, x: number, y: number, z: number): number {
    if (field < 2) return this.#noises[field].get3D(x, y * 1.5, z);
    const depth = ramp(y, this.seaY - 24, this.seaY - 56) * ramp(y, this.minY, this.minY + 16);
    return depth === 0 ? 0 : this.#noises[2].get3D(x, y * 2.2, z) * depth;
  }

  #gather(field: number, lattice: Float64Array, { minX, minZ }: Canvas, i: number, j: number, k: number): void {
    const corners = this.#corners[field];
    for (let at = 0; at < 8; at++) {
      const x = i + (at & 1);
      const z = k + ((at >> 1) & 1);
      const y = j + (at >> 2);
      const index = (y * POINTS + z) * POINTS + x;
      if (Number.isNaN(lattice[index])) {
        lattice[index] = this.#sample(field, minX + x * STEP, this.minY + (y + 1) * STEP, minZ + z * STEP);
      }
      corners[at] = lattice[index];
    }
  }

  #carveCube({ blocks }: Canvas, ceilings: Int16Array, i: number, bottom: number, k: number): void {
    for (let at = 0; at < 64; at++) {
      const x = at & 3;
      const z = (at >> 2) & 3;
      const y = bottom + (at >> 4);
      const column = ((k * STEP + z) << 4) | (i * STEP + x);
      const height = y - this.minY;
      if (y > ceilings[column] || height < FLOOR_THICKNESS) continue;
      if (!this.#isHollowAt(x / STEP, (at >> 4) / STEP, z / STEP, ceilings[column] - y)) continue;
      blocks[(height << 8) | column] = height < LAVA_DEPTH ? LAVA : AIR;
    }
  }

  #isHollowAt(x: number, y: number, z: number, depth: number): boolean {
    const corners = this.#corners;
    const first = interpolate(corners[0], x, y, z);
    const second = interpolate(corners[1], x, y, z);
    const radius = depth < 8 ? TUNNEL_RADIUS - (NARROWING * (8 - depth)) / 8 : TUNNEL_RADIUS;
    if (first * first + second * second < radius * radius) return true;
    return interpolate(corners[2], x, y, z) > CAVERN_THRESHOLD;
  }
}

function greatest(corners: Corners): number {
  let most = corners[0];
  for (let at = 1; at < 8; at++) if (corners[at] > most) most = corners[at];
  return most;
}

function nearsZero(corners: Corners): boolean {
  let [below, above] = [false, false];
  for (let at = 0; at < 8; at++) {
    below ||= corners[at] < TUNNEL_RADIUS;
    above ||= corners[at] > -TUNNEL_RADIUS;
  }
  return below && above;
}
