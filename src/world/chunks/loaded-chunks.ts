import { ChunkChangeEvent, ChunkLoadEvent, ChunkUnloadEvent } from '@froglight/api';
import type { World } from '@froglight/api';
import type { WorldContext } from '../world-context.js';
import { WorldLight } from '../light/world-light.js';
import { chunkKey } from './chunk-key.js';
import { ChunkSlot } from './chunk-slot.js';
import { Chunk } from './chunk.js';
import type { ChunkVersion } from './chunk.js';

/** How long a chunk stays after `loadChunk`, and after its last hold, in ticks. */
export const STAY_AFTER_LOAD = 600;
const STAY_AFTER_HOLD = 200;
/** A chunk is joined when it is shown or its light is read, so few are left for the tick. */
const JOINS_PER_TICK = 2;
const UNLOADS_PER_SWEEP = 2000;

export interface Arrival {
  readonly version: ChunkVersion;
  readonly origin: 'stored' | 'generated' | 'filler';
  /** From the source of a copy, with light that already fits all its neighbours there. */
  readonly exact?: boolean;
}

/** What the loaded chunks ask of the store they belong to. */
export interface ChunkKeeper {
  /** The world that chunk events name, if any is left. */
  readonly eventWorld: World | undefined;
  readonly copiesMade: number;
  fetch(x: number, z: number): Promise<Arrival>;
  /** For a young copy, a chunk that was loaded in its source. */
  inherit(x: number, z: number): Arrival | undefined;
  arrived(slot: ChunkSlot, arrival: Arrival): void;
  failed(error: unknown): void;
  /** False puts the unloading off, as for a chunk that must be saved first. */
  mayUnload(slot: ChunkSlot): boolean;
  leaving(slot: ChunkSlot): void;
}

