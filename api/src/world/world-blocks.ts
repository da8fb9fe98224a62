import type { BiomeName, BlockLike, BlockState } from '../blocks/index.js';
import type { BlockFace, Box, Vec3 } from '../core/geometry.js';
import type { NbtCompound } from '../nbt/index.js';
import type { Schematic } from '../storage/index.js';

/** A biome of the game, or the namespaced name of one that was registered. */
export type BiomeLike = BiomeName | `${string}:${string}`;

/** Light that comes from the sky, or from blocks such as torches. */
export type LightLayer = 'sky' | 'block';

/** Options of {@link WorldBlocks.setBlock}. */
export interface SetBlockOptions {
  /** Whether the blocks around it react, as a fence does by connecting. On by default. */
  readonly updateNeighbors?: boolean;
  /** The NBT that the block carries. Without it, a block keeps its NBT only if it stays the same kind of block. */
  readonly nbt?: NbtCompound;
}

/** Options of {@link WorldBlocks.fill}. */
export interface FillOptions {
  /** Whether the blocks around the box react. On by default. */
  readonly updateNeighbors?: boolean;
  /** Changes only these blocks. A bare name matches every state of that block. */
  readonly replace?: BlockLike;
}

/** Options of {@link WorldBlocks.paste}. */
export interface PasteOptions {
  /** Leaves the world as it is where the schematic has air. */
  readonly skipAir?: boolean;
}

/** Options of {@link WorldBlocks.raycast}. */
export interface RaycastOptions {
  /** In blocks. 64 by default, and at most 4096. */
  readonly maxDistance?: number;
  /** What stops the ray: the collision shapes of blocks (the default), those and `fluid`s, or `any` block but air. */
  readonly stopAt?: 'solid' | 'fluid' | 'any';
}

/** Where a ray met a block. */
export interface RaycastHit {
  /** The position of the block. */
  readonly position: Vec3;
  /** The block. */
  readonly block: BlockState;
  /** The side that the ray entered by. */
  readonly face: BlockFace;
  /** The exact point. */
  readonly point: Vec3;
  /** How far the ray went. */
  readonly distance: number;
}

/**
 * The blocks, biomes and light of a {@link World}. Coordinates are rounded down, so an entity's will do. One that is
 * not a finite number always throws, and writing also throws outside the world and where the chunk is not loaded.
 */
export interface WorldBlocks {
  /** The block at a position. It is `void_air` outside the world and where the chunk is not loaded. */
  getBlock(x: number, y: number, z: number): BlockState;
  /**
   * Changes a block. Players see it at the end of the tick.
   *
   * @example
   * ```ts
   * world.setBlock(0, 64, 0, block('oak_stairs', { facing: 'north' }));
   * ```
   */
  setBlock(x: number, y: number, z: number, block: BlockLike, options?: SetBlockOptions): void;
  /** The NBT that a block carries, if any. */
  getBlockNbt(x: number, y: number, z: number): NbtCompound | undefined;
  /** Gives any block NBT, which is saved with it. `undefined` removes it. The game keeps `id`, `x`, `y` and `z` for itself. */
  setBlockNbt(x: number, y: number, z: number, nbt: NbtCompound | undefined): void;
  /** Fills a box at once and returns how many blocks changed. It changes none unless all its chunks are loaded. */
  fill(box: Box, block: BlockLike, options?: FillOptions): number;
  /** Like {@link fill}, but loads the chunks and spreads the work over ticks, so that the game does not pause. */
  fillAsync(box: Box, block: BlockLike, options?: FillOptions): Promise<number>;
  /** Pastes a schematic with its NBT, shifted by its `offset`, and counts the changes. It works like {@link fillAsync}. */
  paste(schematic: Schematic, position: Vec3, options?: PasteOptions): Promise<number>;
  /** The y of the highest block that is not air. `undefined` if there is none or the chunk is not loaded. */
  getHighestBlockY(x: number, z: number): number | undefined;
  /** Whether daylight falls straight down to this position, undimmed. Glass lets it through; leaves and water do not. */
  canSeeSky(x: number, y: number, z: number): boolean;
  /** The namespaced name of the biome. It is `minecraft:the_void` where the chunk is not loaded. */
  getBiome(x: number, y: number, z: number): string;
  /** Sets the biome of a box. Biomes are kept in cubes of four blocks, and each that the box touches is set. */
  fillBiome(box: Box, biome: BiomeLike): void;
  /** The first block on a line, or `undefined` if the ray ends or leaves the loaded chunks first. */
  raycast(origin: Vec3, direction: Vec3, options?: RaycastOptions): RaycastHit | undefined;
  /** A light level from 0 to 15. Without a layer it is the brighter of the two, whatever the time of day. */
  getLight(x: number, y: number, z: number, layer?: LightLayer): number;
  /** Sets the light of one position. It does not spread, and lasts until the light there is next computed. */
  setLight(x: number, y: number, z: number, layer: LightLayer, level: number): void;
  /** Computes the light of a loaded chunk afresh from its blocks. */
  relightChunk(chunkX: number, chunkZ: number): void;
}
