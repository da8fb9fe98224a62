import type { BlockLike, BlockState } from '../blocks/index.js';
import type { Disposable } from '../core/disposable.js';
import type { GameProfile } from '../entity/index.js';
import type { ChunkPosition } from './chunk-snapshot.js';
import type { GameplayRules } from './gameplay.js';
import type { BiomeLike } from './world-blocks.js';
import type { SpawnPoint } from './world-state.js';
import type { World } from './world.js';

/** Keeps the chunks of worlds, as bytes that carry their own format version and stay readable after an upgrade. */
export interface ChunkStorage {
  /** What was saved for a chunk, or `undefined` to have it generated. If this rejects, the chunk stays unloaded. */
  load(world: string, chunkX: number, chunkZ: number): Promise<Uint8Array | undefined>;
  /** Stores a chunk. If this rejects, the chunk is kept in memory and offered again. */
  save(world: string, chunkX: number, chunkZ: number, data: Uint8Array): Promise<void>;
  /** The chunks that it has of a world. Without this, {@link World.listChunks} knows only the loaded ones. */
  list?(world: string): Promise<readonly ChunkPosition[]>;
}

/** Keeps the {@link World.resources} of worlds. */
export interface ResourceStorage {
  /** The data under a name, or `undefined` if there is none. */
  load(world: string, name: string): Promise<Uint8Array | undefined>;
  /** Stores data under a name, or with `undefined` removes it. */
  save(world: string, name: string, data: Uint8Array | undefined): Promise<void>;
}

/** Chooses where each player spawns. While it is missing or throws, the world's own spawn point is used. */
export type SpawnProvider = (world: World, player: GameProfile) => SpawnPoint | Promise<SpawnPoint>;

/** Gives a world its rules. It is asked when the world starts, and again whenever the provider is registered anew. */
export type GameplayProvider = (world: World) => Partial<GameplayRules>;

/**
 * A kind of world that answers for its blocks itself. The server asks for a chunk's blocks when it loads it, lights and
 * shows them, and stores none. When answers change, call {@link WorldProviders.refreshChunk}.
 */
export interface WorldType {
  /** The block at a position, and `undefined` for air. */
  getBlock(world: World, x: number, y: number, z: number): BlockLike | undefined;
  /** Takes a change to a block. Without this the world is read-only, for plugins too. */
  setBlock?(world: World, x: number, y: number, z: number, block: BlockState): void;
  /** The biome of a column. Plains by default. */
  getBiome?(world: World, x: number, z: number): BiomeLike;
  /** The lowest y that can hold a block. Narrow bounds save most of the calls. */
  readonly minY?: number;
  /** The highest y that can hold a block. */
  readonly maxY?: number;
}

/**
 * The parts of a world that a plugin can supply, besides {@link Generators}. Worlds hold them by name, so a reload
 * rebinds them; while one is missing, the chunks that need it are neither made nor saved. Register them in `bootstrap`.
 */
export abstract class WorldProviders {
  /** Adds a value for the `storage` option. */
  abstract registerStorage(name: string, storage: ChunkStorage): Disposable;
  /** Adds a value for the `resources` option. */
  abstract registerResources(name: string, storage: ResourceStorage): Disposable;
  /** Adds a value for the `spawn` option. */
  abstract registerSpawn(name: string, provider: SpawnProvider): Disposable;
  /** Adds a value for the `gameplay` option. */
  abstract registerGameplay(name: string, provider: GameplayProvider): Disposable;
  /** Adds a value for the `type` option. */
  abstract registerType(name: string, type: WorldType): Disposable;
  /** Asks a world's {@link WorldType} again for the blocks of a chunk, if it is loaded, and shows what has changed. */
  abstract refreshChunk(world: World, chunkX: number, chunkZ: number): Promise<void>;
}
