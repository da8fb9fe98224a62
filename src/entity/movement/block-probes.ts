// Questions about the blocks around a player's body.
import type { Vec3 } from '@froglight/api';
import { BLOCK_TYPES, STATE_COUNT } from '@froglight/api/host';
import { collisionBoxes, FLUID, IS_AIR, IS_SOLID } from '../../data/block-facts.js';
import type { StateId } from '../../data/chunk-data.js';

/** The blocks of a world. Coordinates are whole numbers. */
export interface Blocks {
  stateAt(x: number, y: number, z: number): StateId;
}

/** What keeps a body from falling. The values rise with what they allow. */
export const NO_SUPPORT = 0;
export const FIRM = 1;
export const BOUNCY = 2;
export type Support = typeof NO_SUPPORT | typeof FIRM | typeof BOUNCY;

/** A body's half width and height. */
export interface Body {
  readonly half: number;
  readonly height: number;
}

/** 1 for the states of the blocks whose name matches. */
export function statesNamed(pattern: RegExp): Uint8Array {
  const states = new Uint8Array(STATE_COUNT);
  for (const { name, firstState, stateCount } of BLOCK_TYPES) {
    if (pattern.test(name)) states.fill(1, firstState, firstState + stateCount);
  }
  return states;
}

/** Blocks whose shape depends on their position, on who touches them, or on an animation. */
const SHIFTING = statesNamed(/^(bamboo|pointed_dripstone|scaffolding|powder_snow|moving_piston)$/);
const HOLDS_WITHOUT_A_SHAPE = statesNamed(
  /vine|^(cobweb|scaffolding|powder_snow|sweet_berry_bush|snow|moving_piston)$/,
);
const BOUNCES = statesNamed(/^(slime_block|bubble_column)$|_bed$/);
/** Keeps faces that merely touch from counting as an overlap. */
const GAP = 0.001;

/** Whether a body that slides from `a` to `b`, along one axis or not at all, overlaps a block. */
export function hitsBlock(blocks: Blocks, a: Vec3, b: Vec3, { half, height }: Body): boolean {
  const minX = Math.min(a.x, b.x) - half + GAP;
  const minY = Math.min(a.y, b.y) + GAP;
  const minZ = Math.min(a.z, b.z) - half + GAP;
  const maxX = Math.max(a.x, b.x) + half - GAP;
  const maxY = Math.max(a.y, b.y) + height - GAP;
  const maxZ = Math.max(a.z, b.z) + half - GAP;
  for (let x = Math.floor(minX); x <= maxX; x++) {
    for (let z = Math.floor(minZ); z <= maxZ; z++) {
      for (let y = Math.floor(minY); y <= maxY; y++) {
        const state = blocks.stateAt(x, y, z);
        if (!IS_SOLID[state] || SHIFTING[state]) continue;
        for (const box of collisionBoxes(state)) {
          const acrossX = x + box[0] < maxX && x + box[3] > minX;
          const acrossZ = z + box[2] < maxZ && z + box[5] > minZ;
          if (acrossX && acrossZ && y + box[1] < maxY && y + box[4] > minY) return true;
        }
      }
    }
  }
  return false;
}

/** What is near enough to stand on, climb or swim in. It errs on the player's side. */
export function supportAt(blocks: Blocks, position: Vec3): Support {
  const feet = Math.floor(position.y);
  const x = Math.floor(position.x);
  const z = Math.floor(position.z);
  if (position.y === feet) {
    const floor = blocks.stateAt(x, feet - 1, z);
    if (IS_SOLID[floor] && !BOUNCES[floor] && IS_AIR[blocks.stateAt(x, feet, z)]) return FIRM;
  }
  let support: Support = NO_SUPPORT;
  // Down to the block of a fence, whose top is half a block above it.
  const lowest = Math.floor(position.y - 0.51);
  for (let nearX = Math.floor(position.x - 0.31); nearX <= position.x + 0.31; nearX++) {
    for (let nearZ = Math.floor(position.z - 0.31); nearZ <= position.z + 0.31; nearZ++) {
      for (let y = lowest; y <= position.y + 1.8; y++) {
        const state = blocks.stateAt(nearX, y, nearZ);
        if (BOUNCES[state]) return BOUNCY;
        const underfoot = y <= feet && nearX < position.x + 0.3 && nearX + 1 > position.x - 0.3;
        const standsOn = underfoot && nearZ < position.z + 0.3 && nearZ + 1 > position.z - 0.3 && IS_SOLID[state];
        if (standsOn || FLUID[state] || HOLDS_WITHOUT_A_SHAPE[state]) support = FIRM;
      }
    }
  }
  return support;
}
