// Where a walker can put its feet.
import { stateById, STATE_COUNT } from '@froglight/api/host';
import { collisionBoxes, FLUID, IS_AIR, IS_SOLID, LAVA } from '../../data/block-facts.js';
import type { StateId } from '../../data/chunk-data.js';
import type { Blocks } from '../movement/block-probes.js';

/** The size of a walker. */
export interface Build {
  readonly width: number;
  readonly height: number;
}

const HIGHEST_JUMP = 1.2;
const DEEPEST_DROP = 3;
const HARMFUL = /^minecraft:(fire|soul_fire|cactus|magma_block|sweet_berry_bush|powder_snow|(soul_)?campfire)$/;
/** As high as no walker climbs. */
const AVOIDED = 9;

/** By state: one more than the height of its top, or 0 until it is first asked for. */
const tops = new Float32Array(STATE_COUNT);

function topOf(state: StateId): number {
  if (IS_AIR[state]) return 0;
  if (tops[state] === 0) tops[state] = measure(state) + 1;
  return tops[state] - 1;
}

function measure(state: StateId): number {
  const { name, properties } = stateById(state);
  if (FLUID[state] === LAVA || HARMFUL.test(name)) return AVOIDED;
  if (name.endsWith('_door') && String(properties.open) === 'true') return 0;
  return Math.max(0, ...collisionBoxes(state).map((box) => box[4]));
}

/** The height at which a walker stands in a column after one step from the height `from`, if it can get there. */
export function footing(blocks: Blocks, x: number, z: number, from: number, build: Build): number | undefined {
  const highest = Math.floor(from + Math.min(HIGHEST_JUMP, Math.max(0, build.height - 0.01)));
  for (let y = highest; y >= Math.floor(from) - DEEPEST_DROP - 1; y--) {
    const state = blocks.stateAt(x, y, z);
    const top = topOf(state);
    if (top === 0 && !FLUID[state]) continue;
    // A swimmer floats with its feet in the topmost block of water.
    const level = y + top;
    if (level > from + HIGHEST_JUMP) return undefined;
    return hasRoom(blocks, x, z, highest + 1, level, Math.max(level, from), build) ? level : undefined;
  }
  return undefined;
}

function hasRoom(
  blocks: Blocks,
  x: number,
  z: number,
  unseen: number,
  level: number,
  feet: number,
  build: Build,
): boolean {
  const head = feet + build.height;
  for (let y = unseen; y < head; y++) if (topOf(blocks.stateAt(x, y, z)) > 0) return false;
  // A wide walker needs the columns around too, apart from what it can jump onto.
  const ring = Math.ceil((build.width - 1) / 2);
  for (let nearX = x - ring; ring > 0 && nearX <= x + ring; nearX++) {
    for (let nearZ = z - ring; nearZ <= z + ring; nearZ++) {
      for (let y = Math.floor(level) + 1; y < Math.max(level + build.height, level + 2); y++) {
        if (IS_SOLID[blocks.stateAt(nearX, y, nearZ)]) return false;
      }
    }
  }
  return true;
}
