import type { Column, LandUse } from './landscape.js';

/** Nothing of a village lies farther from its middle along either axis. */
export const VILLAGE_REACH = 72;

const WIDTH = 2 * VILLAGE_REACH + 1;
/** Each outranks those before it. */
const USES: readonly LandUse[] = ['wild', 'cleared', 'path', 'built'];
const UNCHANGED = -0x8000;

/** What a village does to the columns around it. */
export class VillageGrounds {
  readonly #uses = new Uint8Array(WIDTH * WIDTH);
  readonly #levels = new Int16Array(WIDTH * WIDTH).fill(UNCHANGED);

  constructor(
    private readonly x: number,
    private readonly z: number,
  ) {}

  covers(x: number, z: number): boolean {
    return Math.abs(x - this.x) <= VILLAGE_REACH && Math.abs(z - this.z) <= VILLAGE_REACH;
  }

  useAt(x: number, z: number): LandUse {
    return this.covers(x, z) ? USES[this.#uses[this.#index(x, z)]] : 'wild';
  }

  claim(x: number, z: number, use: LandUse): void {
    const index = this.#index(x, z);
    if (this.covers(x, z)) this.#uses[index] = Math.max(this.#uses[index], USES.indexOf(use));
  }

  setLevel(x: number, z: number, y: number): void {
    if (this.covers(x, z)) this.#levels[this.#index(x, z)] = y;
  }

  shape(x: number, z: number, column: Column): void {
    if (!this.covers(x, z)) return;
    const index = this.#index(x, z);
    column.use = USES[this.#uses[index]];
    if (this.#levels[index] !== UNCHANGED) column.level = this.#levels[index] + 0.5;
  }

  #index(x: number, z: number): number {
    return (z - this.z + VILLAGE_REACH) * WIDTH + x - this.x + VILLAGE_REACH;
  }
}
