import type { BlockState } from '@froglight/api';
import { named, names } from './by-name.js';
import { axisOf, counterClockwise, opposite } from './directions.js';
import type { Side } from './directions.js';
import { facingOf } from './site.js';
import type { Site } from './site.js';

export const STAIRS: RegExp = names('*_stairs');

const isStairs = named(STAIRS);

/** Makes a corner with stairs that run across its back or its front, unless that would break a straight row. */
export function shapeStairs(state: BlockState, site: Site): BlockState {
  const facing = facingOf(state);
  const facingAt = (side: Side): Side | undefined => {
    const other = site.neighbor(side);
    return isStairs(other) && other.properties.half === state.properties.half ? facingOf(other) : undefined;
  };
  const hand = (turn: Side): string => (turn === counterClockwise(facing) ? 'left' : 'right');
  const back = facingAt(facing);
  if (back && axisOf(back) !== axisOf(facing) && facingAt(opposite(back)) !== facing) {
    return state.with({ shape: `outer_${hand(back)}` });
  }
  const front = facingAt(opposite(facing));
  if (front && axisOf(front) !== axisOf(facing) && facingAt(front) !== facing) {
    return state.with({ shape: `inner_${hand(front)}` });
  }
  return state.with({ shape: 'straight' });
}
