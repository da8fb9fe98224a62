import type { NbtCompound } from '../nbt/index.js';

/** Where a chunk lies. It is 16 blocks wide, so block x 35 is in chunk x 2. */
export interface ChunkPosition {
  /** Counted in chunks. */
  readonly x: number;
  /** Counted in chunks. */
  readonly z: number;
}

/** The blocks (16 a side) or biomes (4 a side) of a section, by name, ordered by y, then z, then x. */
export interface StoredCells {
  /** Block states such as `minecraft:oak_log[axis=y]`, or biome names. */
  readonly palette: readonly string[];
  /** One index into the palette for each cell. Absent when every cell is the palette's first entry. */
  readonly indices?: Uint8Array | Uint16Array;
}

/** A cube of 16 blocks a side. */
export interface StoredSection {
  /** 4096 cells. */
  readonly blocks: StoredCells;
  /** 64 cells. Plains where absent. */
  readonly biomes?: StoredCells;
  /** One level for the whole section, or 2048 bytes of two cells each, low half first. Computed where absent. */
  readonly skyLight?: number | Uint8Array;
  /** In the same form as `skyLight`. */
  readonly blockLight?: number | Uint8Array;
}

/** The NBT that one block carries, in the newest game version's form. */
export interface StoredBlockNbt {
  /** In blocks. */
  readonly x: number;
  /** In blocks. */
  readonly y: number;
  /** In blocks. */
  readonly z: number;
  /** The block entity type, such as `minecraft:sign`. Absent where the block implies it. */
  readonly id?: string;
  /** Without the position and the id. */
  readonly nbt: NbtCompound;
}

/**
 * A chunk as a plugin's own storage saves and loads it. It is plain data that uses names, so it stays valid across
 * game versions; `serialize` and `deserialize` from `node:v8` turn it into bytes and back.
 */
export interface StoredChunk extends ChunkPosition {
  /** The y of the first section, counted in sections: -4 in the overworld. */
  readonly minSection: number;
  /** Lowest first, with no gaps. */
  readonly sections: readonly StoredSection[];
  /** In world coordinates. */
  readonly blockNbt?: readonly StoredBlockNbt[];
  /** What plugins and the server keep with the chunk, by namespaced key. */
  readonly userData?: ReadonlyMap<string, Uint8Array>;
}
