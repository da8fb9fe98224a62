// Which way a free-standing block turns when it is placed.
import type { BlockState } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import { IS_FULL_CUBE } from '../../data/block-facts.js';
import { byName, named, names } from './by-name.js';
import { CHESTS, orientChest } from './chests.js';
import type { Placing } from './click.js';
import { axisOf, clockwise, counterClockwise, facesByLook, isSide, opposite, STEPS } from './directions.js';
import type { Side } from './directions.js';
import { STAIRS } from './stairs.js';

type Orient = (state: BlockState, placing: Placing) => BlockState;

const isDoor = named(names('*_door'));

function halfOf({ face, cursor }: Placing): 'top' | 'bottom' {
  return face === 'down' || (isSide(face) && cursor.y > 0.5) ? 'top' : 'bottom';
}

/** A door pairs up with one beside it, or else hinges on the more solid side, or else on the side that was clicked. */
function hingeOf({ site, clicked, cursor, look }: Placing): 'left' | 'right' {
  const [left, right] = [counterClockwise(look), clockwise(look)];
  const hasDoor = (side: Side): boolean =>
    isDoor(site.neighbor(side)) && site.neighbor(side).properties.half === 'lower';
  if (hasDoor(left) !== hasDoor(right)) return hasDoor(left) ? 'right' : 'left';
  const cubes = (side: Side): number =>
    IS_FULL_CUBE[stateId(site.neighbor(side))] + IS_FULL_CUBE[stateId(site.step('up').neighbor(side))];
  if (cubes(left) !== cubes(right)) return cubes(left) > cubes(right) ? 'left' : 'right';
  const axis = axisOf(right);
  const fromCentre = clicked.position[axis] + cursor[axis] - site.position[axis] - 0.5;
  return fromCentre * STEPS[right][axis] > 0 ? 'right' : 'left';
}

const trapdoor: Orient = (state, placing) => {
  const { site, clicked, face, look } = placing;
  if (isSide(face) && site !== clicked) return state.with({ facing: face, half: halfOf(placing) });
  return state.with({ facing: opposite(look), half: face === 'up' ? 'bottom' : 'top' });
};

/** Rods on top of each other meet tip to tip. */
const endRod: Orient = (state, { clicked, face }) =>
  state.with({ facing: clicked.state === state.with({ facing: face }) ? opposite(face) : face });

const crafter: Orient = (state, { rotation, look }) => {
  const front = opposite(facesByLook(rotation)[0]);
  const top = isSide(front) ? 'up' : front === 'up' ? look : opposite(look);
  return state.with({ orientation: `${front}_${top}` });
};

const orientOf = byName<Orient>([
  [STAIRS, (state, placing) => state.with({ facing: placing.look, half: halfOf(placing) })],
  [names('*_slab'), (state, placing) => state.with({ type: halfOf(placing) })],
  [names('*_trapdoor'), trapdoor],
  [names('*_door'), (state, placing) => state.with({ facing: placing.look, hinge: hingeOf(placing) })],
  [CHESTS, orientChest],
  [
    names('*_bed *_fence_gate *campfire decorated_pot calibrated_sculk_sensor'),
    (state, { look }) => state.with({ facing: look }),
  ],
  [names('*anvil'), (state, { look }) => state.with({ facing: clockwise(look) })],
  [names('observer'), (state, { rotation }) => state.with({ facing: facesByLook(rotation)[0] })],
  [
    names('*piston dispenser dropper barrel *command_block'),
    (state, { rotation }) => state.with({ facing: opposite(facesByLook(rotation)[0]) }),
  ],
  [names('*shulker_box *lightning_rod *_bud amethyst_cluster'), (state, { face }) => state.with({ facing: face })],
  [names('end_rod'), endRod],
  [names('hopper'), (state, { face }) => state.with({ facing: isSide(face) ? opposite(face) : 'down' })],
  [names('crafter'), crafter],
  [names('*rail'), (state, { look }) => state.with({ shape: axisOf(look) === 'x' ? 'east_west' : 'north_south' })],
  [names('*_leaves'), (state) => state.with({ persistent: true })],
  [names('pointed_dripstone'), (state, { face }) => state.with({ vertical_direction: face === 'down' ? face : 'up' })],
]);

/** By default a pillar runs out from the clicked face, and a block with a front shows it to the player. */
export function oriented(state: BlockState, placing: Placing): BlockState {
  const orient = orientOf(state);
  if (orient) return orient(state, placing);
  if ('axis' in state.properties) return state.with({ axis: axisOf(placing.face) });
  return 'facing' in state.properties ? state.with({ facing: opposite(placing.look) }) : state;
}
