import type { Update } from '../client/updates.js';

/** Whoever is shown a world: in practice, a player's client. */
export interface Viewer {
  send(update: Update): void;
}

/** One viewer's hold on one chunk, from `GameWorld.watchChunk`. The chunk loads, and stays loaded until `release`. */
export interface ChunkWatch {
  /** Whether `show` can be called. A chunk that failed to load is ready too, and shows as empty until it does load. */
  readonly ready: boolean;
  /** Sends the chunk's cached update, and from then on its changes and what is sent to its viewers. */
  show(): void;
  /** Ends the hold and the updates. It sends nothing: `unloadChunk` is the caller's. */
  release(): void;
}
