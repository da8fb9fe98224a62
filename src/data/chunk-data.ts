import type { NbtCompound } from '@froglight/api';

/** A block state as the running server numbers it. Never stored, and translated for each client. */
export type StateId = number;

/** A section's blocks (4096) or biomes (64), ordered by y, then z, then x. */
export interface Paletted<T> {
  /** Never empty. It may hold entries that no index uses, and the same entry twice. */
  readonly palette: readonly T[];
  /** One index into the palette for each cell. Absent when all cells are `palette[0]`. */
  readonly indices: Uint8Array | Uint16Array | undefined;
}

/** One level for the whole section, or 2048 bytes: cell `i` is in byte `i >> 1`, the low half for an even `i`. */
export type LightData = number | Uint8Array;

export interface SectionData {
  readonly blocks: Paletted<StateId>;
  /** Namespaced names. */
  readonly biomes: Paletted<string>;
  readonly skyLight: LightData;
  readonly blockLight: LightData;
}

/** The NBT of one block, in the newest game version's form. */
export interface BlockEntityData {
  /** World coordinates. */
  readonly x: number;
  readonly y: number;
  readonly z: number;
  /** As it was stored, which need not be a type the game knows. Absent where the block implies it. */
  readonly id?: string;
  /** Without `id`, `x`, `y` and `z`. */
  readonly nbt: NbtCompound;
}

/** A chunk as plain data: what storage reads and writes, generators make, threads exchange and clients are sent. */
export interface ChunkData {
  readonly x: number;
  readonly z: number;
  /** The section y of `sections[0]`. */
  readonly minSection: number;
  /** Lowest first, with no gaps. */
  readonly sections: readonly SectionData[];
  /** False when the sections' light is missing or stale and must be computed. */
  readonly lit: boolean;
  readonly blockEntities: readonly BlockEntityData[];
  /** What plugins and the server keep with the chunk, by namespaced key. Persistent entities are one such entry. */
  readonly attachments: ReadonlyMap<string, Uint8Array>;
}
