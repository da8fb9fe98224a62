import type { BlockLike } from '../blocks/index.js';
import type { Disposable } from '../core/disposable.js';
import type { Vec3 } from '../core/geometry.js';
import type { ItemStack } from '../items/index.js';
import type { BiomeLike } from '../world/world-blocks.js';
import type { World } from '../world/world.js';

/** Veins of something in the rock of the `overworld` generator. */
export interface DepositOptions {
  /** What the veins are made of. */
  readonly block: BlockLike;
  /** What they are made of in deepslate. `block` by default. */
  readonly deepBlock?: BlockLike;
  /** What a generated block drops instead of its own drops. The same block, placed by anybody, does not. */
  readonly drop?: ItemStack;
  /** The lowest y at which a vein begins. */
  readonly minY: number;
  /** The highest y at which a vein begins. */
  readonly maxY: number;
  /** How many veins a chunk has on average, up to 64. Those that begin in the air or in a cave come to nothing. */
  readonly veinsPerChunk: number;
  /** The most blocks in a vein, from 1 to 64. */
  readonly veinSize: number;
  /** Where it occurs. Everywhere by default. */
  readonly biomes?: readonly BiomeLike[];
}

/** The ores and stones of the `overworld` generator. */
export abstract class Deposits {
  /** The names of all of them, such as `froglight:ruby`. */
  abstract readonly names: readonly string[];
  /** Adds a deposit to new chunks. Do it in `bootstrap`, with a name that begins with your id, as in `mine:tin`. */
  abstract register(name: string, deposit: DepositOptions): Disposable;
  /** One of what a deposit drops, for recipes and shops. It is `undefined` if the block's own drops count. */
  abstract dropOf(name: string): ItemStack | undefined;
  /** The name of the deposit with a `drop` that a loaded block was generated as. */
  abstract depositAt(world: World, position: Vec3): string | undefined;
}
