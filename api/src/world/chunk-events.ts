import { WorldEvent } from '../events/event-types.js';
import type { ChunkPosition } from './chunk-snapshot.js';
import type { World } from './world.js';

/** The base of events about a chunk. Worlds that share it get one event, whose `world` is the oldest of them. */
export abstract class ChunkEvent extends WorldEvent implements ChunkPosition {
  constructor(
    world: World,
    /** The x of its blocks, divided by 16 and rounded down. */
    readonly chunkX: number,
    /** The z of its blocks, divided by 16 and rounded down. */
    readonly chunkZ: number,
  ) {
    super(world);
  }

  /** The name of every world that shares the chunk. */
  override get key(): readonly string[] {
    return this.world.sharedNames;
  }
}

/** Fired when a chunk has been loaded. `generated` says whether it is new. */
export class ChunkLoadEvent extends ChunkEvent {
  constructor(
    world: World,
    chunkX: number,
    chunkZ: number,
    /** Whether it has just been generated, not read from storage. */
    readonly generated: boolean,
  ) {
    super(world, chunkX, chunkZ);
  }
}

/** Fired at the end of a tick in which blocks or biomes of a chunk changed, once however many did. */
export class ChunkChangeEvent extends ChunkEvent {}

/** Fired before a changed chunk is written. What a listener changes in it is written too. */
export class ChunkSaveEvent extends ChunkEvent {}

/** Fired before a chunk is unloaded, while it can still be read. What a listener changes in it is kept. */
export class ChunkUnloadEvent extends ChunkEvent {}
