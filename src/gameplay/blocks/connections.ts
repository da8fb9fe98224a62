// Fences, panes, walls and gates, which reach out to what stands beside them.
import type { BlockState } from '@froglight/api';
import { named, names } from './by-name.js';
import { axisOf, clockwise, counterClockwise, opposite, SIDES } from './directions.js';
import type { Side } from './directions.js';
import { CENTRE, covers, isSturdy } from './faces.js';
import type { Patch } from './faces.js';
import { facingOf } from './site.js';
import type { Site } from './site.js';

export const FENCES: RegExp = names('*_fence');
export const PANES: RegExp = names('*glass_pane *_bars');
export const WALLS: RegExp = names('*_wall');
export const GATES: RegExp = names('*_fence_gate');

const isFence = named(FENCES);
const isPane = named(PANES);
const isWall = named(WALLS);
const isGate = named(GATES);
const repelsConnections = named(names('barrier pumpkin carved_pumpkin jack_o_lantern melon *shulker_box'));
const needsPost = named(names('torch soul_torch redstone_torch copper_torch tripwire *_sign *_banner *_plate'));

/** The part of the block above that lies over each arm of a wall. */
const ARMS: Readonly<Record<Side, Patch>> = {
  north: [7, 9, 0, 9],
  south: [7, 9, 7, 16],
  west: [0, 9, 7, 9],
  east: [7, 16, 7, 9],
};

function offersFace(other: BlockState, side: Side): boolean {
  return !repelsConnections(other) && isSturdy(other, opposite(side));
}

function isGateInLine(other: BlockState, side: Side): boolean {
  return isGate(other) && axisOf(facingOf(other)) !== axisOf(side);
}

function bySide<T>(site: Site, value: (other: BlockState, side: Side) => T): Record<Side, T> {
  return Object.fromEntries(SIDES.map((side) => [side, value(site.neighbor(side), side)])) as Record<Side, T>;
}

export function connectFence(state: BlockState, site: Site): BlockState {
  const isSameKind = (other: BlockState): boolean =>
    isFence(other) && other.is('nether_brick_fence') === state.is('nether_brick_fence');
  return state.with(
    bySide(site, (other, side) => isSameKind(other) || isGateInLine(other, side) || offersFace(other, side)),
  );
}

export function connectPane(state: BlockState, site: Site): BlockState {
  return state.with(bySide(site, (other, side) => isPane(other) || isWall(other) || offersFace(other, side)));
}

export function connectWall(state: BlockState, site: Site): BlockState {
  const above = site.neighbor('up');
  const arms = bySide(site, (other, side) => {
    if (!(isWall(other) || isPane(other) || isGateInLine(other, side) || offersFace(other, side))) return 'none';
    return covers(above, 'down', ARMS[side]) ? 'tall' : 'low';
  });
  return state.with({ ...arms, up: hasPost(arms, above) });
}

function hasPost(arms: Readonly<Record<Side, string>>, above: BlockState): boolean {
  if (isWall(above) && above.properties.up === 'true') return true;
  const present = SIDES.filter((side) => arms[side] !== 'none');
  if (present.length === 0 || present.some((side) => arms[opposite(side)] === 'none')) return true;
  if (present.some((side) => arms[side] === 'tall' && arms[opposite(side)] === 'tall')) return false;
  return needsPost(above) || covers(above, 'down', CENTRE);
}

/** A gate between walls sits lower. */
export function fitGate(state: BlockState, site: Site): BlockState {
  const ends = [clockwise(facingOf(state)), counterClockwise(facingOf(state))];
  return state.with({ in_wall: ends.some((side) => isWall(site.neighbor(side))) });
}
