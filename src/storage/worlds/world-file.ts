import type { NbtCompound, Rotation, Vec3 } from '@froglight/api';
import type { ChunkData, StateId } from '../../data/chunk-data.js';

export type WorldFormat = 'frog' | 'polar' | 'anvil';
/** One of the three dimensions that a world folder of the game can hold. */
export type GameDimension = 'overworld' | 'the_nether' | 'the_end';

/** Counted in chunks. */
export interface ChunkCoordinates {
  readonly x: number;
  readonly z: number;
}

/** Where a stored world lies. */
export interface WorldSource {
  readonly name: string;
  readonly format: WorldFormat;
  /** The file, or for Anvil the folder that holds `level.dat`. */
  readonly path: string;
  /** Which of an Anvil folder's dimensions is meant. The overworld by default. */
  readonly dimension?: GameDimension;
}

/** What is known of a world besides its chunks. All of it is JSON. */
export interface WorldMetadata {
  /** A namespaced dimension type. The overworld where absent. */
  readonly dimension?: string;
  /** The position of the feet. It may lie in the void or inside blocks. */
  readonly spawn?: Vec3 & Rotation;
  /** In decimal, since it has 64 bits. */
  readonly seed?: string;
  /** The time of day in ticks, which counts on past 24000. */
  readonly time?: number;
  readonly tickCount?: number;
  /** Whatever else the server keeps, such as the generator's record, rules, weather and border. Storage never reads it. */
  readonly settings?: Readonly<Record<string, unknown>>;
}

/** A change that is about to be made to one block, in world coordinates. */
export interface ProposedChange extends Vec3 {
  readonly state?: StateId;
  readonly biome?: string;
  readonly nbt?: NbtCompound;
}

/**
 * An open world in any format. Calls take effect in the order they are made, and reads see earlier writes. Writes are
 * durable once a later `flush` has resolved; if that rejects they are kept, and the next one tries again.
 * Nothing on disk changes before the first write.
 */
export interface WorldFile {
  readonly source: WorldSource;
  /** As it was opened or last written. */
  readonly metadata: WorldMetadata;
  /**
   * True for an Anvil or Polar world that this server has never written to. It must stay byte for byte the same until
   * somebody changes it, so computed light and the passing of time are no reason to write.
   */
  readonly pristine: boolean;

  /** May include Anvil chunks that the game never finished, which read as absent. */
  listChunks(): Promise<ChunkCoordinates[]>;
  /**
   * Calls made together are batched. The caller owns the chunk's typed arrays, but sections without any are shared.
   * It spans at least its dimension's usual height. Rejects with an `OperatorError` that names file and position if
   * the chunk is damaged, which can then not be written either.
   */
  readChunk(x: number, z: number): Promise<ChunkData | undefined>;
  /** Why the format cannot hold this change, as a sentence for the operator. Cheap. The chunk must have been read. */
  refusal(change: ProposedChange): string | undefined;
  /** The chunks are copied before this returns. If one is refused, the others are still written. */
  writeChunks(chunks: readonly ChunkData[]): Promise<void>;
  /** Replaces the metadata whole. */
  writeMetadata(metadata: WorldMetadata): Promise<void>;

  listResources(): Promise<string[]>;
  readResource(name: string): Promise<Uint8Array | undefined>;
  /** `undefined` deletes it. */
  writeResource(name: string, data: Uint8Array | undefined): Promise<void>;

  flush(): Promise<void>;
  /** Flushes first. If that fails, the file stays open. */
  close(): Promise<void>;
}

/** The name of the resource, and the key of the chunk attachment, that hold the user data of a Polar file. */
export const POLAR_USER_DATA = 'polar:user-data';

/** Added to a Polar file's name, it gives the file that holds our metadata, resources and attachments. */
export const POLAR_SIDECAR_SUFFIX = '.froglight';
