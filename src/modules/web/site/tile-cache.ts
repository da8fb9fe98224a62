import { LRUCache } from 'lru-cache';

export interface CachedTile {
  /** A compressed survey, or a PNG. */
  readonly bytes: Uint8Array;
  /** The state of the world that a PNG shows. */
  readonly version?: string;
}

/** About what an entry costs besides its bytes. */
const OVERHEAD = 400;

/** What has been drawn of every world. Over its limit, it drops what was used longest ago. */
export class TileCache {
  readonly #entries: LRUCache<string, CachedTile>;

  constructor(mostBytes: number) {
    this.#entries = new LRUCache({ maxSize: mostBytes, sizeCalculation: ({ bytes }) => bytes.length + OVERHEAD });
  }

  get size(): number {
    return this.#entries.calculatedSize;
  }

  get(world: number, key: string): CachedTile | undefined {
    return this.#entries.get(`${world}/${key}`);
  }

  set(world: number, key: string, { bytes, version }: CachedTile): void {
    // Compressors return a view of a larger buffer, all of which would stay alive.
    this.#entries.set(`${world}/${key}`, { bytes: new Uint8Array(bytes), version });
  }

  forget(world: number): void {
    for (const key of Array.from(this.#entries.keys())) if (key.startsWith(`${world}/`)) this.#entries.delete(key);
  }
}
