import type { EntityName } from '../blocks/index.js';
import type { Disposable } from '../core/disposable.js';
import type { Box, Vec3 } from '../core/geometry.js';
import type { AttributeName } from '../generated/entity-names.js';
import type { EquipmentSlot, ItemStack } from '../items/index.js';
import type { World } from '../world/index.js';
import type { EntityMetadata } from './entity-metadata.js';
import type { Entity } from './entity.js';
import type { Goal } from './goals.js';
import type { Player } from './player.js';
import type { SpawnableName, SpawnedEntity } from './spawned-entity.js';

/** What an entity starts with. */
export interface SpawnOptions<T extends SpawnableName = SpawnableName> {
  /** In degrees. */
  readonly yaw?: number;
  /** In degrees. */
  readonly pitch?: number;
  /** In blocks a tick. */
  readonly velocity?: Vec3;
  /** How it looks. */
  readonly metadata?: EntityMetadata<T>;
  /** What it holds and wears. */
  readonly equipment?: Readonly<Partial<Record<EquipmentSlot, ItemStack>>>;
  /** The bases of its attributes. */
  readonly attributes?: Readonly<Partial<Record<AttributeName, number>>>;
  /** Plugin data: JSON values under keys such as `shop:kind`. */
  readonly data?: Readonly<Record<string, unknown>>;
  /** What it tries to do, the most important first. */
  readonly goals?: readonly Goal[];
  /** Whether it falls. By default displays, things that hang and things that fly do not. */
  readonly gravity?: boolean;
  /** Saves it with its chunk, which must be loaded. It then outlives the plugin. */
  readonly persistent?: boolean;
  /** Shows it only to those named with {@link Entities.show}. */
  readonly hidden?: boolean;
  /** The ticks after which it is removed. Dropped items and projectiles have one by default. */
  readonly lifetime?: number;
  /** Who launched it, if it is a projectile. It does not hit them as it leaves. */
  readonly shooter?: Entity;
}

/** Options of {@link Entities.dropItem}. */
export interface DropOptions extends SpawnOptions<'item'> {
  /** The ticks before it can be picked up. 10 by default, and `Infinity` for never. */
  readonly pickupDelay?: number;
}

/** Options of {@link Entities.launch}. */
export interface LaunchOptions<T extends SpawnableName = SpawnableName> extends Omit<
  SpawnOptions<T>,
  'yaw' | 'pitch' | 'velocity' | 'shooter'
> {
  /** In blocks a tick. 1.5 by default, like a thrown snowball. A fully drawn bow gives 3. */
  readonly speed?: number;
}

/** The interface of the entities of a type. */
export type EntityOf<T extends EntityName> = [T] extends ['player']
  ? Player
  : [T] extends [SpawnableName]
    ? SpawnedEntity<T>
    : Player | SpawnedEntity;

/** What {@link Entities.find} looks for. All that is given must hold. */
export interface EntityQuery<T extends EntityName = EntityName> {
  /** Only of this type. */
  readonly type?: T;
  /** Only those whose bounding box touches this one. */
  readonly box?: Box;
  /** Sorts the result by distance from this point, nearest first. */
  readonly near?: Vec3;
  /** Only those whose position is within this distance of `near`. */
  readonly radius?: number;
}

/** Makes and finds entities. What a plugin spawns ends with it, unless it is persistent or handed to the next version. */
export abstract class Entities {
  /**
   * Puts a new entity into a world. Throws if the world is at `entities.max-per-world`.
   *
   * @example
   * ```ts
   * entities.spawn('sheep', world, world.spawn, { metadata: { color: 'lime' }, goals: [{ type: 'wander' }] });
   * ```
   */
  abstract spawn<T extends SpawnableName>(
    type: T,
    world: World,
    position: Vec3,
    options?: SpawnOptions<NoInfer<T>>,
  ): SpawnedEntity<T>;
  /** Drops a stack with a small toss. By default it is persistent, if its chunk is loaded. */
  abstract dropItem(stack: ItemStack, world: World, position: Vec3, options?: DropOptions): SpawnedEntity<'item'>;
  /** Spawns an entity at the shooter's eyes, flying the way they look. Projectiles fire {@link ProjectileHitEvent}. */
  abstract launch<T extends SpawnableName>(
    type: T,
    shooter: Entity,
    options?: LaunchOptions<NoInfer<T>>,
  ): SpawnedEntity<T>;
  /** The entity or player with that id or UUID, in any world. */
  abstract get(idOrUuid: number | string): Player | SpawnedEntity | undefined;
  /** The entities of a world, players included. With a box or a radius, those elsewhere cost nothing. */
  abstract find<T extends EntityName = EntityName>(world: World, query?: EntityQuery<T>): EntityOf<T>[];
  /** Replaces what an entity tries to do, the most important first. */
  abstract setGoals(entity: SpawnedEntity, goals: readonly Goal[]): void;
  /** Keeps an entity or a player from one viewer, until the result is disposed or either is gone. It outranks `show`. */
  abstract hide(entity: Entity, viewer: Player): Disposable;
  /** Shows an entity that was spawned `hidden` to one viewer, until the result is disposed or either is gone. */
  abstract show(entity: Entity, viewer: Player): Disposable;
  /** Whether a viewer is shown an entity when it is in range. */
  abstract isVisible(entity: Entity, viewer: Player): boolean;
}
