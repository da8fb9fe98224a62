import type { ChunkPosition } from '@froglight/api';
import { chunkSlot, LOWEST_ZOOM } from '../drawing/tile-grid.js';
import type { Place } from '../page-data.js';

const ABSENT = 0;
const STALE = 1;
const SURVEYED = 2;
/** A page that has missed more than this asks again for all that it shows. */
const REMEMBERED_CHANGES = 512;

interface Tile extends Place {
  readonly chunks: Uint8Array;
}

/** Which chunks of a world exist, which of them need a new survey, and when each tile last changed. */
export class ChunkIndex {
  /** Rises with every change. */
  revision: number = 0;
  chunkCount: number = 0;
  readonly #tiles = new Map<string, Tile>();
  /** For the tiles of every zoom that have a chunk. */
  readonly #revisions = new Map<string, number>();
  /** The latest last. */
  readonly #changes = new Map<Tile, number>();
  #forgottenUntil = 0;

  has(chunkX: number, chunkZ: number): boolean {
    return (this.#tiles.get(`${chunkX >> 4}/${chunkZ >> 4}`)?.chunks[chunkSlot(chunkX, chunkZ)] ?? ABSENT) !== ABSENT;
  }

  /** Notes that chunks exist. They are given as the x and z of each, in turn, and may be a million. */
  note(chunks: ArrayLike<number>, kind: 'changed' | 'present'): void {
    const touched = new Set<Tile>();
    let tile: Tile | undefined;
    for (let at = 0; at < chunks.length; at += 2) {
      const [x, z] = [chunks[at] >> 4, chunks[at + 1] >> 4];
      if (tile?.x !== x || tile.z !== z) tile = this.#tileAt(x, z);
      const slot = chunkSlot(chunks[at], chunks[at + 1]);
      if (tile.chunks[slot] === ABSENT) this.chunkCount++;
      else if (kind === 'present') continue;
      tile.chunks[slot] = STALE;
      touched.add(tile);
    }
    for (const each of touched) this.#changed(each);
  }

  /** When a tile last changed, unless it has no chunk. */
  revisionOf(zoom: number, x: number, z: number): number | undefined {
    return this.#revisions.get(`${zoom}/${x}/${z}`);
  }

  changedSince(revision: number): Place[] | 'all' {
    if (revision < this.#forgottenUntil) return 'all';
    return [...this.#changes].filter(([, changed]) => changed > revision).map(([{ x, z }]) => ({ x, z }));
  }

  /** For a tile whose survey has been dropped. */
  forgetSurvey(x: number, z: number): void {
    const { chunks } = this.#tiles.get(`${x}/${z}`)!;
    chunks.forEach((state, slot) => (chunks[slot] = state === ABSENT ? ABSENT : STALE));
  }

  /** The chunks of a tile that need a survey. */
  stale(x: number, z: number): ChunkPosition[] {
    const { chunks } = this.#tiles.get(`${x}/${z}`)!;
    const slots = [...chunks.keys()].filter((slot) => chunks[slot] === STALE);
    return slots.map((slot) => ({ chunkX: x * 16 + (slot & 15), chunkZ: z * 16 + (slot >> 4) }));
  }

  /** Call this before the chunk is read, so that a change during the reading is not lost. */
  markSurveyed({ chunkX, chunkZ }: ChunkPosition): void {
    this.#tiles.get(`${chunkX >> 4}/${chunkZ >> 4}`)!.chunks[chunkSlot(chunkX, chunkZ)] = SURVEYED;
  }

  /** The place itself if its chunk exists, or else the middle of what the nearest tile has. */
  nearest(place: Place): Place | undefined {
    if (this.has(Math.floor(place.x / 16), Math.floor(place.z / 16))) return place;
    const distance = ({ x, z }: Tile): number => Math.hypot(x * 256 + 128 - place.x, z * 256 + 128 - place.z);
    let best: Tile | undefined;
    for (const tile of this.#tiles.values()) if (!best || distance(tile) < distance(best)) best = tile;
    if (!best) return undefined;
    const { x, z, chunks } = best;
    const slots = [...chunks.keys()].filter((slot) => chunks[slot] !== ABSENT);
    const middle = (shift: number): number =>
      (slots.reduce((sum, slot) => sum + ((slot >> shift) & 15), 0) / slots.length) * 16 + 8;
    return { x: x * 256 + middle(0), z: z * 256 + middle(4) };
  }

  #tileAt(x: number, z: number): Tile {
    const key = `${x}/${z}`;
    if (!this.#tiles.has(key)) this.#tiles.set(key, { x, z, chunks: new Uint8Array(256) });
    return this.#tiles.get(key)!;
  }

  #changed(tile: Tile): void {
    this.revision++;
    for (let out = 0; out <= -LOWEST_ZOOM; out++) {
      this.#revisions.set(`${-out}/${tile.x >> out}/${tile.z >> out}`, this.revision);
    }
    this.#changes.delete(tile);
    this.#changes.set(tile, this.revision);
    if (this.#changes.size <= REMEMBERED_CHANGES) return;
    const [[oldest, revision]] = this.#changes;
    this.#changes.delete(oldest);
    this.#forgottenUntil = revision;
  }
}
