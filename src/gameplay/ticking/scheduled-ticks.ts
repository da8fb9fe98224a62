import {
  AddWorldEvent,
  ChunkLoadEvent,
  ChunkSaveEvent,
  ChunkUnloadEvent,
  Events,
  Logger,
  RemoveWorldEvent,
} from '@froglight/api';
import type { ChunkEvent, Vec3, World } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import { Settings } from '../../core/settings.js';
import { Ticker } from '../../scheduler/ticker.js';
import type { BlockStore } from '../../world/block-store.js';
import type { ChunkSlot } from '../../world/chunks/chunk-slot.js';
import type { GameWorld } from '../../world/game-world.js';
import { BehaviorTable } from './behavior-table.js';
import { blockTickSettings } from './settings.js';
import { decodeTicks, encodeTicks, TICKS_ATTACHMENT } from './stored-ticks.js';
import { TickQueue } from './tick-queue.js';
import type { BlockTick } from './tick-queue.js';

/** A tick that cannot run yet is tried again after this long. */
const RETRY_DELAY = 20;
/** One that no behaviour takes waits this often for a plugin that may be reloading. */
const MOST_RETRIES = 15;
/** Chunks with waiting ticks count as changed this often, so that a save has the time that is really left. */
const TICKS_PER_REFRESH = 200;

type ChunkPlace = Pick<ChunkEvent, 'world' | 'chunkX' | 'chunkZ'>;

/** Runs the ticks that blocks ask for, and keeps them with their chunks. */
@Component()
export class ScheduledTicks {
  readonly #queues = new Map<BlockStore, TickQueue>();
  /** Chunks whose stored ticks could not be read, and so are never overwritten. */
  readonly #unreadable = new WeakSet<ChunkSlot>();
  readonly #most: number;

  constructor(
    settings: Settings,
    private readonly services: Services,
    private readonly ticker: Ticker,
    private readonly table: BehaviorTable,
    private readonly log: Logger,
  ) {
    this.#most = settings.get(blockTickSettings).maxScheduled;
    ticker.on('worlds', () => this.#queues.size > 0 && this.#tick());
  }

  prepare(): void {
    const events = this.services.get(Events);
    events.on(ChunkLoadEvent, (event) => this.#read(event), { priority: 'first' });
    events.on(ChunkSaveEvent, (event) => this.#write(event), { priority: 'monitor' });
    events.on(ChunkUnloadEvent, (event) => this.#write(event), { priority: 'monitor' });
    events.on(AddWorldEvent, ({ world }) => this.#return(world as GameWorld), { priority: 'first' });
    events.on(RemoveWorldEvent, ({ world }) => this.#leave(world as GameWorld), { priority: 'monitor' });
  }

  /** The position must be in whole numbers. Throws where it is not loaded. */
  schedule(world: GameWorld, { x, y, z }: Vec3, delay: number): void {
    const slot = world.editor.slotFor(x, y, z);
    const block = world.getBlock(x, y, z).name;
    if (this.#queueOf(world.store).add(slot, { x, y, z, block, delay })) world.store.afterChange(slot);
  }

  #queueOf(store: BlockStore): TickQueue {
    let queue = this.#queues.get(store);
    if (!queue) this.#queues.set(store, (queue = new TickQueue()));
    return queue;
  }

  #tick(): void {
    const busy: (readonly [BlockStore, TickQueue, World])[] = [];
    for (const [store, queue] of this.#queues) {
      if (queue.isEmpty || store.abandoned) this.#queues.delete(store);
      if (this.ticker.current % TICKS_PER_REFRESH === 0) this.#refresh(store, queue);
      const world = store.runningWorld;
      if (!world) continue;
      queue.advance();
      if (queue.readyCount > 0) busy.push([store, queue, world]);
    }
    // Each store gets an equal share, and what the quiet ones leave goes to the busier ones.
    busy.sort(([, a], [, b]) => a.readyCount - b.readyCount);
    let left = this.#most;
    busy.forEach(([store, queue, world], index) => {
      for (let share = Math.ceil(left / (busy.length - index)); share > 0; share--, left--) {
        const tick = world.removed ? undefined : queue.takeReady();
        if (!tick) break;
        this.#run(store, queue, world, tick);
      }
    });
  }

  #run(store: BlockStore, queue: TickQueue, world: World, tick: BlockTick): void {
    const { slot, x, y, z } = tick;
    if (!isLoaded(store, slot)) return;
    const later = { x, y, z, block: tick.block, delay: RETRY_DELAY };
    // A chunk that went on changing could never be saved and unloaded.
    if (!this.#isWanted(slot)) return void queue.add(slot, later, tick.retries);
    store.afterChange(slot);
    const block = world.getBlock(x, y, z);
    if (block.name !== tick.block) return;
    if (this.table.has(stateId(block), 'onScheduledTick')) {
      this.table.call('onScheduledTick', { world, position: { x, y, z }, block });
    } else if (tick.retries < MOST_RETRIES) queue.add(slot, later, tick.retries + 1);
  }

  #isWanted(slot: ChunkSlot): boolean {
    return slot.holds > 0 || slot.keepUntil > this.ticker.current;
  }

  #refresh(store: BlockStore, queue: TickQueue): void {
    for (const slot of queue.slots) {
      if (!isLoaded(store, slot)) queue.forget(slot);
      else if (this.#isWanted(slot) && store.runningWorld) store.afterChange(slot);
    }
  }

  #read({ world, chunkX, chunkZ }: ChunkPlace): void {
    const { store } = world as GameWorld;
    const slot = store.chunks.find(chunkX, chunkZ);
    const data = slot?.chunk?.attachments.get(TICKS_ATTACHMENT);
    if (!slot || !data) return;
    try {
      for (const tick of decodeTicks(data, chunkX, chunkZ)) this.#queueOf(store).add(slot, tick);
    } catch (error) {
      this.#unreadable.add(slot);
      const cause = (error as Error).message;
      this.log.warn(`The block ticks of the chunk ${chunkX}, ${chunkZ} in "${world.name}" are left unread. ${cause}`);
    }
  }

  #write({ world, chunkX, chunkZ }: ChunkPlace): void {
    const { store } = world as GameWorld;
    const slot = store.chunks.find(chunkX, chunkZ);
    if (!slot?.chunk || this.#unreadable.has(slot)) return;
    world.setChunkData(chunkX, chunkZ, TICKS_ATTACHMENT, encodeTicks(this.#queues.get(store)?.ticksOf(slot) ?? []));
  }

  /** A copy keeps its source's chunks loaded, so a world that is loaded again may have some already. */
  #return(world: GameWorld): void {
    if (world.sharedNames.length > 1) return;
    for (const { x, z } of world.store.chunks.slots) this.#read({ world, chunkX: x, chunkZ: z });
  }

  #leave(world: GameWorld): void {
    if (world.sharedNames.length > 1) return;
    for (const { x, z } of this.#queues.get(world.store)?.slots ?? []) this.#write({ world, chunkX: x, chunkZ: z });
  }
}

/** A chunk that is loaded again has a new slot, so the ticks of the old one are void. */
function isLoaded(store: BlockStore, slot: ChunkSlot): boolean {
  return store.chunks.find(slot.x, slot.z) === slot;
}
