import type { BlockState, Vec3, World } from '@froglight/api';
import { SIDES } from './directions.js';

/** What a fluid makes of the blocks that it meets. */
export interface Terrain {
  /** How many steps away it notices a way down. */
  readonly sight: number;
  canPass(state: BlockState): boolean;
  canSinkInto(state: BlockState): boolean;
}

const ALL_SIDES = 0b1111;

/**
 * The sides of a block through which the nearest way down is reached, as one bit for each of `SIDES`. With none in
 * sight, it is all of them. The search spreads in rings, and each cell remembers the first steps that lead to it.
 */
export function sidesTowardsDrop(world: World, origin: Vec3, terrain: Terrain): number {
  const { sight } = terrain;
  const width = 2 * sight + 1;
  const centre = sight * width + sight;
  const blockIn = (cell: number, y: number): BlockState =>
    world.getBlock(origin.x + (cell % width) - sight, y, origin.z + Math.floor(cell / width) - sight);
  const firstSteps = new Uint8Array(width * width);
  const reachedIn = new Uint8Array(width * width);
  let ring = [centre];
  for (let steps = 1; steps <= sight; steps++) {
    const next: number[] = [];
    for (const from of ring) {
      for (let side = 0; side < SIDES.length; side++) {
        const cell = from + SIDES[side].x + SIDES[side].z * width;
        if (cell === centre) continue;
        if (reachedIn[cell] === 0) {
          reachedIn[cell] = steps;
          if (terrain.canPass(blockIn(cell, origin.y))) next.push(cell);
        }
        if (reachedIn[cell] === steps) firstSteps[cell] |= from === centre ? 1 << side : firstSteps[from];
      }
    }
    let sides = 0;
    for (const cell of next) if (terrain.canSinkInto(blockIn(cell, origin.y - 1))) sides |= firstSteps[cell];
    if (sides !== 0) return sides;
    ring = next;
  }
  return ALL_SIDES;
}
