import { randomUUID } from 'node:crypto';
import { AddWorldEvent, ChunkLoadEvent, ChunkSaveEvent, ChunkUnloadEvent, Events, Logger } from '@froglight/api';
import type { ChunkEvent } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import { Ticker } from '../../scheduler/ticker.js';
import type { BlockStore } from '../../world/block-store.js';
import { chunkKey } from '../../world/chunks/chunk-key.js';
import type { GameWorld } from '../../world/game-world.js';
import { Worlds } from '../../world/worlds.js';
import { EntityIndex } from '../lookup/entity-index.js';
import { EntityFactory } from '../spawned/entity-factory.js';
import { EntityLife } from '../spawned/entity-life.js';
import type { Spawned } from '../spawned/spawned.js';
import { Crossings } from './crossings.js';
import { blueprintOf, decodeChunkRecord } from './entity-record.js';
import type { ChunkRecord, EntityRecord } from './entity-record.js';
import { ENTITIES_KEY, Shelf } from './shelf.js';
import type { ShelfKeeper } from './shelf.js';

/** A share has no chunks of its own, nor has a world whose blocks a plugin serves. Their entities stay in memory. */
function keepsEntities(world: GameWorld): boolean {
  return !world.removed && world.state === world.store.state && world.store.type === undefined;
}

/** Loads and saves persistent entities with their chunks. */
@Component()
export class EntityShelves implements Feature, ShelfKeeper {
  readonly #shelves = new WeakMap<BlockStore, Map<number, Shelf>>();
  /** Closed for an unloading that a listener may yet have prevented. */
  readonly #closed: Shelf[] = [];
  /** On its way to another world, an entity is on no shelf. */
  readonly #lastShelves = new WeakMap<Spawned, Shelf>();

  constructor(
    readonly ticker: Ticker,
    private readonly services: Services,
    private readonly life: EntityLife,
    private readonly factory: EntityFactory,
    private readonly index: EntityIndex,
    private readonly log: Logger,
    private readonly worlds: Worlds,
    private readonly crossings: Crossings,
  ) {
    life.shelve = (entity) => this.shelve(entity);
    worlds.beforeCopy(({ store }) => this.#shelves.get(store)?.forEach((shelf) => shelf.write()));
    ticker.on('entities', () => {
      if (this.#closed.length === 0) return;
      for (const { world, slot } of this.#closed.splice(0)) this.#load(world, slot.x, slot.z);
    });
  }

  prepare(): void {
    this.crossings.open();
    const events = this.services.get(Events);
    events.on(ChunkLoadEvent, ({ world, chunkX, chunkZ }) => this.#load(world as GameWorld, chunkX, chunkZ), {
      priority: 'first',
    });
    events.on(AddWorldEvent, ({ world }) => this.#return(world as GameWorld), { priority: 'monitor' });
    events.on(ChunkSaveEvent, (event) => this.#shelfOf(event)?.write(), { priority: 'monitor' });
    events.on(ChunkUnloadEvent, (event) => this.#unload(event), { priority: 'monitor' });
  }

  shelve(entity: Spawned): void {
    const { world, cell } = entity;
    const shelf = cell && !entity.removed ? this.#open(world, cell.x, cell.z) : undefined;
    if (!shelf || shelf === entity.shelf) return;
    entity.shelf?.delete(entity);
    shelf.add(entity);
    shelf.changed();
    const last = this.#lastShelves.get(entity);
    this.#lastShelves.set(entity, shelf);
    if (last) this.crossings.crossed(last, shelf);
  }

  closeWorld(world: GameWorld): void {
    if (!keepsEntities(world)) return;
    for (const shelf of this.#shelves.get(world.store)?.values() ?? []) shelf.close();
    this.#shelves.delete(world.store);
  }

  #shelfOf({ world, chunkX, chunkZ }: ChunkEvent): Shelf | undefined {
    return world.removed ? undefined : this.#shelves.get((world as GameWorld).store)?.get(chunkKey(chunkX, chunkZ));
  }

  /** A share or a copy keeps its source's chunks loaded, so a world that is loaded again may have some already. */
  #return(world: GameWorld): void {
    if (!keepsEntities(world)) return;
    for (const { x, z } of Array.from(world.store.chunks.slots)) this.#load(world, x, z);
    // The world itself reports a chunk that fails to load.
    for (const { x, z } of this.crossings.claim(world)) world.loadChunk(x, z).catch(() => undefined);
  }

  /** Chunk events name the oldest world with these blocks, which is a share if its source was loaded again. */
  #ownerOf(world: GameWorld): GameWorld | undefined {
    if (keepsEntities(world)) return world;
    return world.sharedNames.map((name) => this.worlds.get(name)).find((sharer) => sharer && keepsEntities(sharer));
  }

  #load(named: GameWorld, chunkX: number, chunkZ: number): void {
    const world = this.#ownerOf(named);
    if (!world) return;
    this.crossings.recover(world, chunkX, chunkZ);
    if (world.store.chunks.find(chunkX, chunkZ)?.chunk?.attachments.has(ENTITIES_KEY))
      this.#open(world, chunkX, chunkZ);
  }

  #unload(event: ChunkEvent): void {
    const shelf = this.#shelfOf(event);
    if (!shelf) return;
    shelf.close();
    this.#shelves.get(shelf.world.store)!.delete(chunkKey(event.chunkX, event.chunkZ));
    this.#closed.push(shelf);
  }

  /** The shelf of a loaded chunk. Making it restores what the chunk holds, so that a write never loses any of that. */
  #open(world: GameWorld, chunkX: number, chunkZ: number): Shelf | undefined {
    const slot = keepsEntities(world) && !world.closing ? world.store.chunks.at(chunkX, chunkZ) : undefined;
    if (!slot) return undefined;
    let shelves = this.#shelves.get(world.store);
    if (!shelves) this.#shelves.set(world.store, (shelves = new Map()));
    let shelf = shelves.get(chunkKey(chunkX, chunkZ));
    if (shelf) return shelf;
    shelves.set(chunkKey(chunkX, chunkZ), (shelf = new Shelf(this, world, slot)));
    const bytes = slot.chunk!.attachments.get(ENTITIES_KEY);
    const record = bytes && this.#decode(shelf, bytes);
    if (record) this.#restore(shelf, record);
    return shelf;
  }

