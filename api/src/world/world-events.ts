import type { Player } from '../entity/index.js';
import { WorldEvent } from '../events/event-types.js';
import type { World } from './world.js';

/** Fired when a world has joined the universe: created, loaded, shared or copied. */
export class AddWorldEvent extends WorldEvent {}

/** Fired after {@link AddWorldEvent}, when the world is running and ready for players. */
export class StartWorldEvent extends WorldEvent {}

/** Fired when a world is about to go, unloaded or removed. Its players have left, and its blocks can still be used. */
export class RemoveWorldEvent extends WorldEvent {}

/** Fired once, when the worlds that the server starts with are all running. */
export class AllWorldsLoadedEvent {
  constructor(
    /** Every world that is loaded. */
    readonly worlds: readonly World[],
  ) {}
}

/** Fired when a player has entered a world, by joining or from another world. */
export class AddPlayerToWorldEvent extends WorldEvent {
  constructor(
    world: World,
    /** Who enters. */
    readonly player: Player,
  ) {
    super(world);
  }
}

/** Fired when a player leaves a world, by quitting or for another world. */
export class DrainPlayerFromWorldEvent extends WorldEvent {
  constructor(
    world: World,
    /** Who leaves. */
    readonly player: Player,
  ) {
    super(world);
  }
}
