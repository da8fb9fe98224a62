import { Component } from '../../core/component.js';
import { Workers } from '../../core/workers.js';
import type { Remote } from '../../core/workers.js';
import type { ChunkData } from '../../data/chunk-data.js';
import { packChunk, unpackChunk } from './packed-chunk.js';

/** Chunks as the versioned, compressed bytes that a plugin's chunk storage keeps. The work is off the game thread. */
@Component()
export class ChunkBytes {
  readonly #job: Remote<typeof import('./chunk-bytes-job.js')>;

  constructor(workers: Workers) {
    this.#job = workers.module('storage', new URL('./chunk-bytes-job.js', import.meta.url));
  }

  /** The chunk is copied before this returns. */
  encode(chunk: ChunkData): Promise<Uint8Array> {
    return this.#job.encode(packChunk(chunk));
  }

  /** Rejects with an `OperatorError` if the bytes are damaged or from a newer version. */
  async decode(bytes: Uint8Array, x: number, z: number): Promise<ChunkData> {
    return unpackChunk(await this.#job.decode(new Uint8Array(bytes), x, z));
  }
}
