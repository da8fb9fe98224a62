import type { Update } from '../../client/updates.js';
import type { ChunkData } from '../../data/chunk-data.js';
import type { BiomeMask } from '../biome-mask.js';
import type { Viewer } from '../viewer.js';
import { updatesBetween } from './chunk-differences.js';
import type { Chunk } from './chunk.js';

/** A world, as far as it decides what its viewers are sent. */
export interface ViewedWorld {
  readonly biomeMask: BiomeMask | undefined;
}

/** The place of one chunk that is loaded or wanted, with who holds it and who sees it. */
export class ChunkSlot {
  chunk: Chunk | undefined;
  loading: Promise<void> | undefined;
  /** Whether the last attempt to load it failed. */
  failed: boolean = false;
  /** An empty chunk that stands in for nothing stored. It is not saved unless somebody changes it. */
  filler: boolean = false;
  /** In a copy: it is just as in the source, light included, so it need not be compared with others that are. */
  exact: boolean = false;
  /** Viewers and tickets. */
  holds: number = 0;
  /** The tick until which it stays without a hold. */
  keepUntil: number = 0;
  /** Rises with every change that must be saved. */
  revision: number = 0;
  /** How many copies had been made of the world when the chunk was loaded. */
  copiesAtLoad: number = 0;
  /** How many had been made when it was last changed. */
  copiesAtChange: number = 0;
  /** By the world they are in, since worlds that share blocks do not share sounds. */
  #viewers: Map<ViewedWorld, Set<Viewer>> | undefined;
  /** What the viewers have, and `undefined` while that is a stand-in for a chunk that failed to load. */
  #shown: ChunkData | undefined;

  constructor(
    readonly x: number,
    readonly z: number,
  ) {}

  get watched(): boolean {
    return this.#viewers !== undefined;
  }

  addViewer(world: ViewedWorld, viewer: Viewer, standIn: () => Update): void {
    this.publish();
    const version = this.chunk?.version();
    this.#shown = version?.chunk;
    this.#viewers ??= new Map();
    this.#viewers.set(world, (this.#viewers.get(world) ?? new Set<Viewer>()).add(viewer));
    viewer.send(shownIn(world, version ?? standIn()));
  }

  removeViewer(world: ViewedWorld, viewer: Viewer): void {
    const viewers = this.#viewers?.get(world);
    if (!viewers?.delete(viewer) || viewers.size > 0) return;
    this.#viewers!.delete(world);
    if (this.#viewers!.size === 0) this.#viewers = this.#shown = undefined;
  }

  viewersIn(world: ViewedWorld): Iterable<Viewer> {
    return this.#viewers?.get(world) ?? [];
  }

  /** Sends the viewers what has changed since they last heard. */
  publish(): void {
    if (!this.#viewers || !this.chunk) return;
    const version = this.chunk.version();
    if (version.chunk === this.#shown) return;
    const updates = this.#shown ? updatesBetween(this.#shown, version) : [version];
    this.#shown = version.chunk;
    for (const [world, viewers] of this.#viewers) {
      const shown = updates.map((update) => shownIn(world, update));
      for (const viewer of viewers) for (const update of shown) viewer.send(update);
    }
  }
}

function shownIn({ biomeMask }: ViewedWorld, update: Update): Update {
  return biomeMask && update.type === 'chunk' ? biomeMask.cover(update) : update;
}
