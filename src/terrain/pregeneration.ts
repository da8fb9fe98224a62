import type { ChunkPosition } from '@froglight/api';
import { chunkKey } from '../world/chunks/chunk-key.js';
import type { GameWorld } from '../world/game-world.js';

/** Storage is waited for after this many, which bounds both memory and what a crash loses. */
const CHUNKS_PER_SAVE = 512;

/** Ring by ring from the middle, so that a run which is stopped leaves a square. */
function* spiral(middleX: number, middleZ: number, radius: number): Generator<ChunkPosition> {
  for (let ring = 0; ring <= radius; ring++) {
    for (let dz = -ring; dz <= ring; dz++) {
      for (let dx = -ring; dx <= ring; dx += Math.abs(dz) === ring ? 1 : 2 * ring) {
        yield { chunkX: middleX + dx, chunkZ: middleZ + dz };
      }
    }
  }
}

/** Makes and saves the missing chunks of a square around a world's spawn. */
export class Pregeneration {
  readonly total: number;
  /** With those that were there already. */
  done: number = 0;
  made: number = 0;
  stopped: boolean = false;

  constructor(
    private readonly world: GameWorld,
    private readonly radius: number,
  ) {
    this.total = (2 * radius + 1) ** 2;
  }

  /** Only `atOnce` chunks are ever ahead of one that a player waits for. Rejects when a chunk cannot be made. */
  async run(atOnce: number, onProgress: () => void): Promise<void> {
    const { world } = this;
    const existing = new Set((await world.listChunks()).map(({ chunkX, chunkZ }) => chunkKey(chunkX, chunkZ)));
    const positions = spiral(Math.floor(world.spawn.x / 16), Math.floor(world.spawn.z / 16), this.radius);
    const work = async (): Promise<void> => {
      for (const { chunkX, chunkZ } of positions) {
        if (world.closing) this.stopped = true;
        if (this.stopped) return;
        if (!existing.has(chunkKey(chunkX, chunkZ)) && (await this.#make(chunkX, chunkZ))) {
          if (++this.made % CHUNKS_PER_SAVE === 0 && !world.closing) await world.save();
        }
        this.done++;
        onProgress();
      }
    };
    try {
      await Promise.all(Array.from({ length: atOnce }, work));
      if (!world.closing) await world.save();
    } catch (error) {
      if (world.closing) this.stopped = true;
      if (!this.stopped) throw error;
    }
  }

  /** Resolves to whether there is anything to store. */
  async #make(x: number, z: number): Promise<boolean> {
    const { store } = this.world;
    const slot = store.chunks.hold(x, z);
    try {
      if (!slot.chunk) await (slot.loading ?? store.chunks.load(x, z));
      // An imported map keeps new chunks only when asked to.
      if (!slot.filler) store.afterChange(slot);
      return !slot.filler;
    } finally {
      const { keepUntil } = slot;
      store.chunks.release(slot);
      // Nobody is coming back for it, so it need not linger.
      slot.keepUntil = keepUntil;
    }
  }
}
