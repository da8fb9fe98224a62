import { stateById, stateId } from '../blocks/block.js';
import type { BlockState } from '../blocks/index.js';
import type { ChunkSnapshot, PackedSnapshot } from './chunk-snapshot.js';

const BLOCK_CELLS = 4096;
const BIOME_CELLS = 64;

/** Ordered by y, then z, then x. Without indices, every cell is `palette[0]`. */
interface Cells<T> {
  readonly palette: ArrayLike<T>;
  readonly indices: Uint8Array | Uint16Array | undefined;
}

interface Section {
  readonly blocks: Cells<number>;
  readonly biomes: Cells<string>;
}

/** A chunk as the server holds it. It must not change afterwards. */
export interface SnapshotSource {
  readonly x: number;
  readonly z: number;
  readonly minSection: number;
  readonly sections: readonly Section[];
}

function valueAt<T>({ palette, indices }: Cells<T>, cell: number): T {
  return palette[indices === undefined ? 0 : indices[cell]];
}

class Snapshot implements ChunkSnapshot {
  readonly #sections: readonly Section[];

  constructor(
    readonly chunkX: number,
    readonly chunkZ: number,
    readonly minY: number,
    sections: readonly Section[],
  ) {
    this.#sections = sections;
  }

  getBlock(x: number, y: number, z: number): BlockState {
    const height = Math.floor(y) - this.minY;
    if (!(height >= 0 && height < this.#sections.length * 16)) return stateById(stateId('void_air'));
    const cell = ((height & 15) << 8) | ((Math.floor(z) & 15) << 4) | (Math.floor(x) & 15);
    return stateById(valueAt(this.#sections[height >> 4].blocks, cell));
  }

  getBiome(x: number, y: number, z: number): string {
    const height = Math.max(0, Math.min(this.#sections.length * 16 - 1, Math.floor(y) - this.minY));
    const cell = ((height & 12) << 2) | (Math.floor(z) & 12) | ((Math.floor(x) & 12) >> 2);
    return valueAt(this.#sections[height >> 4].biomes, cell);
  }

  getHighestBlockY(x: number, z: number): number | undefined {
    const column = ((Math.floor(z) & 15) << 4) | (Math.floor(x) & 15);
    for (let index = this.#sections.length - 1; index >= 0; index--) {
      const { blocks } = this.#sections[index];
      if (blocks.indices === undefined && stateById(blocks.palette[0]).isAir) continue;
      for (let y = 15; y >= 0; y--) {
        if (!stateById(valueAt(blocks, (y << 8) | column)).isAir) return this.minY + index * 16 + y;
      }
    }
    return undefined;
  }

  /** For blocks and then biomes of each section, in 16-bit words: the palette's length, bytes an index, both arrays. */
  pack(): PackedSnapshot {
    const parts = this.#sections.flatMap(({ blocks, biomes }): Cells<number | string>[] => [blocks, biomes]);
    const size = parts.reduce(
      (sum, { palette, indices }) => sum + 2 + palette.length + (indices?.byteLength ?? 0) / 2,
      0,
    );
    const words = new Uint16Array(size);
    const bytes = new Uint8Array(words.buffer);
    const biomes: string[] = [];
    const numberOf = (biome: string): number =>
      biomes.includes(biome) ? biomes.indexOf(biome) : biomes.push(biome) - 1;
    let word = 0;
    for (const { palette, indices } of parts) {
      words[word++] = palette.length;
      words[word++] = indices?.BYTES_PER_ELEMENT ?? 0;
      for (let index = 0; index < palette.length; index++) {
        const entry = palette[index];
        words[word++] = typeof entry === 'string' ? numberOf(entry) : entry;
      }
      if (indices === undefined) continue;
      if (indices.BYTES_PER_ELEMENT === 1) bytes.set(indices, word * 2);
      else words.set(indices, word);
      word += indices.byteLength / 2;
    }
    return { chunkX: this.chunkX, chunkZ: this.chunkZ, minY: this.minY, biomes, data: words.buffer };
  }
}

export function snapshotOf({ x, z, minSection, sections }: SnapshotSource): ChunkSnapshot {
  return new Snapshot(x, z, minSection * 16, sections);
}

/** Reads what {@link ChunkSnapshot.pack} made, on any thread. */
export function unpackSnapshot({ chunkX, chunkZ, minY, biomes: names, data }: PackedSnapshot): ChunkSnapshot {
  const words = new Uint16Array(data);
  let word = 0;
  const take = (cells: number): Cells<number> => {
    const length = words[word++];
    const width = words[word++];
    const palette = words.subarray(word, (word += length));
    const start = word * 2;
    word += (cells * width) / 2;
    if (width === 0) return { palette, indices: undefined };
    return { palette, indices: width === 1 ? new Uint8Array(data, start, cells) : new Uint16Array(data, start, cells) };
  };
  const sections: Section[] = [];
  while (word < words.length) {
    const blocks = take(BLOCK_CELLS);
    const { palette, indices } = take(BIOME_CELLS);
    sections.push({ blocks, biomes: { palette: Array.from(palette, (entry) => names[entry]), indices } });
  }
  return new Snapshot(chunkX, chunkZ, minY, sections);
}
