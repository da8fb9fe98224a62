import { ChunkSaveEvent } from '@froglight/api';
import type { World } from '@froglight/api';
import type { ChunkData } from '../../data/chunk-data.js';
import type { WorldContext } from '../world-context.js';
import type { ChunkBackend } from './chunk-backend.js';
import { chunkKey } from './chunk-key.js';
import type { ChunkSlot } from './chunk-slot.js';
import type { WriteAhead } from './write-ahead.js';

/** Few enough that handing them to storage never holds up a tick. */
const CHUNKS_PER_WRITE = 32;

export interface SavedStore {
  readonly eventWorld: World | undefined;
  /** False while the world is read-only. */
  readonly writable: boolean;
  readonly writeAhead: WriteAhead | undefined;
  /** A chunk as it is to be stored. */
  dataOf(slot: ChunkSlot): ChunkData;
  /** Writes what is kept besides chunks, if it has to be, and says whether it did. */
  writeMetadata(chunksWritten: boolean): Promise<boolean>;
  /** All that was written is now durable. */
  flushed(): Promise<void>;
}

/** Keeps every changed chunk until storage has it. In a world without storage, that is for ever. */
export class ChunkSaver {
  /** Changed chunks that are no longer loaded. */
  readonly parked = new Map<number, ChunkData>();
  readonly #dirty = new Set<ChunkSlot>();
  readonly #leaving = new Set<ChunkSlot>();
  #queue: Promise<unknown> = Promise.resolve();
  #unflushed = false;
  /** After a failure only whole saves try again, so that a full disk is not hit every second. */
  #failing = false;
  /** The chunks that the last save of a writable world was for. If it failed, they are owed even once it is read-only. */
  #owed = new Set<number>();

  constructor(
    private readonly context: WorldContext,
    private readonly store: SavedStore,
    private readonly backend: ChunkBackend | undefined,
  ) {}

  get hasUnsaved(): boolean {
    return this.#dirty.size > 0 || this.parked.size > 0 || this.#unflushed;
  }

  changed(slot: ChunkSlot): void {
    slot.revision++;
    this.#dirty.add(slot);
  }

  /** A chunk that was parked is still unsaved once it is loaded again. */
  arrived(slot: ChunkSlot): void {
    if (this.parked.delete(chunkKey(slot.x, slot.z))) this.changed(slot);
  }

  /** If the chunk has to be written first, that begins. */
  mayUnload(slot: ChunkSlot): boolean {
    if (!this.#dirty.has(slot) || !this.backend || !this.store.writable) return true;
    if (this.#failing) return false;
    if (this.#leaving.size === 0) {
      // The next whole save meets the same failure, and reports it.
      this.#inTurn(() => this.#write([...this.#leaving], []).finally(() => this.#leaving.clear())).catch(
        () => (this.#failing = true),
      );
    }
    this.#leaving.add(slot);
    return false;
  }

  leaving(slot: ChunkSlot): void {
    if (this.#dirty.delete(slot)) this.parked.set(chunkKey(slot.x, slot.z), this.store.dataOf(slot));
  }

  /** Writes what can be written, and rejects with the first failure. */
  save(): Promise<void> {
    const { backend } = this;
    const { writable } = this.store;
    return this.#inTurn(async () => {
      if (!backend || !(writable || this.#failing)) return;
      const isDue = ({ x, z }: ChunkSlot | ChunkData): boolean => writable || this.#owed.has(chunkKey(x, z));
      const [slots, parked] = [[...this.#dirty].filter(isDue), [...this.parked.values()].filter(isDue)];
      this.#owed = new Set([...slots, ...parked].map(({ x, z }) => chunkKey(x, z)));
      const failures: unknown[] = [];
      await this.#write(slots, parked).catch((error) => failures.push(error));
      try {
        if (await this.store.writeMetadata(this.#unflushed)) this.#unflushed = true;
      } catch (error) {
        failures.push(error);
      }
      if (this.#unflushed) await backend.flush().catch((error) => failures.push(error));
      this.#failing = failures.length > 0;
      if (this.#failing) throw failures[0];
      this.#unflushed = false;
      this.#owed.clear();
      await this.store.flushed();
    });
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  async #write(slots: readonly ChunkSlot[], parked: readonly ChunkData[]): Promise<void> {
    const failures: unknown[] = [];
    for (let at = 0; at < parked.length; at += CHUNKS_PER_WRITE) {
      await this.#writeParked(parked.slice(at, at + CHUNKS_PER_WRITE)).catch((error) => failures.push(error));
    }
    for (let at = 0; at < slots.length; at += CHUNKS_PER_WRITE) {
      await this.#writeLoaded(slots.slice(at, at + CHUNKS_PER_WRITE)).catch((error) => failures.push(error));
    }
    if (failures.length > 0) throw failures[0];
  }

  async #writeParked(chunks: readonly ChunkData[]): Promise<void> {
    await this.#send(chunks, () => chunks);
    for (const chunk of chunks) {
      const key = chunkKey(chunk.x, chunk.z);
      if (this.parked.get(key) === chunk) this.parked.delete(key);
    }
  }

  async #writeLoaded(candidates: readonly ChunkSlot[]): Promise<void> {
    const slots = candidates.filter((slot) => this.#dirty.has(slot));
    if (slots.length === 0) return;
    // What a listener changes in a chunk that has had its event may not be in the chunk's data yet, so it stays unsaved.
    const revisions = slots.map((slot) => {
      const world = this.store.eventWorld;
      if (world) this.context.events.emit(new ChunkSaveEvent(world, slot.x, slot.z));
      return slot.revision;
    });
    await this.#send(slots, () => slots.map((slot) => this.store.dataOf(slot)));
    slots.forEach((slot, index) => slot.revision === revisions[index] && this.#dirty.delete(slot));
  }

  async #send(places: readonly (ChunkSlot | ChunkData)[], take: () => readonly ChunkData[]): Promise<void> {
    const recording = this.store.writeAhead?.beforeWrite(places);
    const chunks = take();
    const written = recording && (await recording);
    this.#unflushed = true;
    await this.backend!.writeChunks(chunks);
    written?.();
  }
}
