import type { BlockFace, BlockState } from '@froglight/api';
import { names } from './by-name.js';
import type { Placing } from './click.js';
import { axisOf, clockwise, counterClockwise, isSide, opposite } from './directions.js';
import type { Side } from './directions.js';
import { facingOf } from './site.js';
import type { Site } from './site.js';

export const CHESTS: RegExp = names('chest trapped_chest *copper_chest');

/** The side on which the other half of a double chest is. */
export function joinedSide(state: BlockState): Side | undefined {
  if (state.properties.type === 'single') return undefined;
  return state.properties.type === 'left' ? clockwise(facingOf(state)) : counterClockwise(facingOf(state));
}

function joinedTo(state: BlockState, side: Side): BlockState {
  return state.with({ type: side === clockwise(facingOf(state)) ? 'left' : 'right' });
}

/** A chest joins a single one beside it. That of a sneaking player joins only the one that they clicked. */
export function orientChest(state: BlockState, { site, face, look, sneaking }: Placing): BlockState {
  const singleFacing = (side: Side): Side | undefined => {
    const other = site.neighbor(side);
    return other.name === state.name && !joinedSide(other) ? facingOf(other) : undefined;
  };
  const facing = opposite(look);
  const alone = state.with({ facing });
  if (!sneaking) {
    const side = [clockwise(facing), counterClockwise(facing)].find((candidate) => singleFacing(candidate) === facing);
    return side ? joinedTo(alone, side) : alone;
  }
  if (!isSide(face)) return alone;
  const theirs = singleFacing(opposite(face));
  return theirs && axisOf(theirs) !== axisOf(face) ? joinedTo(state.with({ facing: theirs }), opposite(face)) : alone;
}

/** Follows a chest that has joined this one, or left it. */
export function followChest(state: BlockState, site: Site, towards: BlockFace): BlockState {
  if (!isSide(towards)) return state;
  const other = site.neighbor(towards);
  const isJoined =
    other.name === state.name && facingOf(other) === facingOf(state) && joinedSide(other) === opposite(towards);
  if (!joinedSide(state)) return isJoined ? joinedTo(state, towards) : state;
  return joinedSide(state) === towards && !isJoined ? state.with({ type: 'single' }) : state;
}
