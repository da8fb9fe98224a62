import type { LightData, SectionData } from '../../data/chunk-data.js';
import type { Chunk } from '../chunks/chunk.js';
import { cellIndex, CELLS, levelAt, valueAt } from '../chunks/sections.js';
import type { SkyInflow } from './chunk-light.js';
import { levelAfterStep, OPAQUE, OPTICS, STEP_X, STEP_Z } from './light-rules.js';
import type { LightSpread } from './light-spread.js';

/**
 * Makes the light of two chunks agree where they meet; `neighbor` lies in `direction` from `chunk`. Light crosses where
 * it has not yet, and light that nothing explains any more is taken away. So a change beside a chunk that is not loaded
 * need not touch that chunk: it is mended when it arrives.
 */
export function joinLight(spread: LightSpread, chunk: Chunk, neighbor: Chunk, direction: number): void {
  const unexplained: number[] = [];
  inspectSide(spread, chunk, neighbor, direction, unexplained);
  inspectSide(spread, neighbor, chunk, direction ^ 1, unexplained);
  for (let at = 0; at < unexplained.length; at += 3) {
    spread.darken(unexplained[at], unexplained[at + 1], unexplained[at + 2]);
  }
  spread.run();
}

/** The sky light that would enter a chunk from these neighbours, each of which lies in the direction of its key. */
export function skyInflow(neighbors: ReadonlyMap<number, Chunk>): SkyInflow {
  return (offer, sections) => {
    for (const [direction, neighbor] of neighbors) {
      const [stepX, stepZ] = [STEP_X[direction], STEP_Z[direction]];
      for (let index = 0; index < sections; index++) {
        const { skyLight, blocks } = neighbor.sections[index];
        for (let at = 0; skyLight !== 0 && at < 256; at++) {
          const x = alongSide(stepX, at);
          const y = at >> 4;
          const z = alongSide(stepZ, at);
          const outside = cellIndex(x + stepX, y, z + stepZ);
          const level = levelAt(skyLight, outside);
          if (level > 1)
            offer(index * CELLS + cellIndex(x, y, z), level, OPTICS[valueAt(blocks, outside)], direction ^ 1);
        }
      }
    }
  };
}

/** The x or z within a chunk of the cell `at` of the side that a step leads out of. */
function alongSide(step: number, at: number): number {
  if (step === 0) return at & 15;
  return step > 0 ? 15 : 0;
}

function inspectSide(spread: LightSpread, chunk: Chunk, other: Chunk, direction: number, unexplained: number[]): void {
  const { sky } = spread;
  const [stepX, stepZ] = [STEP_X[direction], STEP_Z[direction]];
  const lightOf = (section: SectionData): LightData => (sky ? section.skyLight : section.blockLight);
  for (let index = 0; index < chunk.sections.length; index++) {
    const [here, there] = [chunk.sections[index], other.sections[index]];
    const [light, facingLight] = [lightOf(here), lightOf(there)];
    // An even level throughout is either natural or was put there on purpose, and is never questioned.
    const even = typeof light === 'number';
    if (even && (light <= 1 || isOpaque(there) || (typeof facingLight === 'number' && facingLight >= light - 1)))
      continue;
    for (let at = 0; at < 256; at++) {
      const x = chunk.x * 16 + alongSide(stepX, at);
      const y = (chunk.minSection + index) * 16 + (at >> 4);
      const z = chunk.z * 16 + alongSide(stepZ, at);
      const cell = cellIndex(x, y, z);
      const level = levelAt(light, cell);
      if (level === 0) continue;
      if (!even && level < 15 && !spread.isExplained(x, y, z)) unexplained.push(x, y, z);
      const facingCell = cellIndex(x + stepX, y, z + stepZ);
      const facing = levelAt(facingLight, facingCell);
      if (facing >= level - 1) continue;
      const from = OPTICS[valueAt(here.blocks, cell)];
      const to = OPTICS[valueAt(there.blocks, facingCell)];
      if (levelAfterStep(level, from, to, direction, sky) > facing) spread.brighten(x, y, z);
    }
  }
}

function isOpaque({ blocks }: SectionData): boolean {
  return blocks.indices === undefined && (OPTICS[blocks.palette[0]] & OPAQUE) === OPAQUE;
}
