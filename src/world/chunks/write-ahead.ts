import type { ChunkCoordinates } from '../../storage/worlds/world-file.js';

/** Keeps a record beside a world's storage of what must not be stored in one chunk without another. */
export interface WriteAhead {
  /**
   * Called in the moment in which the chunks' data is taken, which it may still change. They are written once the
   * result has resolved, and what it resolves to is called if that succeeds.
   */
  beforeWrite(chunks: readonly ChunkCoordinates[]): Promise<() => void>;
  /** All that was written is now durable. */
  flushed(): Promise<void>;
}
