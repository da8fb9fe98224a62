import { ChunkChangeEvent, ChunkLoadEvent, Events } from '@froglight/api';
import type { ChunkEvent, World } from '@froglight/api';
import { stateById } from '@froglight/api/host';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import { Settings } from '../../core/settings.js';
import { Ticker } from '../../scheduler/ticker.js';
import type { BlockStore } from '../../world/block-store.js';
import type { ChunkSlot } from '../../world/chunks/chunk-slot.js';
import { CELLS, valueAt } from '../../world/chunks/sections.js';
import type { GameWorld } from '../../world/game-world.js';
import { Worlds } from '../../world/worlds.js';
import { BehaviorTable } from './behavior-table.js';
import { blockTickSettings } from './settings.js';

interface TickingChunk {
  readonly store: BlockStore;
  /** The indices of the sections whose palette has a block that takes random ticks. */
  readonly sections: readonly number[];
}

/** Picks blocks at random, in only those sections that hold something that cares. */
@Component()
export class RandomTicks {
  readonly #chunks = new Map<ChunkSlot, TickingChunk>();
  /** Where the last tick stopped. */
  #cursor = this.#chunks.entries();
  #revision = 0;
  readonly #most: number;
  readonly #speed: number;

  constructor(
    settings: Settings,
    private readonly services: Services,
    private readonly ticker: Ticker,
    private readonly table: BehaviorTable,
    private readonly worlds: Worlds,
  ) {
    ({ maxRandom: this.#most, randomSpeed: this.#speed } = settings.get(blockTickSettings));
  }

  prepare(): void {
    if (this.#speed === 0) return;
    const events = this.services.get(Events);
    const examine = ({ world, chunkX, chunkZ }: ChunkEvent): void => {
      const { store } = world as GameWorld;
      this.#examine(store, store.chunks.find(chunkX, chunkZ));
    };
    events.on(ChunkLoadEvent, examine, { priority: 'first' });
    events.on(ChunkChangeEvent, examine, { priority: 'first' });
    this.ticker.on('worlds', () => this.#tick());
  }

  #examine(store: BlockStore, slot: ChunkSlot | undefined): void {
    if (!slot?.chunk) return;
    const sections: number[] = [];
    slot.chunk.sections.forEach(({ blocks }, index) => {
      if (blocks.palette.some((state) => this.table.has(state, 'onRandomTick'))) sections.push(index);
    });
    if (sections.length > 0) this.#chunks.set(slot, { store, sections });
    else this.#chunks.delete(slot);
  }

  #tick(): void {
    if (this.#revision !== this.table.randomRevision) this.#examineAll();
    let left = this.#most;
    for (let turns = this.#chunks.size; turns > 0 && left > 0; turns--) {
      const next = this.#cursor.next().value ?? (this.#cursor = this.#chunks.entries()).next().value;
      if (!next) return;
      const [slot, { store, sections }] = next;
      if (store.chunks.find(slot.x, slot.z) !== slot) this.#chunks.delete(slot);
      // A chunk that is on its way out must come to rest, or it could never be saved and unloaded.
      const world = slot.holds > 0 || slot.keepUntil > this.ticker.current ? store.runningWorld : undefined;
      left -= world ? this.#pick(world, slot, sections) : 1;
    }
    // An iterator that is left standing keeps the map's old tables alive.
    if (this.#chunks.size === 0) this.#cursor = this.#chunks.entries();
  }

  #examineAll(): void {
    this.#revision = this.table.randomRevision;
    for (const store of new Set(this.worlds.all.map((world) => world.store))) {
      for (const slot of store.chunks.slots) this.#examine(store, slot);
    }
  }

  /** Returns how many blocks it picked. */
  #pick(world: World, slot: ChunkSlot, sections: readonly number[]): number {
    const chunk = slot.chunk!;
    for (const index of sections) {
      for (let pick = 0; pick < this.#speed; pick++) {
        const cell = Math.floor(Math.random() * CELLS);
        const state = valueAt(chunk.sections[index].blocks, cell);
        if (!this.table.has(state, 'onRandomTick')) continue;
        const position = {
          x: chunk.x * 16 + (cell & 15),
          y: (chunk.minSection + index) * 16 + (cell >> 8),
          z: chunk.z * 16 + ((cell >> 4) & 15),
        };
        this.table.call('onRandomTick', { world, position, block: stateById(state) });
      }
    }
    return sections.length * this.#speed;
  }
}
