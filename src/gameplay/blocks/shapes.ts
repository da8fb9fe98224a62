// How a block follows its neighbours.
import type { BlockFace, BlockState } from '@froglight/api';
import { byName, named, names } from './by-name.js';
import { CHESTS, followChest } from './chests.js';
import { connectFence, connectPane, connectWall, FENCES, fitGate, GATES, PANES, WALLS } from './connections.js';
import { isSide } from './directions.js';
import { findOtherHalf, otherHalfOf } from './halves.js';
import { remainsOf } from './site.js';
import type { Site } from './site.js';
import { shapeStairs, STAIRS } from './stairs.js';
import { isSupported, supportDirection } from './support.js';

interface Shape {
  readonly fit: (state: BlockState, site: Site) => BlockState;
  /** Whether a change in that direction can matter. */
  readonly heeds: (towards: BlockFace) => boolean;
}

const isSnow = named(names('snow snow_block powder_snow'));
const isChest = named(CHESTS);
const isDoor = named(names('*_door'));

const shapeOf = byName<Shape>([
  [STAIRS, { fit: shapeStairs, heeds: isSide }],
  [FENCES, { fit: connectFence, heeds: isSide }],
  [PANES, { fit: connectPane, heeds: isSide }],
  [GATES, { fit: fitGate, heeds: isSide }],
  [WALLS, { fit: connectWall, heeds: (towards) => towards !== 'down' }],
  [
    names('grass_block podzol mycelium'),
    { fit: (state, site) => state.with({ snowy: isSnow(site.neighbor('up')) }), heeds: (towards) => towards === 'up' },
  ],
]);

/** The block with the corners and connections that it has there. */
export function fitted(state: BlockState, site: Site): BlockState {
  return shapeOf(state)?.fit(state, site) ?? state;
}

/**
 * What a block becomes when its neighbour in one direction has changed. A block goes only when what it depends on is
 * what changed, so that the floating torches and half doors of a map outlast building next to them.
 */
export function afterNeighborChange(state: BlockState, site: Site, towards: BlockFace): BlockState {
  const shape = shapeOf(state);
  if (shape) return shape.heeds(towards) ? shape.fit(state, site) : state;
  if (isChest(state)) return followChest(state, site, towards);
  if (supportDirection(state) === towards && !isSupported(state, site)) return remainsOf(state);
  if (otherHalfOf(state)?.towards !== towards) return state;
  const other = findOtherHalf(state, site)?.state;
  if (!other) return remainsOf(state);
  return isDoor(state) ? other.with({ half: state.properties.half }) : state;
}
