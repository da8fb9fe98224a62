// Lights one chunk by itself. This runs on worker threads, and on the game thread after a fill.
import type { ChunkData, LightData, Paletted, StateId } from '../../data/chunk-data.js';
import { CELLS, withLight } from '../chunks/sections.js';
import { IntQueue } from './int-queue.js';
import { DOWN, EAST, emissionOf, levelAfterStep, NORTH, OPTICS, SHADING, SOUTH, UP, WEST } from './light-rules.js';

type Blocks = readonly Paletted<StateId>[];

/** One entry for each section. */
export interface ChunkLight {
  readonly sky: readonly LightData[];
  readonly block: readonly LightData[];
}

export interface LightRequest {
  readonly blocks: Blocks;
  readonly hasSkyLight: boolean;
}

/** Offers the sky light that stands outside a chunk: the cell it may enter, its level, its own optics and its direction. */
export type SkyInflow = (
  offer: (cell: number, level: number, from: number, direction: number) => void,
  sections: number,
) => void;

export function lightChunks(requests: readonly LightRequest[]): ChunkLight[] {
  return requests.map(({ blocks, hasSkyLight }) => lightOf(blocks, hasSkyLight));
}

export function lightOf(blocks: Blocks, hasSkyLight: boolean, inflow?: SkyInflow): ChunkLight {
  return { sky: hasSkyLight ? skyLightOf(blocks, inflow) : blocks.map(() => 0), block: blockLightOf(blocks) };
}

export function applyLight(chunk: ChunkData, { sky, block }: ChunkLight): ChunkData {
  const sections = chunk.sections.map((section, index) => withLight(section, sky[index], block[index]));
  return { ...chunk, sections, lit: true };
}

/** Lighting never yields, so each thread has one set of arrays that every chunk is worked on in. */
const scratch = { optics: new Uint16Array(), levels: new Uint8Array(), queue: new IntQueue() };

/** Some sections as flat arrays, indexed by y, then z, then x. Only one can be in use at a time. */
class Volume {
  readonly optics: Uint16Array;
  readonly levels: Uint8Array;
  readonly queue = scratch.queue;

  constructor(
    blocks: Blocks,
    private readonly sky: boolean,
  ) {
    const cells = blocks.length * CELLS;
    if (scratch.levels.length < cells)
      [scratch.optics, scratch.levels] = [new Uint16Array(cells), new Uint8Array(cells)];
    const optics = (this.optics = scratch.optics.subarray(0, cells));
    this.levels = scratch.levels.subarray(0, cells).fill(0);
    blocks.forEach(({ palette, indices }, index) => {
      const start = index * CELLS;
      const ofEntry = palette.map((state) => OPTICS[state]);
      if (indices === undefined) optics.fill(ofEntry[0], start, start + CELLS);
      else for (let cell = 0; cell < CELLS; cell++) optics[start + cell] = ofEntry[indices[cell]];
    });
  }

  spread(): void {
    const { queue, levels } = this;
    while (!queue.empty) {
      const cell = queue.shift();
      if (levels[cell] <= 1) continue;
      if (cell >= 256) this.#step(cell, cell - 256, DOWN);
      if (cell + 256 < levels.length) this.#step(cell, cell + 256, UP);
      if ((cell & 0xf0) !== 0) this.#step(cell, cell - 16, NORTH);
      if ((cell & 0xf0) !== 0xf0) this.#step(cell, cell + 16, SOUTH);
      if ((cell & 15) !== 0) this.#step(cell, cell - 1, WEST);
      if ((cell & 15) !== 15) this.#step(cell, cell + 1, EAST);
    }
  }

  section(index: number): LightData {
    const { levels } = this;
    const start = index * CELLS;
    // All are alike if each is like the next.
    const order = Buffer.compare(levels.subarray(start, start + CELLS - 1), levels.subarray(start + 1, start + CELLS));
    if (order === 0) return levels[start];
    const packed = new Uint8Array(CELLS / 2);
    for (let byte = 0; byte < packed.length; byte++) {
      packed[byte] = levels[start + 2 * byte] | (levels[start + 2 * byte + 1] << 4);
    }
    return packed;
  }

