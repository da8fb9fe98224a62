import type { WorldFile } from '../../storage/worlds/world-file.js';

/** Where a world's chunks are stored: a file, or a plugin's storage. */
export type ChunkBackend = Pick<
  WorldFile,
  'pristine' | 'listChunks' | 'readChunk' | 'refusal' | 'writeChunks' | 'flush' | 'close'
>;
