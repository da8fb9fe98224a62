import type { Random, Vec3 } from '@froglight/api';
import { clamp, distance } from './curves.js';

/** The width of the squares in which cave systems begin. None reaches past the eight squares around its own. */
export const CAVE_CELL = 128;

const CHUNKS_ACROSS = (3 * CAVE_CELL) / 16;
const SYSTEMS = 6;
const STRIDE = 2;
const WIDEST = 11;
/** Tunnels level out this far above the bottom of the world, where they end in lava. */
const DEEPEST = 11;

/** The tunnels and caverns that begin in one square, as chains of hollows shaped like flattened balls. */
export class CaveSystems {
  readonly #byChunk: (number[] | undefined)[] = Array<undefined>(CHUNKS_ACROSS ** 2).fill(undefined);
  readonly #west: number;
  readonly #north: number;

  constructor(
    cellX: number,
    cellZ: number,
    private readonly minY: number,
    surfaceAt: (x: number, z: number) => number,
    private readonly random: Random,
  ) {
    this.#west = (cellX - 1) * CAVE_CELL;
    this.#north = (cellZ - 1) * CAVE_CELL;
    for (let system = 0; system < SYSTEMS; system++) {
      const x = cellX * CAVE_CELL + 4 * random.integer(0, CAVE_CELL / 4 - 1);
      const z = cellZ * CAVE_CELL + 4 * random.integer(0, CAVE_CELL / 4 - 1);
      const surface = surfaceAt(x, z);
      // Half of them open to the sky, and the others lie hidden.
      const y = system % 2 === 0 ? surface + 1 : minY + DEEPEST + random.next() * (surface - minY - 3 * DEEPEST);
      this.#dig({ x, y, z }, random.integer(70, 120), system % 2 === 0 ? -0.45 : -0.15, surface, true);
    }
  }

  /** The x, y, z, radius and half height of each hollow that touches a chunk. */
  hollowsIn(chunkX: number, chunkZ: number): readonly number[] | undefined {
    return this.#byChunk[(chunkZ - this.#north / 16) * CHUNKS_ACROSS + chunkX - this.#west / 16];
  }

  #dig({ x, y, z }: Vec3, steps: number, descent: number, surface: number, forks: boolean): void {
    const { random } = this;
    let east = random.next() - 0.5;
    let south = random.next() - 0.499;
    let turn = 0;
    let slope = descent * 1.5;
    let radius = 2.8;
    for (let step = 0; step < steps && this.#isInReach(x, z); step++) {
      const rolled = random.next();
      const cavern = rolled < 0.012 && y < surface - 36 ? 6 + random.next() * (WIDEST - 6) : 0;
      this.#add(x, y + cavern * 0.3, z, cavern || radius, cavern * 0.6 || radius * 0.9);
      if (forks && rolled > 0.965 && y < surface - 14) {
        this.#dig({ x, y, z }, random.integer(25, 70), random.next() * 0.2 - 0.17, surface, false);
      }
      turn = turn * 0.8 + (random.next() - 0.5) * 0.36;
      slope = slope * 0.85 + descent * 0.15 + (random.next() - 0.5) * 0.24;
      radius = clamp(radius + (random.next() - 0.5) * 0.8, 2, 3.8);
      const turnedEast = east - south * turn;
      const turnedSouth = south + east * turn;
      const length = distance(turnedEast, turnedSouth);
      east = turnedEast / length;
      south = turnedSouth / length;
      x += east * STRIDE;
      z += south * STRIDE;
      y = Math.max(this.minY + DEEPEST, y + slope * STRIDE);
    }
  }

  #isInReach(x: number, z: number): boolean {
    const middle = 1.5 * CAVE_CELL;
    return Math.max(Math.abs(x - this.#west - middle), Math.abs(z - this.#north - middle)) < middle - WIDEST - 1;
  }

  #add(x: number, y: number, z: number, radius: number, halfHeight: number): void {
    for (let row = (z - this.#north - radius) >> 4; row <= (z - this.#north + radius) >> 4; row++) {
      for (let column = (x - this.#west - radius) >> 4; column <= (x - this.#west + radius) >> 4; column++) {
        (this.#byChunk[row * CHUNKS_ACROSS + column] ??= []).push(x, y, z, radius, halfHeight);
      }
    }
  }
}
