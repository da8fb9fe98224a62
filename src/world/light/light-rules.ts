import { BLOCK_TYPES, STATE_COUNT } from '@froglight/api/host';
import type { BlockType } from '@froglight/api/host';
import { LIGHT_EMISSION, LIGHT_OPACITY, propertyReader } from '../../data/block-facts.js';

/** Directions. Each one's opposite differs in the lowest bit. */
export const DOWN = 0;
export const UP = 1;
export const NORTH = 2;
export const SOUTH = 3;
export const WEST = 4;
export const EAST = 5;
export const STEP_X: readonly number[] = [0, 0, 0, 0, -1, 1];
export const STEP_Y: readonly number[] = [-1, 1, 0, 0, 0, 0];
export const STEP_Z: readonly number[] = [0, 0, -1, 1, 0, 0];

/** The opacity in bits 0 to 3, a bit for each side that is closed from bit 4, and the emission from bit 10. */
export const OPTICS: Uint16Array = new Uint16Array(STATE_COUNT);
export const OPAQUE = 15;
const CLOSED = 16;
const EMISSION_SHIFT = 10;
/** The bits that matter to sky light. */
export const SHADING: number = (1 << EMISSION_SHIFT) - 1;

export function emissionOf(optics: number): number {
  return optics >> EMISSION_SHIFT;
}

/** The level that light has after a step from one block into the next. It may be negative. */
export function levelAfterStep(level: number, from: number, to: number, direction: number, sky: boolean): number {
  if (from & (CLOSED << direction) || to & (CLOSED << (direction ^ 1))) return 0;
  const opacity = to & OPAQUE;
  if (opacity > 0) return level - opacity;
  return sky && level === 15 && direction === DOWN ? 15 : level - 1;
}

const FLOORS = /^(snow|farmland|dirt_path|daylight_detector|enchanting_table|end_portal_frame|lectern|stonecutter)$/;
const SIDES: Readonly<Record<string, number>> = {
  bottom: DOWN,
  top: UP,
  north: NORTH,
  south: SOUTH,
  west: WEST,
  east: EAST,
};

/** Slabs and stairs let light in, but not through the sides that they cover whole. */
function closedSides(type: BlockType, offset: number): number {
  const value = propertyReader(type, offset);
  const side = (key: string): number => CLOSED << SIDES[value(key)!];
  if (type.name.endsWith('_slab')) return value('type') === 'double' ? 0 : side('type');
  if (!type.name.endsWith('_stairs')) return CLOSED << DOWN;
  return value('shape')!.startsWith('outer') ? side('half') : side('half') | side('facing');
}

function addTo(optics: Uint16Array, values: Uint8Array, shift: number): void {
  for (let state = 0; state < STATE_COUNT; state++) optics[state] |= values[state] << shift;
}

/** All slabs have the same states, and so have all stairs. */
const sidesByKind = new Map<string, Uint16Array>();
for (const type of BLOCK_TYPES) {
  const kind = /_(slab|stairs)$/.exec(type.name)?.[0] ?? FLOORS.exec(type.name)?.[0];
  if (!kind) continue;
  const sides = sidesByKind.get(kind) ?? new Uint16Array(type.stateCount).map((_, offset) => closedSides(type, offset));
  sidesByKind.set(kind, sides);
  OPTICS.set(sides, type.firstState);
}
addTo(OPTICS, LIGHT_OPACITY, 0);
addTo(OPTICS, LIGHT_EMISSION, EMISSION_SHIFT);
