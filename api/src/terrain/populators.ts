import type { BlockLike } from '../blocks/index.js';
import type { Disposable } from '../core/disposable.js';
import type { ChunkWriter, WorkerModule } from '../world/generators.js';

/**
 * The chunk in which a populator's features begin. It reads as the generator made it, with what this call has written.
 * Writes may go past its borders, as far as the populator's `reach`, and throw beyond that.
 */
export interface PopulatorWriter extends Omit<ChunkWriter, 'fillBiome'> {
  /** The y of the highest block that is not air, and `undefined` in an empty column or outside the chunk. */
  getHighestBlockY(x: number, z: number): number | undefined;
  /** The namespaced name of the biome at a position, and `undefined` outside the chunk. */
  getBiome(x: number, y: number, z: number): string | undefined;
  /** Writes a block only where there is air, also in the chunks around. Use it for leaves and the like. */
  setBlockIfAir(x: number, y: number, z: number, block: BlockLike): void;
}

/** Adds features, such as trees or ruins, to what a generator made. */
export interface Populator {
  /** May be called more than once for a chunk, and must then write the same. If it throws, the chunk is not made. */
  populate(chunk: PopulatorWriter): void | Promise<void>;
}

/** Where a populator works. */
export interface PopulatorOptions {
  /** The name of the generator whose new chunks it adds to, in every world that has it. */
  readonly generator: string;
  /** How many blocks past the chunk's borders it may write, from 0 to 48. 16 by default, and less is faster. */
  readonly reach?: number;
}

/** Features in new chunks. A seed gives the same blocks in whatever order chunks are loaded. */
export abstract class Populators {
  /**
   * Adds a populator. Do it in `bootstrap`, since chunks that exist are left alone. Where the features of two overlap,
   * the one whose name sorts last wins.
   *
   * @example
   * ```ts
   * populators.register('lamps', { generator: 'flat', populate: (chunk) => placeLamp(chunk) });
   * populators.register('ruins', { generator: 'overworld', module: 'workers/ruins.ts' });
   * ```
   */
  abstract register(name: string, populator: PopulatorOptions & (Populator | WorkerModule)): Disposable;
}
