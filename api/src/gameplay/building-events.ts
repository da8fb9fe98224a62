import type { BlockState } from '../blocks/index.js';
import type { Vec3 } from '../core/geometry.js';
import type { Player } from '../entity/index.js';
import type { Hand, ItemStack } from '../items/index.js';
import { CancellableBlockEvent } from '../world/index.js';

/**
 * Fired before a player breaks a block that the server would let them break. Cancelling it restores the block on their
 * screen. If a listener changes the block itself, that change stays.
 */
export class BlockBreakEvent extends CancellableBlockEvent {
  constructor(
    /** Who breaks it. */
    readonly player: Player,
    position: Vec3,
    /** What is there now. */
    readonly block: BlockState,
    /** `position`, and then the other half of a door, bed or tall plant. */
    readonly positions: readonly Vec3[] = [position],
  ) {
    super(player.world, position);
  }
}

/**
 * Fired before a player places a block where the server would let them. Cancelling it takes the block off their screen
 * and gives the item back. If a listener puts a block there itself, that one stays and the item is not used.
 */
export class BlockPlaceEvent extends CancellableBlockEvent {
  constructor(
    /** Who places it. */
    readonly player: Player,
    position: Vec3,
    /** What will be there, already turned and connected. */
    readonly block: BlockState,
    /** The stack that it comes from. */
    readonly item: ItemStack,
    /** The hand that holds the stack. */
    readonly hand: Hand,
    /** `position`, and then the other half of a door, bed or tall plant, or the rails that turn to meet a new one. */
    readonly positions: readonly Vec3[] = [position],
  ) {
    super(player.world, position);
  }
}
