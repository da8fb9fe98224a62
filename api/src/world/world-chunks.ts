import type { ChunkPosition, ChunkSnapshot } from './chunk-snapshot.js';

/** The chunks of a {@link World}. One stays loaded while a player sees it or a ticket holds it, and a while longer. */
export interface WorldChunks {
  /**
   * Reads or generates a chunk, which then stays loaded for 30 seconds; {@link Universe.addTicket} keeps it longer.
   * Rejects if the chunk is damaged, or if a provider that it needs is missing or fails.
   */
  loadChunk(chunkX: number, chunkZ: number): Promise<void>;
  /** Whether its blocks can be read and changed now. */
  isChunkLoaded(chunkX: number, chunkZ: number): boolean;
  /** The chunks that are loaded now. */
  getLoadedChunks(): ChunkPosition[];
  /** Every chunk that exists, loaded or stored. */
  listChunks(): Promise<ChunkPosition[]>;
  /** A chunk that exists, as it is now. This neither loads nor generates one. */
  peekChunk(chunkX: number, chunkZ: number): Promise<ChunkSnapshot | undefined>;
  /** The data that a loaded chunk keeps under a key, such as `claims:owner`. */
  getChunkData(chunkX: number, chunkZ: number, key: string): Uint8Array | undefined;
  /** Keeps data with a loaded chunk, and saves it with it. `undefined` removes it. */
  setChunkData(chunkX: number, chunkZ: number, key: string, data: Uint8Array | undefined): void;
}
