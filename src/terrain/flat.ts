import type { ChunkWriter } from '@froglight/api';

export const FLAT_THICKNESS = 4;

/** Bedrock, two of dirt and grass, at the bottom of the world. */
export function generateFlat(chunk: ChunkWriter): void {
  const { minY } = chunk.dimension;
  chunk.fillLayers(minY, minY, 'bedrock');
  chunk.fillLayers(minY + 1, minY + 2, 'dirt');
  chunk.fillLayers(minY + 3, minY + 3, 'grass_block');
}
