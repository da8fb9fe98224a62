// What the game thread and the site's thread ask of each other.
import type { BiomeLook, ChunkPosition, PackedSnapshot } from '@froglight/api';
import type { MarkerData, Place, PlayerData, StatusData } from './page-data.js';
import type { WebSettings } from './settings.js';

export interface MappedWorld {
  /** Stands for a world with one provider. It is never used again, so nothing drawn before is mistaken for it. */
  readonly id: number;
  readonly name: string;
  readonly roofed: boolean;
  readonly hasProvider: boolean;
}

export interface ChunkToDraw {
  readonly snapshot: PackedSnapshot;
  /** What the world's provider drew. */
  readonly colors?: Int32Array;
}

export interface Scene {
  readonly players: readonly PlayerData[];
  readonly markers: readonly MarkerData[];
  readonly spawn: Place;
}

export interface GameCalls {
  /** The x and z of each chunk, in turn. */
  listChunks(world: number): Promise<Int32Array>;
  /** Those of them that can be read. */
  readChunks(world: number, positions: readonly ChunkPosition[]): Promise<ChunkToDraw[]>;
  biomeLooks(world: number, biomes: readonly string[]): BiomeLook[];
  scene(world: number): Scene;
  /** The village buildings whose middle is in a square. */
  buildings(world: number, corner: Place, side: number): Promise<MarkerData[]>;
  status(): StatusData;
  metrics(): Promise<string>;
  warn(message: string): void;
}

/** Lists of chunks hold the x and z of each, in turn. */
export interface ChunkNews {
  readonly world: number;
  readonly changed: number[];
  /** Read from storage, which may not have listed them. */
  readonly loaded: number[];
}

export interface SiteCalls {
  /** Resolves to the port, or to why it cannot be opened. */
  listen(): Promise<{ port: number } | { problem: string }>;
  setWorlds(worlds: readonly MappedWorld[]): void;
  noteChunks(news: readonly ChunkNews[]): void;
  /** The colours of a world's biomes have changed. */
  repaint(world: number): void;
}

export interface SiteData {
  readonly settings: WebSettings;
  /** Holds the `process.hrtime.bigint()` of the last tick. */
  readonly lastTick: BigInt64Array;
}
