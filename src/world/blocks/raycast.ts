import type { RaycastHit, RaycastOptions, Vec3 } from '@froglight/api';
import { stateById } from '@froglight/api/host';
import { collisionBoxes, FLUID, IS_AIR, IS_SOLID } from '../../data/block-facts.js';
import type { CollisionBox } from '../../data/block-facts.js';
import type { StateId } from '../../data/chunk-data.js';
import { checkChoice, checkNumber, checkVector } from '../checks.js';
import type { RuledWorld } from '../neighbor-rules.js';

const WHOLE_BLOCK: readonly CollisionBox[] = [[0, 0, 0, 1, 1, 1]];
/** By axis, the side that a ray enters by when it runs towards lower and towards higher coordinates. */
const ENTRY_FACES = [
  ['east', 'west'],
  ['up', 'down'],
  ['south', 'north'],
] as const;

interface Entry {
  readonly distance: number;
  readonly axis: number;
}

/** Walks the blocks that a ray passes through, nearest first. */
export function raycast(
  world: RuledWorld,
  origin: Vec3,
  direction: Vec3,
  options: RaycastOptions,
): RaycastHit | undefined {
  const maxDistance = checkNumber("A ray's maxDistance", options.maxDistance ?? 64, 0, 4096);
  const stopAt = checkChoice("A ray's stopAt", options.stopAt ?? 'solid', ['solid', 'fluid', 'any'] as const);
  const start = Object.values(checkVector("A ray's origin", origin)) as number[];
  const given = Object.values(checkVector("A ray's direction", direction)) as number[];
  const length = Math.hypot(...given);
  if (length === 0) throw new RangeError("A ray's direction cannot be 0, 0, 0.");
  const heading = given.map((part) => part / length);
  const cell = start.map(Math.floor);
  const leavesAt = (axis: number): number =>
    heading[axis] === 0 ? Infinity : (cell[axis] + (heading[axis] > 0 ? 1 : 0) - start[axis]) / heading[axis];

  for (let travelled = 0; travelled <= maxDistance;) {
    const [x, y, z] = cell;
    if (!world.isChunkLoaded(Math.floor(x / 16), Math.floor(z / 16))) return undefined;
    const state = world.stateAt(x, y, z);
    let nearest: Entry | undefined;
    for (const box of obstacles(state, stopAt)) {
      const entry = enter(box, cell, start, heading);
      if (entry && entry.distance < (nearest?.distance ?? Infinity)) nearest = entry;
    }
    if (nearest && nearest.distance <= maxDistance) {
      const { distance, axis } = nearest;
      const [pointX, pointY, pointZ] = start.map((from, index) => from + heading[index] * distance);
      const face = ENTRY_FACES[axis][heading[axis] > 0 ? 1 : 0];
      return {
        position: { x, y, z },
        block: stateById(state),
        face,
        point: { x: pointX, y: pointY, z: pointZ },
        distance,
      };
    }
    const exits = [leavesAt(0), leavesAt(1), leavesAt(2)];
    travelled = Math.min(...exits);
    const axis = exits.indexOf(travelled);
    cell[axis] += Math.sign(heading[axis]);
    if (!Number.isSafeInteger(cell[axis])) return undefined;
  }
  return undefined;
}

function obstacles(state: StateId, stopAt: RaycastOptions['stopAt']): readonly CollisionBox[] {
  if (IS_AIR[state]) return [];
  if (stopAt !== 'solid' && FLUID[state]) return WHOLE_BLOCK;
  return stopAt === 'any' && !IS_SOLID[state] ? WHOLE_BLOCK : collisionBoxes(state);
}

/** Where the ray enters a box of the block at `cell`. One that starts inside enters at once. */
function enter(
  box: CollisionBox,
  cell: readonly number[],
  start: readonly number[],
  heading: readonly number[],
): Entry | undefined {
  let [entersAt, leavesAt, entryAxis] = [-Infinity, Infinity, 0];
  for (let axis = 0; axis < 3; axis++) {
    const [low, high] = [cell[axis] + box[axis] - start[axis], cell[axis] + box[axis + 3] - start[axis]];
    if (heading[axis] === 0) {
      if (low > 0 || high <= 0) return undefined;
      continue;
    }
    const [first, second] = [low / heading[axis], high / heading[axis]];
    if (Math.min(first, second) > entersAt) [entersAt, entryAxis] = [Math.min(first, second), axis];
    leavesAt = Math.min(leavesAt, Math.max(first, second));
  }
  return entersAt <= leavesAt && leavesAt > 0 ? { distance: Math.max(0, entersAt), axis: entryAxis } : undefined;
}