  #step(from: number, to: number, direction: number): void {
    const { levels, optics } = this;
    if (levels[to] >= levels[from]) return;
    const level = levelAfterStep(levels[from], optics[from], optics[to], direction, this.sky);
    if (level <= levels[to]) return;
    levels[to] = level;
    this.queue.push(to);
  }
}

/** Gives the lowest y in full daylight of each column. It goes by layers, as the arrays do, which is far quicker. */
function letDaylightFall({ optics, levels, queue }: Volume, shading: readonly boolean[]): Int32Array {
  const lowestLit = new Int32Array(256);
  const top = levels.length - 256;
  const open = new Uint8Array(256);
  let count = 0;
  for (let column = 0; column < 256; column++) {
    levels[top + column] = levelAfterStep(15, 0, optics[top + column], DOWN, true);
    if (levels[top + column] === 15) open[count++] = column;
    else {
      lowestLit[column] = levels.length >> 8;
      queue.push(top + column);
    }
  }
  for (let layer = top; count > 0; layer -= 256) {
    if (!shading[layer >> 12]) {
      for (; layer % CELLS > 0; layer -= 256) levels.copyWithin(layer - 256, layer, layer + 256);
    }
    let stillOpen = 0;
    for (let index = 0; index < count; index++) {
      const column = open[index];
      const cell = layer + column;
      if (layer > 0 && levelAfterStep(15, optics[cell], optics[cell - 256], DOWN, true) === 15) {
        levels[cell - 256] = 15;
        open[stillOpen++] = column;
      } else {
        lowestLit[column] = layer >> 8;
        queue.push(cell);
      }
    }
    count = stillOpen;
  }
  return lowestLit;
}

function skyLightOf(blocks: Blocks, inflow: SkyInflow | undefined): LightData[] {
  const shading = blocks.map(({ palette }) => palette.some((state) => OPTICS[state] & SHADING));
  const count = shading.lastIndexOf(true) + 1;
  if (count === 0) return blocks.map(() => 15);
  const volume = new Volume(blocks.slice(0, count), true);
  const { optics, levels, queue } = volume;
  // Daylight falls down each column, and spreads only from where it ends or stands beside a shorter fall.
  const lowestLit = letDaylightFall(volume, shading);
  for (let column = 0; column < 256; column++) {
    const shadeUpTo = Math.max(
      (column & 15) > 0 ? lowestLit[column - 1] : 0,
      (column & 15) < 15 ? lowestLit[column + 1] : 0,
      column >= 16 ? lowestLit[column - 16] : 0,
      column < 240 ? lowestLit[column + 16] : 0,
    );
    for (let y = lowestLit[column] + 1; y < shadeUpTo; y++) queue.push((y << 8) | column);
  }
  inflow?.((cell, outside, from, direction) => {
    if (outside - 1 <= levels[cell]) return;
    const level = levelAfterStep(outside, from, optics[cell], direction, true);
    if (level <= levels[cell]) return;
    levels[cell] = level;
    queue.push(cell);
  }, count);
  volume.spread();
  return blocks.map((_, index) => (index < count ? volume.section(index) : 15));
}

function blockLightOf(blocks: Blocks): LightData[] {
  const glows = ({ palette }: Paletted<StateId>): boolean => palette.some((state) => emissionOf(OPTICS[state]) > 0);
  const lowest = blocks.findIndex(glows);
  if (lowest < 0) return blocks.map(() => 0);
  const from = Math.max(0, lowest - 1);
  const end = Math.min(blocks.length, blocks.findLastIndex(glows) + 2);
  const volume = new Volume(blocks.slice(from, end), false);
  const { optics, levels, queue } = volume;
  for (let cell = 0; cell < levels.length; cell++) {
    levels[cell] = emissionOf(optics[cell]);
    if (levels[cell] > 0) queue.push(cell);
  }
  volume.spread();
  return blocks.map((_, index) => (index >= from && index < end ? volume.section(index - from) : 0));
}
