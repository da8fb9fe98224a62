import type { DimensionType } from '@froglight/api';
import { IS_AIR } from '../../data/block-facts.js';
import type { ChunkData } from '../../data/chunk-data.js';
import { chunkKey } from './chunk-key.js';
import { AIR, uniformSection, valueAt } from './sections.js';

/** Gives stored chunks their dimension's height. Blocks beyond it are not shown, but are put back when saving. */
export class HeightFitting {
  readonly #taller = new Map<number, ChunkData>();

  constructor(
    private readonly dimension: DimensionType,
    private readonly onHiddenBlocks: () => void,
  ) {}

  fit(chunk: ChunkData): ChunkData {
    const [from, count] = [this.dimension.minY >> 4, this.dimension.height >> 4];
    if (chunk.minSection === from && chunk.sections.length === count) return chunk;
    const hidden = chunk.sections.some(({ blocks }, index) => {
      const y = chunk.minSection + index;
      return (y < from || y >= from + count) && blocks.palette.some((state) => !IS_AIR[state]);
    });
    if (hidden) {
      this.#taller.set(chunkKey(chunk.x, chunk.z), chunk);
      this.onHiddenBlocks();
    }
    const lit = chunk.lit && !hidden && chunk.minSection <= from;
    return { ...this.#span(chunk, undefined, from, count), lit };
  }

  restore(chunk: ChunkData): ChunkData {
    const taller = this.#taller.get(chunkKey(chunk.x, chunk.z));
    if (!taller) return chunk;
    const from = Math.min(chunk.minSection, taller.minSection);
    const end = Math.max(chunk.minSection + chunk.sections.length, taller.minSection + taller.sections.length);
    return { ...this.#span(chunk, taller, from, end - from), lit: false };
  }

  #span(chunk: ChunkData, fallback: ChunkData | undefined, from: number, count: number): ChunkData {
    const top = chunk.sections.at(-1);
    const biome = top ? valueAt(top.biomes, 63) : 'minecraft:plains';
    const air = uniformSection(AIR, biome, this.dimension.hasSkyLight ? 15 : 0, 0);
    const sections = Array.from({ length: count }, (_, index) => {
      const y = from + index;
      return chunk.sections[y - chunk.minSection] ?? fallback?.sections[y - fallback.minSection] ?? air;
    });
    return { ...chunk, minSection: from, sections };
  }
}
