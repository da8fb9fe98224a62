import type { StateId } from '../../data/chunk-data.js';
import type { Chunk } from '../chunks/chunk.js';
import { lightOf } from './chunk-light.js';
import { joinLight, skyInflow } from './light-borders.js';
import { EAST, NORTH, OPTICS, SHADING, STEP_X, STEP_Z } from './light-rules.js';
import { LightSpread } from './light-spread.js';
import type { ChunkLookup } from './light-spread.js';

/** With more changes than this in one chunk, computing its light afresh is quicker than following each. */
const MOST_SINGLE_CHANGES = 96;

interface Change {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly shades: boolean;
}

/** The light of a world's loaded chunks. Work is put off until the tick ends or somebody looks. */
export class WorldLight {
  readonly #changed = new Map<Chunk, Change[] | 'all'>();
  /** Chunks whose borders have not been compared with their neighbours'. */
  readonly #unjoined = new Set<Chunk>();
  /** Chunks whose light is stale. Light treats them as not loaded until they catch up, and then as having arrived. */
  readonly #postponed = new Set<Chunk>();

  constructor(private readonly loadedAt: ChunkLookup) {}

  get settled(): boolean {
    return this.#changed.size === 0 && this.#unjoined.size === 0;
  }

  arrived(chunk: Chunk): void {
    this.#unjoined.add(chunk);
  }

  /** Call `catchUp` first. */
  left(chunk: Chunk): void {
    this.#unjoined.delete(chunk);
  }

  blockChanged(chunk: Chunk, x: number, y: number, z: number, previous: StateId, state: StateId): void {
    const difference = OPTICS[previous] ^ OPTICS[state];
    if (difference === 0) return;
    const changes = this.#changed.get(chunk) ?? [];
    if (changes === 'all') return;
    changes.push({ x, y, z, shades: (difference & SHADING) !== 0 });
    this.#changed.set(chunk, changes.length > MOST_SINGLE_CHANGES ? 'all' : changes);
  }

  chunkChanged(chunk: Chunk): void {
    this.#changed.set(chunk, 'all');
  }

  hasChanges(chunk: Chunk): boolean {
    return this.#changed.has(chunk) || this.#postponed.has(chunk);
  }

  /**
   * Leaves a changed chunk's light until `catchUp`, which the caller owes. No light is then spread into chunks that are
   * about to be changed too.
   */
  postpone(chunk: Chunk): void {
    if (!this.#changed.delete(chunk)) return;
    this.#unjoined.delete(chunk);
    this.#postponed.add(chunk);
  }

  /** As `settleChanges`, with this chunk even if it was postponed. */
  catchUp(chunk: Chunk): void {
    if (this.#postponed.has(chunk)) this.chunkChanged(chunk);
    this.settleChanges();
  }

  /** Brings the light up to date with every change of a block, but for postponed chunks. */
  settleChanges(): void {
    if (this.#changed.size === 0) return;
    const changed = [...this.#changed];
    this.#changed.clear();
    const relit = new Set(changed.filter(([, changes]) => changes === 'all').map(([chunk]) => chunk));
    const stale = new Set(relit);
    for (const chunk of relit) this.#postponed.delete(chunk);
    for (const chunk of relit) this.#relight(chunk, stale);
    const [sky, block] = this.#spreads();
    for (const [chunk, changes] of changed) {
      if (changes === 'all') continue;
      for (const { x, y, z, shades } of changes) {
        block.darken(x, y, z);
        if (shades && chunk.hasSkyLight) sky.darken(x, y, z);
      }
    }
    sky.run();
    block.run();
    for (const chunk of relit) this.#join(chunk, (neighbor) => relit.has(neighbor));
  }

  /** Makes the light of one chunk final. Light carries less than a chunk's width, so the eight around it are enough. */
  settleAround({ x, z }: Chunk): void {
    for (const chunk of this.#postponed) {
      if (Math.abs(chunk.x - x) <= 1 && Math.abs(chunk.z - z) <= 1) this.chunkChanged(chunk);
    }
    this.settleChanges();
    if (this.#unjoined.size === 0) return;
    for (let at = 0; at < 9; at++) {
      const chunk = this.#chunkAt(x + (at % 3) - 1, z + Math.floor(at / 3) - 1);
      if (chunk) this.#join(chunk, () => true);
    }
  }

  /** Joins some of the chunks that have arrived. */
  settleArrivals(most: number): void {
    let left = most;
    for (const chunk of this.#unjoined) {
      if (left-- === 0) return;
      this.#join(chunk, () => true);
    }
  }

  readonly #chunkAt: ChunkLookup = (x, z) => {
    const chunk = this.loadedAt(x, z);
    return chunk && this.#postponed.has(chunk) ? undefined : chunk;
  };

  /** Daylight from the neighbours is let in here, which is far quicker than leaving it all to the joining. */
  #relight(chunk: Chunk, stale: Set<Chunk>): void {
    stale.delete(chunk);
    const neighbors = new Map<number, Chunk>();
    for (let direction = NORTH; direction <= EAST; direction++) {
      const neighbor = this.#chunkAt(chunk.x + STEP_X[direction], chunk.z + STEP_Z[direction]);
      if (neighbor && !stale.has(neighbor)) neighbors.set(direction, neighbor);
    }
    const blocks = chunk.sections.map((section) => section.blocks);
    const { sky, block } = lightOf(blocks, chunk.hasSkyLight, skyInflow(neighbors));
    blocks.forEach((_, index) => chunk.replaceLight(index, sky[index], block[index]));
    this.#unjoined.add(chunk);
  }

  /** A border is left to a neighbour that has yet to be joined, if `mayWait` says so. */
  #join(chunk: Chunk, mayWait: (neighbor: Chunk) => boolean): void {
    if (!this.#unjoined.delete(chunk)) return;
    const [sky, block] = this.#spreads();
    for (let direction = NORTH; direction <= EAST; direction++) {
      const neighbor = this.#chunkAt(chunk.x + STEP_X[direction], chunk.z + STEP_Z[direction]);
      if (!neighbor || (this.#unjoined.has(neighbor) && mayWait(neighbor))) continue;
      if (chunk.hasSkyLight) joinLight(sky, chunk, neighbor, direction);
      joinLight(block, chunk, neighbor, direction);
    }
  }

  #spreads(): [LightSpread, LightSpread] {
    return [new LightSpread('sky', this.#chunkAt), new LightSpread('block', this.#chunkAt)];
  }
}
