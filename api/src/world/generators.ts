import type { BlockLike, BlockState } from '../blocks/index.js';
import type { Disposable } from '../core/disposable.js';
import type { Box } from '../core/geometry.js';
import type { ChunkPosition } from './chunk-snapshot.js';
import type { Random } from './random.js';
import type { DimensionType } from './registries.js';
import type { BiomeLike, SetBlockOptions } from './world-blocks.js';

/** A chunk being made, at first all air and plains. It takes world coordinates, and ignores what lies outside it. */
export interface ChunkWriter extends ChunkPosition {
  /** Its lowest and highest corner. */
  readonly bounds: Box;
  /** The world's dimension type. */
  readonly dimension: DimensionType;
  /** The world's seed. */
  readonly seed: number;
  /** The world's `generatorSettings`. */
  readonly settings: Readonly<Record<string, unknown>>;
  /** The version that the generator had when the world took it. Keep making that terrain, and there are no seams. */
  readonly version: number;
  /** Seeded by the world's seed and this chunk's position. */
  readonly random: Random;
  /** What has been written at a position, and `void_air` outside the chunk. */
  getBlock(x: number, y: number, z: number): BlockState;
  /** Writes one block, with the `nbt` that it carries. */
  setBlock(x: number, y: number, z: number, block: BlockLike, options?: Pick<SetBlockOptions, 'nbt'>): void;
  /** Fills a box. */
  fill(box: Box, block: BlockLike): void;
  /** Fills the whole chunk from one height to another, both included. */
  fillLayers(fromY: number, toY: number, block: BlockLike): void;
  /** Fills one column from one height to another, both included. */
  fillColumn(x: number, z: number, fromY: number, toY: number, block: BlockLike): void;
  /** Sets the biome of every cube of four blocks that a box touches. Pass `bounds` for the whole chunk. */
  fillBiome(box: Box, biome: BiomeLike): void;
}

/** Makes the chunks of a world. The server lights them. */
export interface ChunkGenerator {
  /** Raise it when the same seed would give other terrain. 1 by default. */
  readonly version?: number;
  /** Writes one chunk. If it throws, the chunk is neither made nor saved. */
  generate(chunk: ChunkWriter): void | Promise<void>;
}

/**
 * A generator or populator that runs on worker threads. It shares nothing with the plugin but what it imports, and has
 * no services. Saving its file reloads the plugin.
 */
export interface WorkerModule {
  /**
   * A TypeScript or JavaScript file whose default export has `generate` or `populate`. A path starts at the plugin's
   * folder, such as `workers/islands.ts`. A plugin that is passed in code can give a file URL.
   */
  readonly module: string | URL;
}

/** A {@link ChunkGenerator} that runs on worker threads. */
export interface GeneratorModule extends WorkerModule, Pick<ChunkGenerator, 'version'> {}

/** The generators that worlds can name. */
export abstract class Generators {
  /** The names of all of them. */
  abstract readonly names: readonly string[];
  /**
   * Adds a generator. Do it in `bootstrap`, so that it is there before the worlds that use it. It runs on the game
   * thread, for a part of each tick, unless it is a module.
   *
   * @example
   * ```ts
   * generators.register('sand', { generate: (chunk) => chunk.fillLayers(0, 3, 'sand') });
   * generators.register('islands', { module: 'workers/islands.ts' });
   * ```
   */
  abstract register(name: string, generator: ChunkGenerator | GeneratorModule): Disposable;
}
