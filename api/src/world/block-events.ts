import type { BlockState } from '../blocks/index.js';
import type { Vec3 } from '../core/geometry.js';
import { CancellableWorldEvent, WorldEvent } from '../events/event-types.js';
import type { World } from './world.js';

/** The base of events that announce something about to happen to a block, and may prevent it. */
export abstract class CancellableBlockEvent extends CancellableWorldEvent {
  constructor(
    world: World,
    /** Where the block is. */
    readonly position: Vec3,
  ) {
    super(world);
  }

  /** The name of every world that shares the block. */
  override get key(): readonly string[] {
    return this.world.sharedNames;
  }
}

/**
 * Fired after a block has changed, whatever changed it. A fill fires it for every block, so where the chunk is all you
 * need to know, {@link ChunkChangeEvent} is far cheaper.
 */
export class BlockChangeEvent extends WorldEvent {
  constructor(
    world: World,
    /** Where the block is. */
    readonly position: Vec3,
    /** What was there before. */
    readonly previous: BlockState,
    /** What is there now. */
    readonly block: BlockState,
  ) {
    super(world);
  }

  /** The name of every world that shares the block. */
  override get key(): readonly string[] {
    return this.world.sharedNames;
  }
}
