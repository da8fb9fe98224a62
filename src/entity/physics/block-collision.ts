import { collisionBoxes, IS_SOLID } from '../../data/block-facts.js';
import type { Blocks } from '../movement/block-probes.js';

/** minX, minY, minZ, maxX, maxY, maxZ, as a block's collision boxes are. */
export type Bounds = [number, number, number, number, number, number];
export type Axis = 0 | 1 | 2;

/** Keeps faces that merely touch from counting as an overlap. */
const GAP = 1e-7;
/** How far a fence reaches above its block. */
const FENCE_EXCESS = 0.5;

/**
 * Moves the bounds along an axis until they meet a block, and returns how far they came. A block that they already
 * overlap does not stop them, so that nothing is trapped.
 */
export function slide(blocks: Blocks, bounds: Bounds, axis: Axis, wanted: number): number {
  if (wanted === 0) return 0;
  const back = Math.min(wanted, 0);
  const ahead = Math.max(wanted, 0);
  const minX = bounds[0] + (axis === 0 ? back : 0) + GAP;
  const minY = bounds[1] + (axis === 1 ? back : 0) + GAP;
  const minZ = bounds[2] + (axis === 2 ? back : 0) + GAP;
  const maxX = bounds[3] + (axis === 0 ? ahead : 0) - GAP;
  const maxY = bounds[4] + (axis === 1 ? ahead : 0) - GAP;
  const maxZ = bounds[5] + (axis === 2 ? ahead : 0) - GAP;
  let way = wanted;
  for (let x = Math.floor(minX); x <= maxX; x++) {
    for (let z = Math.floor(minZ); z <= maxZ; z++) {
      for (let y = Math.floor(minY - FENCE_EXCESS); y <= maxY; y++) {
        const state = blocks.stateAt(x, y, z);
        if (!IS_SOLID[state]) continue;
        const corner = axis === 0 ? x : axis === 1 ? y : z;
        for (const box of collisionBoxes(state)) {
          if (x + box[0] >= maxX || x + box[3] <= minX || z + box[2] >= maxZ || z + box[5] <= minZ) continue;
          if (y + box[1] >= maxY || y + box[4] <= minY) continue;
          const room = wanted > 0 ? corner + box[axis] - bounds[axis + 3] : corner + box[axis + 3] - bounds[axis];
          if (wanted > 0 && room >= -GAP) way = Math.min(way, Math.max(room, 0));
          else if (wanted < 0 && room <= GAP) way = Math.max(way, Math.min(room, 0));
        }
      }
    }
  }
  bounds[axis] += way;
  bounds[axis + 3] += way;
  return way;
}
