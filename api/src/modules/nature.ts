import type { BlockState } from '../blocks/index.js';
import type { Vec3 } from '../core/geometry.js';
import { CancellableBlockEvent } from '../world/index.js';
import type { World } from '../world/index.js';

/** Why nature changes a block. `soil` is farmland getting wet or dry, and covered grass dying. */
export type NatureCause = 'flow' | 'fall' | 'spread' | 'grow' | 'soil';

/** Fired before the `nature` module changes a block. Cancelling it for any block of a tree keeps the sapling. */
export class NatureChangeEvent extends CancellableBlockEvent {
  constructor(
    world: World,
    position: Vec3,
    /** What will be there. */
    readonly block: BlockState,
    /** Why. */
    readonly cause: NatureCause,
  ) {
    super(world, position);
  }
}
