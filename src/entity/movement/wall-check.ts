import type { Vec3 } from '@froglight/api';
import { hitsBlock } from './block-probes.js';
import type { Blocks, Body } from './block-probes.js';

/** A little less than a crawling player, since the client alone knows when it crawls. */
const CORE: Body = { half: 0.25, height: 0.55 };
/** A step shorter than the body cannot jump over anything, so only its end matters. */
const SHORT_STEP = 0.5;
type Axis = keyof Vec3;
/** The game moves a body along one axis at a time. */
const ORDERS: readonly (readonly Axis[])[] = [
  ['y', 'x', 'z'],
  ['y', 'z', 'x'],
  ['x', 'z', 'y'],
  ['z', 'x', 'y'],
];

/** Whether a step ends inside a block or passes through one. A player who is stuck in a block may step out of it. */
export function crossesWall(blocks: Blocks, from: Vec3, to: Vec3): boolean {
  const longest = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y), Math.abs(to.z - from.z));
  const blocked =
    hitsBlock(blocks, to, to, CORE) ||
    (longest > SHORT_STEP && ORDERS.every((order) => isBlockedAlong(blocks, from, to, order)));
  return blocked && !hitsBlock(blocks, from, from, CORE);
}

function isBlockedAlong(blocks: Blocks, from: Vec3, to: Vec3, order: readonly Axis[]): boolean {
  let corner = from;
  for (const axis of order) {
    const next = { ...corner, [axis]: to[axis] };
    if (hitsBlock(blocks, corner, next, CORE)) return true;
    corner = next;
  }
  return false;
}