/** The chunks of one block store that are in memory: loading, holding, telling viewers, and unloading. */
export class LoadedChunks {
  readonly light = new WorldLight((x, z) => this.#slots.get(chunkKey(x, z))?.chunk);
  /** How many chunks viewers are being shown. With none, borders are joined only when somebody reads the light. */
  showings: number = 0;
  readonly #slots = new Map<number, ChunkSlot>();
  readonly #unheld = new Set<ChunkSlot>();
  readonly #written = new Set<ChunkSlot>();
  readonly #changed = new Set<ChunkSlot>();
  /** Inherited in the middle of some call, where no listener may run. */
  readonly #unannounced: ChunkSlot[] = [];
  #last: ChunkSlot | undefined;
  #closed = false;

  constructor(
    private readonly context: WorldContext,
    private readonly keeper: ChunkKeeper,
  ) {}

  get slots(): Iterable<ChunkSlot> {
    return this.#slots.values();
  }

  /** Whether or not its chunk has arrived. */
  find(x: number, z: number): ChunkSlot | undefined {
    return this.#slots.get(chunkKey(x, z));
  }

  /** The slot of a chunk that is loaded. */
  at(x: number, z: number): ChunkSlot | undefined {
    if (this.#last?.x === x && this.#last.z === z) return this.#last;
    const slot = this.find(x, z);
    if (slot?.chunk) return (this.#last = slot);
    const inherited = this.keeper.inherit(x, z);
    if (!inherited) return undefined;
    const heir = this.#slotFor(x, z);
    this.#keep(heir, STAY_AFTER_LOAD);
    this.#install(heir, inherited);
    heir.copiesAtLoad = 0;
    this.#unannounced.push(heir);
    return heir;
  }

  /** Makes a loaded chunk's light final, as far as the chunks around it are loaded. */
  settle({ x, z, chunk }: ChunkSlot): void {
    for (let at = 0; at < 9; at++) this.at(x + (at % 3) - 1, z + Math.floor(at / 3) - 1);
    this.light.settleAround(chunk!);
  }

  async load(x: number, z: number): Promise<ChunkSlot> {
    const slot = this.at(x, z) ?? this.#slotFor(x, z);
    try {
      if (!slot.chunk) await this.#startLoading(slot);
      return slot;
    } finally {
      this.#keep(slot, STAY_AFTER_LOAD);
    }
  }

  /** Starts loading a chunk, and keeps it until `release`. */
  hold(x: number, z: number): ChunkSlot {
    const slot = this.at(x, z) ?? this.#slotFor(x, z);
    slot.holds++;
    this.#unheld.delete(slot);
    // One that failed is tried again when it is wanted afresh, not for each further viewer.
    if (!slot.chunk && (!slot.failed || slot.holds === 1)) void this.#startLoading(slot);
    return slot;
  }

  release(slot: ChunkSlot): void {
    slot.holds--;
    this.#keep(slot, STAY_AFTER_HOLD);
  }

  /** Tries again for the wanted chunks that failed to load. */
  retry(): void {
    for (const slot of this.#slots.values()) if (slot.failed && slot.holds > 0) void this.#startLoading(slot);
  }

  /** Notes that blocks or biomes have changed. */
  announceChange(slot: ChunkSlot): void {
    this.#changed.add(slot);
    this.context.activity.publishing.add(this.#publish);
  }

  close(): void {
    this.#closed = true;
    this.#slots.clear();
    this.#unheld.clear();
    this.#last = undefined;
    this.context.activity.publishing.delete(this.#publish);
    this.context.activity.sweeping.delete(this.#sweep);
  }

  #slotFor(x: number, z: number): ChunkSlot {
    let slot = this.find(x, z);
    if (!slot) this.#slots.set(chunkKey(x, z), (slot = new ChunkSlot(x, z)));
    return slot;
  }

  #keep(slot: ChunkSlot, ticks: number): void {
    slot.keepUntil = Math.max(slot.keepUntil, this.context.ticker.current + ticks);
    if (slot.holds > 0 || this.#closed) return;
    this.#unheld.add(slot);
    this.context.activity.sweeping.add(this.#sweep);
  }

  #startLoading(slot: ChunkSlot): Promise<void> {
    if (slot.loading) return slot.loading;
    slot.loading = this.keeper.fetch(slot.x, slot.z).then((arrival) => {
      slot.loading = undefined;
      if (this.#closed) throw new Error('The world was removed while one of its chunks was loading.');
      this.#install(slot, arrival);
      this.#announceArrival(slot, arrival.origin !== 'stored');
    });
    slot.loading.catch((error: unknown) => {
      slot.loading = undefined;
      slot.failed = true;
      if (!this.#closed) this.keeper.failed(error);
    });
    return slot.loading;
  }

  #install(slot: ChunkSlot, arrival: Arrival): void {
    const { x, z } = slot;
    slot.chunk = new Chunk(arrival.version, this.#onWrite);
    slot.failed = false;
    slot.filler = arrival.origin === 'filler';
    slot.copiesAtLoad = this.keeper.copiesMade;
    const fits = (neighbor: ChunkSlot | undefined): boolean => !neighbor?.chunk || neighbor.exact;
    slot.exact =
      arrival.exact === true &&
      [this.find(x - 1, z), this.find(x + 1, z), this.find(x, z - 1), this.find(x, z + 1)].every(fits);
    if (!slot.exact) this.light.arrived(slot.chunk);
    if (slot.watched) this.#written.add(slot);
    this.context.activity.publishing.add(this.#publish);
    this.keeper.arrived(slot, arrival);
  }

  #announceArrival({ x, z }: ChunkSlot, generated: boolean): void {
    const world = this.keeper.eventWorld;
    if (world) this.context.events.emit(new ChunkLoadEvent(world, x, z, generated));
  }

  readonly #onWrite = ({ x, z }: Chunk): void => {
    const slot = this.find(x, z);
    if (!slot) return;
    slot.exact = false;
    if (slot.watched) this.#written.add(slot);
    this.context.activity.publishing.add(this.#publish);
  };

  readonly #publish = (): boolean => {
    for (const slot of this.#unannounced.splice(0)) this.#announceArrival(slot, false);
    const changed = [...this.#changed];
    this.#changed.clear();
    for (const { x, z } of changed) {
      const world = this.keeper.eventWorld;
      if (world) this.context.events.emit(new ChunkChangeEvent(world, x, z));
    }
    this.light.settleChanges();
    if (this.showings > 0) this.light.settleArrivals(JOINS_PER_TICK);
    for (const slot of this.#written) slot.publish();
    this.#written.clear();
    return !this.#closed && this.showings > 0 && !this.light.settled;
  };

  readonly #sweep = (): boolean => {
    let unloads = 0;
    for (const slot of this.#unheld) {
      if (slot.loading || slot.keepUntil > this.context.ticker.current) continue;
      if (slot.chunk && !this.keeper.mayUnload(slot)) continue;
      this.#unload(slot);
      if (++unloads === UNLOADS_PER_SWEEP) break;
    }
    return this.#unheld.size > 0;
  };

  #unload(slot: ChunkSlot): void {
    const world = this.keeper.eventWorld;
    if (slot.chunk && world) this.context.events.emit(new ChunkUnloadEvent(world, slot.x, slot.z));
    // A listener may have asked for it again.
    if (slot.holds > 0 || slot.keepUntil > this.context.ticker.current) return;
    if (slot.chunk) {
      this.light.catchUp(slot.chunk);
      this.light.left(slot.chunk);
      this.keeper.leaving(slot);
    }
    this.#slots.delete(chunkKey(slot.x, slot.z));
    this.#unheld.delete(slot);
    this.#last = undefined;
  }
}
