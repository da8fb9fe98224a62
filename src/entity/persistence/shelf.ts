import type { Ticker } from '../../scheduler/ticker.js';
import type { ChunkSlot } from '../../world/chunks/chunk-slot.js';
import type { GameWorld } from '../../world/game-world.js';
import type { Spawned } from '../spawned/spawned.js';
import { encodeChunkRecord, recordOf } from './entity-record.js';
import type { EntityRecord } from './entity-record.js';

/** The key of a chunk's data that holds its entities. */
export const ENTITIES_KEY = 'froglight:entities';

export interface ShelfKeeper {
  readonly ticker: Ticker;
  /** Moves an entity to the shelf of the chunk that it is in now. */
  shelve(entity: Spawned): void;
}

/** The persistent entities of one loaded chunk. They are turned into the chunk's data only when that is needed. */
export class Shelf {
  readonly entities: Set<Spawned> = new Set();
  /** Records that could not be restored. They are written back as they were. */
  readonly unreadable: EntityRecord[] = [];
  /** Set when the chunk's data could not be read at all. It is then never written. */
  sealed: boolean = false;
  #stale = false;
  #announced = false;

  constructor(
    private readonly keeper: ShelfKeeper,
    readonly world: GameWorld,
    readonly slot: ChunkSlot,
  ) {}

  add(entity: Spawned): void {
    this.entities.add(entity);
    entity.shelf = this;
  }

  delete(entity: Spawned): void {
    this.entities.delete(entity);
    entity.shelf = undefined;
    this.changed();
  }

  /** Has the chunk written with the next save. */
  changed(): void {
    this.#stale = true;
    if (this.#announced || this.sealed) return;
    this.#announced = true;
    this.world.store.afterChange(this.slot);
  }

  moved(entity: Spawned): void {
    const { slot } = this;
    if (entity.cell?.x !== slot.x || entity.cell.z !== slot.z) this.keeper.shelve(entity);
    // A chunk is saved before it unloads, and would never get to if each step made it unsaved again.
    if (slot.holds > 0 || slot.keepUntil > this.keeper.ticker.current) this.changed();
    else this.#stale = true;
  }

  write(): void {
    this.#announced = false;
    if (!this.#stale || this.sealed) return;
    this.#stale = false;
    const { world, slot } = this;
    const entities = [...this.unreadable, ...[...this.entities].map(recordOf)];
    const bytes = entities.length > 0 ? encodeChunkRecord({ world: world.name, entities }) : undefined;
    world.setChunkData(slot.x, slot.z, ENTITIES_KEY, bytes);
  }

  /** Writes its entities, and takes them out of the world. */
  close(): void {
    this.#stale ||= [...this.entities].some(({ expiresAt }) => expiresAt !== Infinity);
    this.write();
    for (const entity of this.entities) {
      entity.shelf = undefined;
      entity.discard('unloaded');
    }
  }
}
