import type { ChunkData } from '../data/chunk-data.js';
import { namespaced } from '../world/biome-names.js';
import { applyLight, lightOf } from '../world/light/chunk-light.js';
import type { TerrainRequest } from '../world/providers.js';
import { DraftWriter } from './draft-writer.js';

export const FLAT_THICKNESS = 4;

/** Bedrock, two of dirt and grass, at the bottom of the world, and lit. */
export function flatChunk(request: TerrainRequest): ChunkData {
  const { minY, hasSkyLight } = request.dimension;
  const writer = new DraftWriter(request, namespaced);
  writer.fillLayers(minY, minY, 'bedrock');
  writer.fillLayers(minY + 1, minY + 2, 'dirt');
  writer.fillLayers(minY + 3, minY + 3, 'grass_block');
  const chunk = writer.finish();
  const blocks = chunk.sections.map((section) => section.blocks);
  return applyLight(chunk, lightOf(blocks, hasSkyLight));
}
