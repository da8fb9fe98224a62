import type { BlockLike, BlockName, BlockState } from '../blocks/index.js';
import type { Disposable } from '../core/disposable.js';
import type { BlockFace, Vec3 } from '../core/geometry.js';
import type { Player } from '../entity/index.js';
import type { Hand, ItemStack } from '../items/index.js';
import type { World } from '../world/index.js';

/** One block in a world. */
export interface BlockSite {
  /** Where several worlds share the block, it is one of them. */
  readonly world: World;
  /** In whole numbers. */
  readonly position: Vec3;
  /** What is there. */
  readonly block: BlockState;
}

/** A right click on a block, which no listener of {@link BlockInteractEvent} has cancelled. */
export interface BlockClick extends BlockSite {
  /** Who clicks. */
  readonly player: Player;
  /** The side that they click. */
  readonly face: BlockFace;
  /** The hand that they use. */
  readonly hand: Hand;
  /** What is in it. */
  readonly item: ItemStack | undefined;
}

/** What a kind of block does. Of several behaviours the newest is called first, and the rest only if the block is still the same. */
export interface BlockBehavior {
  /** The block was set, or changed its state. A fill calls it for the outer blocks of its box; generators and pastes do not. */
  onPlace?(site: BlockSite): void;
  /** The block on its side `towards` has changed. */
  onNeighborChange?(site: BlockSite, towards: BlockFace): void;
  /** The tick that {@link Blocks.scheduleTick} asked for has come. */
  onScheduledTick?(site: BlockSite): void;
  /** Called at random while its chunk is loaded: by default, about once in 68 seconds for each block. */
  onRandomTick?(site: BlockSite): void;
  /** It was right-clicked, as a door is, in any world. Sneaking with an item skips it. Return true if that ends the click. */
  onUse?(click: BlockClick): boolean;
  /** An item was used on it, as a hoe is, by a player who may build there. Return true if that ends the click. */
  onUseItem?(click: BlockClick & { readonly item: ItemStack }): boolean;
}

/** Every state of the named blocks, or the states that pass a test, whose answers are remembered. */
export type BlockSelector = BlockName | readonly BlockName[] | ((block: BlockState) => boolean);

/** What holds for a block state wherever it is. */
export interface BlockFacts {
  /** Whether entities collide with it. */
  readonly solid: boolean;
  /** Whether what they collide with is the whole cube. */
  readonly fullCube: boolean;
  /** Whether it lets no light through. */
  readonly opaque: boolean;
  /** Whether a block placed there simply takes its place, as with air, fluids and grass. */
  readonly replaceable: boolean;
  /** The fluid that it is or holds. */
  readonly fluid: 'water' | 'lava' | undefined;
}

/** Makes blocks do things. Ticks run once for blocks that worlds share, and not in paused or read-only worlds. */
export abstract class Blocks {
  /**
   * Attaches a behaviour to some blocks, in every world, until it is disposed or the plugin ends.
   *
   * @example
   * ```ts
   * blocks.addBehavior('ice', { onRandomTick: ({ world, position: { x, y, z } }) => world.setBlock(x, y, z, 'water') });
   * ```
   */
  abstract addBehavior(blocks: BlockSelector, behavior: BlockBehavior): Disposable;
  /**
   * Asks for `onScheduledTick` after `delay` ticks, if the same kind of block is there then. A block has one such tick
   * at a time, the earliest. It is saved with its chunk, and waits while that is unloaded. Throws where not loaded.
   */
  abstract scheduleTick(world: World, position: Vec3, delay: number): void;
  /** What holds for a block. */
  abstract factsOf(block: BlockLike): BlockFacts;
}
