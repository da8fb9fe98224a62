// Gives what `lightOf` would, several times as fast: a canvas is a flat array already, and most of it is never looked at.
import type { LightData, Paletted, StateId } from '../../data/chunk-data.js';
import { CELLS } from '../../world/chunks/sections.js';
import type { ChunkLight } from '../../world/light/chunk-light.js';
import { IntQueue } from '../../world/light/int-queue.js';
import { DOWN, EAST, NORTH, SOUTH, UP, WEST } from '../../world/light/light-rules.js';
import { emissionOf, levelAfterStep, OPAQUE, OPTICS, SHADING } from '../../world/light/light-rules.js';

const LAYER = 256;

/** The light of one kind in a chunk, while it is worked out. A thread has one. */
class LightField {
  #blocks: Uint16Array = new Uint16Array(0);
  #levels = new Uint8Array(0);
  #words = new Int32Array(0);
  /** 1 for each section that has been given any light. */
  #reached = new Uint8Array(0);
  readonly #queue = new IntQueue();
  /** For each column, its lowest cell of full daylight. */
  readonly #daylit = new Int32Array(LAYER);

  sky(blocks: Uint16Array, sections: readonly Paletted<StateId>[]): LightData[] {
    this.#begin(blocks);
    const count = sections.findLastIndex(({ palette }) => palette.some((state) => OPTICS[state] & SHADING)) + 1;
    const end = count * CELLS;
    const levels = this.#levels.fill(15, end);
    for (let column = 0; column < LAYER; column++) this.#shineDown(end - LAYER + column);
    for (let column = 0; column < LAYER; column++) {
      const shaded = this.#highestShadeBeside(column);
      let cell = column + (Math.max(shaded, this.#daylit[column]) & -LAYER) - LAYER;
      for (; cell >= 0 && levels[cell] > 1; cell -= LAYER) this.#passSideways(cell, true);
    }
    this.#spread(true);
    return sections.map((_, index) => (index < count ? this.#packed(index) : 15));
  }

  block(blocks: Uint16Array, sections: readonly Paletted<StateId>[]): LightData[] {
    this.#begin(blocks);
    sections.forEach(({ palette }, index) => {
      if (!palette.some((state) => emissionOf(OPTICS[state]) > 0)) return;
      for (let cell = index * CELLS; cell < (index + 1) * CELLS; cell++) {
        const level = emissionOf(OPTICS[blocks[cell]]);
        if (level > 0) this.#brighten(cell, level);
      }
    });
    this.#spread(false);
    return sections.map((_, index) => this.#packed(index));
  }

  #begin(blocks: Uint16Array): void {
    this.#blocks = blocks;
    if (this.#levels.length !== blocks.length) {
      this.#levels = new Uint8Array(blocks.length);
      this.#words = new Int32Array(this.#levels.buffer);
      this.#reached = new Uint8Array(blocks.length / CELLS);
    }
    this.#levels.fill(0);
    this.#reached.fill(0);
  }

  #shineDown(top: number): void {
    const blocks = this.#blocks;
    const levels = this.#levels;
    let cell = top;
    for (; cell >= 0 && (OPTICS[blocks[cell]] & SHADING) === 0; cell -= LAYER) levels[cell] = 15;
    let daylit = cell + LAYER;
    for (let level = 15, above = 0; cell >= 0; cell -= LAYER) {
      const optics = OPTICS[blocks[cell]];
      level = levelAfterStep(level, above, optics, DOWN, true);
      if (level <= 0) break;
      if (level === 15) daylit = cell;
      levels[cell] = level;
      above = optics;
    }
    this.#daylit[top & 255] = daylit;
    for (let section = (cell + LAYER) >> 12; section <= top >> 12; section++) this.#reached[section] = 1;
  }

  #highestShadeBeside(column: number): number {
    const daylit = this.#daylit;
    const alongX = Math.max((column & 15) > 0 ? daylit[column - 1] : 0, (column & 15) < 15 ? daylit[column + 1] : 0);
    return Math.max(alongX, column >= 16 ? daylit[column - 16] : 0, column < 240 ? daylit[column + 16] : 0);
  }

  #spread(sky: boolean): void {
    const queue = this.#queue;
    while (!queue.empty) {
      const cell = queue.shift();
      const most = this.#levels[cell] - 1;
      if (cell >= LAYER && this.#mayGain(cell - LAYER, most)) this.#step(cell, cell - LAYER, DOWN, sky);
      if (cell + LAYER < this.#levels.length && this.#mayGain(cell + LAYER, most))
        this.#step(cell, cell + LAYER, UP, sky);
      this.#passSideways(cell, sky);
    }
  }

  #passSideways(cell: number, sky: boolean): void {
    const most = this.#levels[cell] - 1;
    if ((cell & 0xf0) !== 0 && this.#mayGain(cell - 16, most)) this.#step(cell, cell - 16, NORTH, sky);
    if ((cell & 0xf0) !== 0xf0 && this.#mayGain(cell + 16, most)) this.#step(cell, cell + 16, SOUTH, sky);
    if ((cell & 15) !== 0 && this.#mayGain(cell - 1, most)) this.#step(cell, cell - 1, WEST, sky);
    if ((cell & 15) !== 15 && this.#mayGain(cell + 1, most)) this.#step(cell, cell + 1, EAST, sky);
  }

  #mayGain(cell: number, most: number): boolean {
    return this.#levels[cell] < most && (OPTICS[this.#blocks[cell]] & OPAQUE) !== OPAQUE;
  }

  #step(from: number, to: number, direction: number, sky: boolean): void {
    const blocks = this.#blocks;
    const level = levelAfterStep(this.#levels[from], OPTICS[blocks[from]], OPTICS[blocks[to]], direction, sky);
    if (level > this.#levels[to]) this.#brighten(to, level);
  }

  #brighten(cell: number, level: number): void {
    this.#levels[cell] = level;
    this.#reached[cell >> 12] = 1;
    if (level > 1) this.#queue.push(cell);
  }

  /** Four cells at a time. */
  #packed(section: number): LightData {
    if (this.#reached[section] === 0) return 0;
    const words = this.#words;
    const first = (section * CELLS) / 4;
    const packed = new Uint16Array(CELLS / 4);
    const level = words[first] & 15;
    let differences = 0;
    for (let at = 0; at < CELLS / 4; at++) {
      const word = words[first + at];
      const pairs = word | (word >> 4);
      packed[at] = (pairs & 0xff) | ((pairs >> 8) & 0xff00);
      differences |= word ^ (level * 0x01010101);
    }
    return differences === 0 ? level : new Uint8Array(packed.buffer);
  }
}

const field = new LightField();

/** `sections` are the same blocks as the flat array. */
export function lightOfCanvas(
  blocks: Uint16Array,
  sections: readonly Paletted<StateId>[],
  hasSkyLight: boolean,
): ChunkLight {
  return {
    sky: hasSkyLight ? field.sky(blocks, sections) : sections.map(() => 0),
    block: field.block(blocks, sections),
  };
}
