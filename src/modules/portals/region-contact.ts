import type { Box, Vec3 } from '@froglight/api';

const BODY_HEIGHT = 1.8;
const AXES = ['x', 'z', 'y'] as const;

/** Whether a player is in a region of blocks at any point of a step, so that none is too fast for a thin portal. */
export function touchesRegion({ min, max }: Box, from: Vec3, to: Vec3): boolean {
  let enters = 0;
  let leaves = 1;
  for (const axis of AXES) {
    const low = (axis === 'y' ? min.y - BODY_HEIGHT : min[axis]) - from[axis];
    const high = max[axis] + 1 - from[axis];
    const step = to[axis] - from[axis];
    if (Math.max(0, step) < low || Math.min(0, step) >= high) return false;
    if (step === 0) continue;
    enters = Math.max(enters, Math.min(low / step, high / step));
    leaves = Math.min(leaves, Math.max(low / step, high / step));
  }
  return enters <= leaves;
}
