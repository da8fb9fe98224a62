import type { UpdateOf } from '../client/updates.js';
import type { ChunkData, Paletted, SectionData } from '../data/chunk-data.js';
import type { ChunkVersion } from './chunks/chunk.js';

/**
 * Shows some biomes as others. It never changes, and gives the same update for the same chunk every time, so that all
 * worlds with this mask share one encoded packet.
 */
export class BiomeMask {
  readonly #covered = new WeakMap<ChunkVersion, ChunkVersion>();
  /** The last chunk's sections, plain and covered. What chunks share before covering, they share afterwards too. */
  #last: readonly [readonly SectionData[], readonly SectionData[]] = [[], []];

  constructor(readonly names: ReadonlyMap<string, string>) {}

  cover(version: ChunkVersion): ChunkVersion {
    let covered = this.#covered.get(version);
    if (covered) return covered;
    const [plain, lastCovered] = this.#last;
    const sections = version.chunk.sections.map((section, index) => {
      if (section === plain[index]) return lastCovered[index];
      const biomes = this.rename(section.biomes);
      return biomes === section.biomes ? section : { ...section, biomes };
    });
    this.#last = [version.chunk.sections, sections];
    const untouched = sections.every((section, index) => section === version.chunk.sections[index]);
    covered = untouched ? version : { ...version, chunk: { ...version.chunk, sections } };
    this.#covered.set(version, covered);
    return covered;
  }

  rename(biomes: Paletted<string>): Paletted<string> {
    if (!biomes.palette.some((name) => this.names.has(name))) return biomes;
    return { palette: biomes.palette.map((name) => this.names.get(name) ?? name), indices: biomes.indices };
  }
}

/** What brings the biomes of a chunk that a client has up to date. */
export function biomesUpdate(chunk: Pick<ChunkData, 'x' | 'z' | 'sections'>, mask?: BiomeMask): UpdateOf<'biomes'> {
  const sections = chunk.sections.map(({ biomes }) => mask?.rename(biomes) ?? biomes);
  return { type: 'biomes', x: chunk.x, z: chunk.z, sections };
}
