import type { ChunkData } from '../../data/chunk-data.js';
import type { ChunkBytes } from '../../storage/worlds/chunk-bytes.js';
import type { Providers } from '../providers.js';
import type { ChunkBackend } from './chunk-backend.js';
import { blame } from './chunk-supply.js';

/** Stores a world's chunks through whichever plugin has a storage of this name at the time. */
export function pluginBackend(providers: Providers, bytes: ChunkBytes, storage: string, world: string): ChunkBackend {
  const failure = blame(`The chunk storage "${storage}"`);
  const write = async (chunk: ChunkData): Promise<void> => {
    const data = await bytes.encode(chunk);
    await providers.storages.require(storage).save(world, chunk.x, chunk.z, data).catch(failure);
  };
  return {
    pristine: false,
    refusal: () => undefined,
    flush: () => Promise.resolve(),
    close: () => Promise.resolve(),
    async listChunks() {
      const positions = await providers.storages.require(storage).list(world).catch(failure);
      return positions.map(({ chunkX, chunkZ }) => ({ x: chunkX, z: chunkZ }));
    },
    async readChunk(x, z) {
      const data = await providers.storages.require(storage).load(world, x, z).catch(failure);
      return data ? bytes.decode(data, x, z).catch(failure) : undefined;
    },
    async writeChunks(chunks) {
      // All must have ended before any is offered again, or an old write could land after a new one.
      const results = await Promise.allSettled(chunks.map(write));
      for (const result of results) if (result.status === 'rejected') throw result.reason;
    },
  };
}
