import type { ChunkPosition, ChunkSnapshot, WorldChunks } from '@froglight/api';
import { snapshotOf } from '@froglight/api/host';
import type { Update } from '../client/updates.js';
import type { BiomeMask } from './biome-mask.js';
import type { BlockStore } from './block-store.js';
import { checkBytes, checkChunkPosition, checkKey } from './checks.js';
import type { ChunkSlot, ViewedWorld } from './chunks/chunk-slot.js';
import { emptyChunk } from './chunks/sections.js';
import type { ChunkWatch, Viewer } from './viewer.js';

/** The part of a world that deals in whole chunks. */
export abstract class ChunkAccess implements WorldChunks {
  /** Set while some biomes are shown as others. */
  biomeMask: BiomeMask | undefined;
  #store: BlockStore | undefined;

  constructor(
    readonly name: string,
    store: BlockStore,
  ) {
    this.#store = store;
  }

  get removed(): boolean {
    return this.#store === undefined;
  }

  /** Throws once the world has been removed. */
  get store(): BlockStore {
    if (!this.#store) throw new Error(`The world "${this.name}" has been removed.`);
    return this.#store;
  }

  async loadChunk(chunkX: number, chunkZ: number): Promise<void> {
    checkChunkPosition(chunkX, chunkZ);
    await this.store.chunks.load(chunkX, chunkZ);
  }

  isChunkLoaded(chunkX: number, chunkZ: number): boolean {
    return Number.isInteger(chunkX) && Number.isInteger(chunkZ) && this.slotAt(chunkX, chunkZ) !== undefined;
  }

  getLoadedChunks(): ChunkPosition[] {
    return this.#store?.loadedPositions() ?? [];
  }

  async listChunks(): Promise<ChunkPosition[]> {
    return this.store.list();
  }

  async peekChunk(chunkX: number, chunkZ: number): Promise<ChunkSnapshot | undefined> {
    checkChunkPosition(chunkX, chunkZ);
    const chunk = await this.store.peekUnlit(chunkX, chunkZ);
    return chunk && snapshotOf(chunk);
  }

  getChunkData(chunkX: number, chunkZ: number, key: string): Uint8Array | undefined {
    const data = this.requireSlot(chunkX, chunkZ).chunk!.attachments.get(checkKey(key));
    return data && new Uint8Array(data);
  }

  setChunkData(chunkX: number, chunkZ: number, key: string, data: Uint8Array | undefined): void {
    const slot = this.requireSlot(chunkX, chunkZ);
    const [before, after] = [slot.chunk!.attachments.get(checkKey(key)), checkBytes(data)];
    if (before && after ? Buffer.compare(before, after) === 0 : before === after) return;
    this.store.beforeChange(slot);
    slot.chunk!.setAttachment(key, after);
    this.store.afterChange(slot);
  }

  watchChunk(viewer: Viewer, chunkX: number, chunkZ: number): ChunkWatch {
    return new Watch(this, this.store, this.store.chunks.hold(chunkX, chunkZ), viewer);
  }

  /** To those in this world who have been shown the chunk. */
  sendToChunk(chunkX: number, chunkZ: number, update: Update, except?: Viewer): void {
    const viewers = this.#store?.chunks.find(chunkX, chunkZ)?.viewersIn(this) ?? [];
    for (const viewer of viewers) if (viewer !== except) viewer.send(update);
  }

  protected slotAt(chunkX: number, chunkZ: number): ChunkSlot | undefined {
    return this.#store?.chunks.at(chunkX, chunkZ);
  }

  protected requireSlot(chunkX: number, chunkZ: number): ChunkSlot {
    checkChunkPosition(chunkX, chunkZ);
    const slot = this.store.chunks.at(chunkX, chunkZ);
    if (slot) return slot;
    throw new Error(`The chunk ${chunkX}, ${chunkZ} is not loaded in the world "${this.name}". Await loadChunk first.`);
  }

  /** Lets go of the blocks, so that a plugin that still holds the world keeps none of them alive. */
  protected dropStore(): void {
    this.#store = undefined;
  }
}

class Watch implements ChunkWatch {
  #shown = false;
  #released = false;

  constructor(
    private readonly world: ViewedWorld,
    private readonly store: BlockStore,
    private readonly slot: ChunkSlot,
    private readonly viewer: Viewer,
  ) {}

  get ready(): boolean {
    return this.slot.chunk !== undefined || this.slot.failed;
  }

  show(): void {
    const { slot, store } = this;
    if (this.#released) return;
    if (!this.#shown) store.chunks.showings++;
    this.#shown = true;
    if (slot.chunk) store.chunks.settle(slot);
    slot.addViewer(this.world, this.viewer, () => ({
      type: 'chunk',
      chunk: emptyChunk(slot.x, slot.z, store.dimension),
      hasSkyLight: store.dimension.hasSkyLight,
    }));
  }

  release(): void {
    if (this.#released) return;
    this.#released = true;
    if (this.#shown) this.store.chunks.showings--;
    this.slot.removeViewer(this.world, this.viewer);
    this.store.chunks.release(this.slot);
  }
}