  #decode(shelf: Shelf, bytes: Uint8Array): ChunkRecord | undefined {
    try {
      return decodeChunkRecord(bytes);
    } catch (error) {
      shelf.sealed = true;
      this.log.error(
        `The entities of ${placeOf(shelf)} are left as they are, and no new ones are saved there. ${reasonOf(error)}`,
      );
      return undefined;
    }
  }

  #restore(shelf: Shelf, { world: savedIn, entities: records }: ChunkRecord): void {
    const isCopy = shelf.world.store.source !== undefined && savedIn !== shelf.world.name;
    const restored = new Map<string, Spawned>();
    for (const record of records) {
      try {
        const entity = this.#restoreOne(shelf, record, isCopy);
        if (entity) restored.set(record.uuid, entity);
      } catch (error) {
        shelf.unreadable.push(record);
        this.log.warn(`An entity of ${placeOf(shelf)} stays saved, but cannot be loaded. ${reasonOf(error)}`);
      }
    }
    for (const record of records) {
      const [rider, vehicle] = [restored.get(record?.uuid), restored.get(record?.vehicle ?? '')];
      if (rider) vehicle?.addPassenger(rider);
    }
    for (const entity of restored.values()) this.life.announce(entity, true);
  }

  #restoreOne(shelf: Shelf, record: EntityRecord, isCopy: boolean): Spawned | undefined {
    const { world } = shelf;
    const twin = isCopy ? undefined : this.index.get(record.uuid);
    const uuid = isCopy || twin ? randomUUID() : record.uuid;
    if (uuid !== record.uuid) shelf.changed();
    // Chunks that were copied by hand may hold one entity twice.
    if (twin?.world === world) return undefined;
    const { entity, timers } = this.factory.build(
      record.type,
      world,
      record.position,
      blueprintOf(record),
      this.services.serverScope,
      uuid,
    );
    this.#lastShelves.set(entity, shelf);
    this.life.add(entity, timers, shelf);
    return entity;
  }
}

function placeOf({ world, slot }: Shelf): string {
  return `the chunk ${slot.x}, ${slot.z} in the world "${world.name}"`;
}

function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
