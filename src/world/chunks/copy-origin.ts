import type { ChunkPosition } from '@froglight/api';
import { chunkKey } from './chunk-key.js';
import type { ChunkSlot } from './chunk-slot.js';
import type { ChunkVersion } from './chunk.js';
import type { Arrival, LoadedChunks } from './loaded-chunks.js';

/** What a copy needs of the block store that it was made from. */
export interface CopySource {
  readonly chunks: LoadedChunks;
  readonly origin: CopyOrigin | undefined;
  /** Compared by identity. */
  readonly generator: object;
  peek(x: number, z: number): Promise<ChunkVersion | undefined>;
  list(): Promise<ChunkPosition[]>;
  loadedPositions(): ChunkPosition[];
}

/**
 * A source as it was when a copy was made. Nothing is copied then: the copy reads through to the source, and the source
 * hands over a chunk's last version before it first changes it.
 */
export class CopyOrigin {
  /** Until this tick, what was loaded in the source counts as loaded in the copy. */
  inheritsUntil: number = 0;
  /** What the source has changed since. `undefined` is for a chunk that did not exist. */
  readonly #before = new Map<number, Arrival | undefined>();

  /** `number` counts the source's copies from 1. */
  constructor(
    readonly source: CopySource,
    private readonly number: number,
    readonly copy: { readonly generator: object },
  ) {}

  get sameGenerator(): boolean {
    return this.copy.generator === this.source.generator;
  }

  preserve({ x, z }: ChunkSlot, arrival: Arrival | undefined): void {
    const key = chunkKey(x, z);
    if (!this.#before.has(key)) this.#before.set(key, arrival);
  }

  wasLoaded(x: number, z: number): boolean {
    const slot = this.source.chunks.at(x, z);
    return slot !== undefined && slot.copiesAtLoad < this.number;
  }

  inherit(x: number, z: number): Arrival | undefined {
    return this.wasLoaded(x, z) ? this.#fromSlot(this.source.chunks.at(x, z)!) : undefined;
  }

  /**
   * `undefined` leaves the chunk to the copy's own generator. While both have the same one the source generates it, so
   * that all its copies share the result.
   */
  async read(x: number, z: number): Promise<Arrival | undefined> {
    if (this.#before.has(chunkKey(x, z)) || !this.sameGenerator) {
      const arrival = await this.#existing(x, z);
      return arrival?.origin === 'filler' && !this.sameGenerator ? undefined : arrival;
    }
    const { chunks, origin } = this.source;
    const loading = chunks.load(x, z);
    // With its neighbours there, its light is final, and no copy has to change it.
    await Promise.allSettled([loading, ...(origin ? [] : around(x, z).map((near) => chunks.load(near.x, near.z)))]);
    return this.#fromSlot(await loading);
  }

  async peek(x: number, z: number): Promise<ChunkVersion | undefined> {
    const arrival = await this.#existing(x, z);
    return arrival?.origin === 'filler' ? undefined : arrival?.version;
  }

  async list(): Promise<ChunkPosition[]> {
    return (await this.source.list()).filter(({ chunkX, chunkZ }) => {
      const key = chunkKey(chunkX, chunkZ);
      return !this.#before.has(key) || this.#before.get(key)?.origin === 'stored';
    });
  }

  async #existing(x: number, z: number): Promise<Arrival | undefined> {
    const key = chunkKey(x, z);
    const version = this.#before.has(key) ? undefined : await this.source.peek(x, z);
    // The source may have changed it while it was being read.
    return this.#before.has(key) ? this.#before.get(key) : version && { version, origin: 'stored' };
  }

  #fromSlot(slot: ChunkSlot): Arrival | undefined {
    const { chunks, origin } = this.source;
    const key = chunkKey(slot.x, slot.z);
    if (this.#before.has(key)) return this.#before.get(key);
    chunks.settle(slot);
    const exact = origin ? slot.exact : around(slot.x, slot.z).every(({ x, z }) => chunks.at(x, z));
    return { version: slot.chunk!.version(), origin: slot.filler ? 'filler' : 'stored', exact };
  }
}

function around(x: number, z: number): { x: number; z: number }[] {
  return [0, 1, 2, 3, 5, 6, 7, 8].map((at) => ({ x: x + (at % 3) - 1, z: z + Math.floor(at / 3) - 1 }));
}
