import { block } from '@froglight/api';
import type { BlockFace, BlockState, Vec3 } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import { FLUID, WATER } from '../../data/block-facts.js';
import { beside } from './directions.js';
import type { Side } from './directions.js';

export interface BlockReader {
  getBlock(x: number, y: number, z: number): BlockState;
}

/** One place in a world, from which the rules of blocks look around. */
export class Site {
  constructor(
    private readonly world: BlockReader,
    readonly position: Vec3,
  ) {}

  get state(): BlockState {
    return this.world.getBlock(this.position.x, this.position.y, this.position.z);
  }

  step(face: BlockFace): Site {
    return new Site(this.world, beside(this.position, face));
  }

  neighbor(face: BlockFace): BlockState {
    return this.step(face).state;
  }
}

/** The `facing` of a block that only faces sideways. */
export function facingOf(state: BlockState): Side {
  return state.properties.facing as Side;
}

/** Whether it is a water source, or holds one. */
export function holdsWater(state: BlockState): boolean {
  return state.is('water') ? state.properties.level === '0' : FLUID[stateId(state)] === WATER;
}

/** What is left where the block is taken away. */
export function remainsOf(state: BlockState): BlockState {
  return block(holdsWater(state) ? 'water' : 'air');
}
