// Runs on worker threads.
import type { ChunkWriter } from '@froglight/api';
import type { ChunkData } from '../data/chunk-data.js';
import { namespaced } from '../world/biome-names.js';
import { applyLight, lightOf } from '../world/light/chunk-light.js';
import type { TerrainRequest } from '../world/providers.js';
import { DraftWriter } from './draft-writer.js';
import { generateFlat } from './flat.js';

const GENERATORS = { flat: generateFlat } satisfies Record<string, (chunk: ChunkWriter) => void>;

/** One chunk of a built-in generator, lit. */
export function generate(name: keyof typeof GENERATORS, request: TerrainRequest): ChunkData {
  const writer = new DraftWriter(request, namespaced);
  GENERATORS[name](writer);
  const chunk = writer.finish();
  const blocks = chunk.sections.map((section) => section.blocks);
  return applyLight(chunk, lightOf(blocks, request.dimension.hasSkyLight));
}
