import type { DimensionType } from '@froglight/api';
import type { ChunkData } from '../../data/chunk-data.js';
import { Chunk } from './chunk.js';
import { compact, emptyChunk } from './sections.js';

/** An empty chunk to write terrain into. */
export function startDraft(x: number, z: number, dimension: DimensionType): Chunk {
  return new Chunk({ type: 'chunk', chunk: emptyChunk(x, z, dimension), hasSkyLight: dimension.hasSkyLight });
}

/** What was written, with palettes of only what is used. It has no light yet. */
export function finishDraft(draft: Chunk): ChunkData {
  const { chunk } = draft.version();
  const sections = chunk.sections.map((section) =>
    section.blocks.indices ? { ...section, blocks: compact(section.blocks) } : section,
  );
  return { ...chunk, sections, lit: false };
}
