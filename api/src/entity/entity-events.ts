import type { CommandSender } from '../commands/index.js';
import type { Vec3 } from '../core/geometry.js';
import { CancellableWorldEvent, WorldEvent } from '../events/event-types.js';
import type { Hand, ItemStack } from '../items/index.js';
import type { RaycastHit } from '../world/index.js';
import type { Player } from './player.js';
import type { SpawnedEntity } from './spawned-entity.js';

/** Fired when an entity has been spawned, or `loaded` with its chunk. A loaded one is a new object with the old UUID. */
export class EntitySpawnEvent extends WorldEvent {
  constructor(
    /** The entity that has entered the world. */
    readonly entity: SpawnedEntity,
    /** Whether it came with its chunk, instead of being spawned now. */
    readonly loaded: boolean,
  ) {
    super(entity.world);
  }
}

/** Why an entity has gone. An `unloaded` one comes back with its chunk, if it is persistent. */
export type RemovalCause = 'removed' | 'unloaded' | 'expired' | 'picked_up' | 'merged' | 'hit' | 'killed' | 'void';

/** Fired when an entity has left its world. */
export class EntityRemoveEvent extends WorldEvent {
  constructor(
    /** The entity that has gone. */
    readonly entity: SpawnedEntity,
    /** Why it has gone. */
    readonly cause: RemovalCause,
  ) {
    super(entity.world);
  }
}

/** Fired once when a player right-clicks an entity. `point` is where, measured from the entity's position. */
export class EntityInteractEvent extends CancellableWorldEvent {
  constructor(
    /** Who clicked. */
    readonly player: Player,
    /** What they clicked. */
    readonly entity: Player | SpawnedEntity,
    /** The hand that they used. */
    readonly hand: Hand,
    /** Where they clicked, measured from the entity's position. */
    readonly point: Vec3,
  ) {
    super(player.world);
  }
}

/**
 * Fired when a player left-clicks an entity, and for each blow of the `attack` goal. It does no harm by itself. A
 * player's reach has been checked only loosely, with room for lag, and walls not at all.
 */
export class EntityAttackEvent extends CancellableWorldEvent {
  constructor(
    /** Who strikes. */
    readonly attacker: Player | SpawnedEntity,
    /** What is struck. */
    readonly entity: Player | SpawnedEntity,
  ) {
    super(attacker.world);
  }
}

/** Fired by `/kill`. Unless it is cancelled or `handled`, an entity is removed and a player is sent to their spawn. */
export class EntityKillEvent extends CancellableWorldEvent {
  /** Set by a listener that has brought about the death itself. */
  handled: boolean = false;

  constructor(
    /** What is to be killed. */
    readonly entity: Player | SpawnedEntity,
    /** Who ran the command. */
    readonly sender: CommandSender,
  ) {
    super(entity.world);
  }
}

/** Fired before a player picks up a dropped item. `item` is the part of it that they have room for. */
export class ItemPickUpEvent extends CancellableWorldEvent {
  constructor(
    /** Who picks it up. */
    readonly player: Player,
    /** The dropped item. */
    readonly entity: SpawnedEntity<'item'>,
    /** The part of it that they have room for. */
    readonly item: ItemStack,
  ) {
    super(player.world);
  }
}

/** Fired before a player gets off a vehicle by sneaking. */
export class PlayerDismountEvent extends CancellableWorldEvent {
  constructor(
    /** Who gets off. */
    readonly player: Player,
    /** What they ride. */
    readonly vehicle: Player | SpawnedEntity,
  ) {
    super(player.world);
  }
}

/**
 * Fired when a projectile reaches an `entity` or a `block`, while it still has its velocity. Arrows then stick in a
 * block, and otherwise the projectile is removed. Cancelling lets it fly through an entity, but not through a block.
 */
export class ProjectileHitEvent extends CancellableWorldEvent {
  constructor(
    /** What was flying. */
    readonly projectile: SpawnedEntity,
    /** Where it hit. */
    readonly point: Vec3,
    /** The entity that it hit, unless it hit a block. */
    readonly entity: Player | SpawnedEntity | undefined,
    /** The block that it hit, unless it hit an entity. */
    readonly block: RaycastHit | undefined,
  ) {
    super(projectile.world);
  }
}
