import type { BlockFace, BlockState } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import { collisionBoxes, IS_FULL_CUBE } from '../../data/block-facts.js';
import { named, names } from './by-name.js';
import { axisOf, STEPS } from './directions.js';

/** Part of a face, in sixteenths: from and to on the first of its two axes (in the order x, y, z), then the second. */
export type Patch = readonly [number, number, number, number];

const WHOLE: Patch = [0, 16, 0, 16];
export const CENTRE: Patch = [7, 9, 7, 9];

const isLeaves = named(names('*_leaves'));
/** Feet sink into these, but other blocks rest on them as on any cube. */
const isSoftCube = named(names('soul_sand mud'));

/** Whether the block's shape fills that patch of one of its faces. */
export function covers(state: BlockState, face: BlockFace, [uFrom, uTo, vFrom, vTo]: Patch): boolean {
  const id = stateId(state);
  if (IS_FULL_CUBE[id]) return true;
  const normal = 'xyz'.indexOf(axisOf(face));
  const [u, v] = [0, 1, 2].filter((axis) => axis !== normal);
  const isFar = STEPS[face][axisOf(face)] > 0;
  const touching = collisionBoxes(id).filter((box) => (isFar ? box[normal + 3] >= 1 : box[normal] <= 0));
  const isFilled = (a: number, b: number): boolean =>
    touching.some((box) => box[u] <= a && a <= box[u + 3] && box[v] <= b && b <= box[v + 3]);
  for (let a = uFrom; a < uTo; a++) {
    for (let b = vFrom; b < vTo; b++) if (!isFilled((a + 0.5) / 16, (b + 0.5) / 16)) return false;
  }
  return true;
}

/** Whether the whole face can carry something, such as a ladder or a door. */
export function isSturdy(state: BlockState, face: BlockFace): boolean {
  return isSoftCube(state) || (!isLeaves(state) && covers(state, face, WHOLE));
}

/** Whether the middle of the face can carry something small, as a fence post does a torch. */
export function hasSturdyCentre(state: BlockState, face: BlockFace): boolean {
  return isSoftCube(state) || (!isLeaves(state) && covers(state, face, CENTRE));
}

/** Whether the whole face is closed, which is all that a vine needs. */
export function isClosed(state: BlockState, face: BlockFace): boolean {
  return isSoftCube(state) || covers(state, face, WHOLE);
}
