import type { LightLayer } from '@froglight/api';
import type { Chunk } from '../chunks/chunk.js';
import { cellIndex, levelAt, valueAt } from '../chunks/sections.js';
import { IntQueue } from './int-queue.js';
import { DOWN, emissionOf, levelAfterStep, OPTICS, STEP_X, STEP_Y, STEP_Z } from './light-rules.js';

export type ChunkLookup = (chunkX: number, chunkZ: number) => Chunk | undefined;

/** One pass over one layer of light, across the loaded chunks: queue cells with `darken` and `brighten`, then `run`. */
export class LightSpread {
  readonly sky: boolean;
  /** x, y, z and the level that each had. */
  readonly #darkened = new IntQueue();
  /** x, y and z of cells whose light must flow on. */
  readonly #bright = new IntQueue();
  /** x, y, z and the level of darkened cells that have light of their own. */
  readonly #sources = new IntQueue();
  // The cell that `#moveTo` last found.
  #chunk: Chunk | undefined;
  #index = 0;
  #cell = 0;
  /** Along a border, work goes back and forth between two chunks. */
  #chunkBefore: Chunk | undefined;

  constructor(
    private readonly layer: LightLayer,
    private readonly chunkAt: ChunkLookup,
  ) {
    this.sky = layer === 'sky';
  }

  /** Takes a cell's light away, with all that came through it. What is still due returns in `run`. */
  darken(x: number, y: number, z: number): void {
    if (!this.#moveTo(x, y, z)) return;
    pushCell(this.#darkened, x, y, z);
    this.#darkened.push(this.#level());
    this.#setLevel(0);
    const own = this.#ownLevel();
    if (own <= 0) return;
    pushCell(this.#sources, x, y, z);
    this.#sources.push(own);
  }

  brighten(x: number, y: number, z: number): void {
    pushCell(this.#bright, x, y, z);
  }

  /** Whether something in the loaded chunks gives a cell the light that it has. */
  isExplained(x: number, y: number, z: number): boolean {
    this.#moveTo(x, y, z);
    const level = this.#level();
    const optics = this.#optics();
    if (this.#ownLevel() >= level) return true;
    for (let direction = 0; direction < 6; direction++) {
      if (!this.#moveTo(x + STEP_X[direction], y + STEP_Y[direction], z + STEP_Z[direction])) continue;
      if (levelAfterStep(this.#level(), this.#optics(), optics, direction ^ 1, this.sky) >= level) return true;
    }
    return false;
  }

  run(): void {
    const [darkened, sources, bright] = [this.#darkened, this.#sources, this.#bright];
    while (!darkened.empty) this.#darkenAround(darkened.shift(), darkened.shift(), darkened.shift(), darkened.shift());
    while (!sources.empty) this.#rekindle(sources.shift(), sources.shift(), sources.shift(), sources.shift());
    while (!bright.empty) this.#brightenAround(bright.shift(), bright.shift(), bright.shift());
  }

  #darkenAround(fromX: number, fromY: number, fromZ: number, had: number): void {
    for (let direction = 0; direction < 6; direction++) {
      const x = fromX + STEP_X[direction];
      const y = fromY + STEP_Y[direction];
      const z = fromZ + STEP_Z[direction];
      if (!this.#moveTo(x, y, z)) continue;
      const level = this.#level();
      if (level === 0) continue;
      if (level < had || (this.sky && direction === DOWN && had === 15)) this.darken(x, y, z);
      else this.brighten(x, y, z);
    }
  }

  #rekindle(x: number, y: number, z: number, level: number): void {
    this.#moveTo(x, y, z);
    this.#setLevel(level);
    this.brighten(x, y, z);
  }

  #brightenAround(fromX: number, fromY: number, fromZ: number): void {
    this.#moveTo(fromX, fromY, fromZ);
    const level = this.#level();
    if (level <= 1) return;
    const optics = this.#optics();
    for (let direction = 0; direction < 6; direction++) {
      const x = fromX + STEP_X[direction];
      const y = fromY + STEP_Y[direction];
      const z = fromZ + STEP_Z[direction];
      if (!this.#moveTo(x, y, z)) continue;
      const present = this.#level();
      if (present >= level) continue;
      const arriving = levelAfterStep(level, optics, this.#optics(), direction, this.sky);
      if (arriving <= present) continue;
      this.#setLevel(arriving);
      this.brighten(x, y, z);
    }
  }

  #moveTo(x: number, y: number, z: number): boolean {
    let chunk = this.#chunk;
    if (chunk === undefined || chunk.x !== x >> 4 || chunk.z !== z >> 4) {
      const before = this.#chunkBefore;
      this.#chunkBefore = chunk;
      chunk = this.#chunk = before?.x === x >> 4 && before.z === z >> 4 ? before : this.chunkAt(x >> 4, z >> 4);
      if (chunk === undefined) return false;
    }
    this.#index = (y >> 4) - chunk.minSection;
    this.#cell = cellIndex(x, y, z);
    return this.#index >= 0 && this.#index < chunk.sections.length;
  }

  #level(): number {
    const section = this.#chunk!.sections[this.#index];
    return levelAt(this.sky ? section.skyLight : section.blockLight, this.#cell);
  }

  #setLevel(level: number): void {
    this.#chunk!.setLevel(this.#index, this.#cell, this.layer, level);
  }

  #optics(): number {
    return OPTICS[valueAt(this.#chunk!.sections[this.#index].blocks, this.#cell)];
  }

  /** What the block emits, or for the top of the world what the sky gives it. */
  #ownLevel(): number {
    if (!this.sky) return emissionOf(this.#optics());
    const atTop = this.#index === this.#chunk!.sections.length - 1 && this.#cell >= 15 << 8;
    return atTop ? levelAfterStep(15, 0, this.#optics(), DOWN, true) : 0;
  }
}

function pushCell(queue: IntQueue, x: number, y: number, z: number): void {
  queue.push(x);
  queue.push(y);
  queue.push(z);
}
