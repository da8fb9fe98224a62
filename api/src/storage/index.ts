export { Schematics } from './schematics.js';
export type { Schematic } from './schematics.js';
export type { ChunkPosition, StoredBlockNbt, StoredCells, StoredChunk, StoredSection } from './stored-chunk.js';
