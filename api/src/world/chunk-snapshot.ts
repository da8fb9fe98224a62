import type { BlockState } from '../blocks/index.js';

/** The place of a chunk: block coordinates divided by 16 and rounded down. */
export interface ChunkPosition {
  /** The x of its blocks, divided by 16 and rounded down. */
  readonly chunkX: number;
  /** The z of its blocks, divided by 16 and rounded down. */
  readonly chunkZ: number;
}

/** A chunk as it was at one moment. Of `x` and `z` only the place within a chunk counts, so 0 to 15 will do. */
export interface ChunkSnapshot extends ChunkPosition {
  /** The y of its lowest blocks. */
  readonly minY: number;
  /** The block at a position, and `void_air` above and below the world. */
  getBlock(x: number, y: number, z: number): BlockState;
  /** The namespaced name of the biome. */
  getBiome(x: number, y: number, z: number): string;
  /** The y of the highest block that is not air, if there is one. */
  getHighestBlockY(x: number, z: number): number | undefined;
  /** Its blocks and biomes in a form that a worker thread can be sent, where {@link unpackSnapshot} reads them. */
  pack(): PackedSnapshot;
}

/** A {@link ChunkSnapshot} as plain data. It is for the threads of one process: another release reads it differently. */
export interface PackedSnapshot extends ChunkPosition {
  /** The y of its lowest blocks. */
  readonly minY: number;
  /** The names of its biomes. */
  readonly biomes: readonly string[];
  /** Its sections, in a private layout. Nothing else uses the buffer, so it may be transferred. */
  readonly data: ArrayBuffer;
}
