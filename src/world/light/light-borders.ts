import type { LightData, SectionData } from '../../data/chunk-data.js';
import type { Chunk } from '../chunks/chunk.js';
import { cellIndex, CELLS, levelAt, valueAt } from '../chunks/sections.js';
import type { SkyInflow } from './chunk-light.js';
import { levelAfterStep, OPAQUE, OPTICS, STEP_X, STEP_Z } from './light-rules.js';
import type { LightSpread } from './light-spread.js';

/** For each direction: the bits of a cell's index on that axis, their value at the section's edge, and one step. */
const WITHIN = [
  { mask: 0xf00, edge: 0, step: -256 },
  { mask: 0xf00, edge: 0xf00, step: 256 },
  { mask: 0xf0, edge: 0, step: -16 },
  { mask: 0xf0, edge: 0xf0, step: 16 },
  { mask: 0xf, edge: 0, step: -1 },
  { mask: 0xf, edge: 0xf, step: 1 },
] as const;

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
  // The cells of the side, as indices: where they begin, which way they run, and what turns one into the one it faces.
  const first = cellIndex(alongSide(stepX, 0), 0, alongSide(stepZ, 0));
  const [shift, across] = stepX === 0 ? [0, 0xf0] : [4, 0x0f];
  const lightOf = (section: SectionData): LightData => (sky ? section.skyLight : section.blockLight);
  for (let index = 0; index < chunk.sections.length; index++) {
    const [here, there] = [chunk.sections[index], other.sections[index]];
    const [light, facingLight] = [lightOf(here), lightOf(there)];
    // An even level throughout is either natural or was put there on purpose, and is never questioned.
    const even = typeof light === 'number';
    if (even && (light <= 1 || isOpaque(there) || (typeof facingLight === 'number' && facingLight >= light - 1)))
      continue;
    const bottom = (chunk.minSection + index) * 16;
    for (let at = 0; at < 256; at++) {
      const cell = ((at & 0xf0) << 4) | first | ((at & 15) << shift);
      const level = levelAt(light, cell);
      if (level === 0) continue;
      const facing = levelAt(facingLight, cell ^ across);
      const crosses = facing < level - 1;
      const questioned = !even && level < 15;
      if (!crosses && !questioned) continue;
      const own = OPTICS[valueAt(here.blocks, cell)];
      const opposite = OPTICS[valueAt(there.blocks, cell ^ across)];
      const x = chunk.x * 16 + (cell & 15);
      const y = bottom + (cell >> 8);
      const z = chunk.z * 16 + ((cell >> 4) & 15);
      if (crosses && levelAfterStep(level, own, opposite, direction, sky) > facing) spread.brighten(x, y, z);
      if (!questioned || levelAfterStep(facing, opposite, own, direction ^ 1, sky) >= level) continue;
      if (!isLitFromWithin(here, light, cell, sky) && !spread.isExplained(x, y, z)) unexplained.push(x, y, z);
    }
  }
}

/** Whether a neighbour in the same section gives a cell its light. That is usual, and quick to see. */
function isLitFromWithin({ blocks }: SectionData, light: LightData, cell: number, sky: boolean): boolean {
  const level = levelAt(light, cell);
  const own = OPTICS[valueAt(blocks, cell)];
  for (let direction = 0; direction < 6; direction++) {
    const { mask, edge, step } = WITHIN[direction];
    if ((cell & mask) === edge) continue;
    const theirs = levelAt(light, cell + step);
    if (theirs <= level) continue;
    const from = OPTICS[valueAt(blocks, cell + step)];
    if (levelAfterStep(theirs, from, own, direction ^ 1, sky) >= level) return true;
  }
  return false;
}

function isOpaque({ blocks }: SectionData): boolean {
  return blocks.indices === undefined && (OPTICS[blocks.palette[0]] & OPAQUE) === OPAQUE;
}
