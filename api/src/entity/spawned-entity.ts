import type { EntityName } from '../blocks/index.js';
import type { Vec3 } from '../core/geometry.js';
import type { EquipmentSlot, ItemStack } from '../items/index.js';
import type { EntityMetadata } from './entity-metadata.js';
import type { Entity } from './entity.js';

/** The types that can be spawned. A player-shaped NPC is a `mannequin`, on every game version. */
export type SpawnableName = Exclude<EntityName, 'player'>;

/** An entity that is not a player, made by {@link Entities.spawn}. Once removed it can still be read, and does nothing. */
export interface SpawnedEntity<T extends SpawnableName = SpawnableName> extends Entity {
  /** What kind of entity it is. */
  readonly type: T;
  /** The fields that have been set. The object never changes: `setMetadata` makes a new one. */
  readonly metadata: EntityMetadata<T>;
  /** In blocks a tick. */
  readonly velocity: Vec3;
  /** Whether it is saved with its chunk, instead of ending with the plugin that made it. */
  readonly persistent: boolean;
  /** Who launched it, if it is a projectile. This is not saved. */
  readonly shooter: Entity | undefined;
  /** Whether it falls. */
  gravity: boolean;
  /** Whether it is of that type, which tells the compiler what metadata it has. */
  is<U extends SpawnableName>(type: U): this is SpawnedEntity<U>;
  /** Changes some fields. `undefined` brings a field's default back. */
  setMetadata(changes: EntityMetadata<T>): void;
  /** What it holds or wears there. */
  getEquipment(slot: EquipmentSlot): ItemStack | undefined;
  /** Replaces what it holds or wears there. Only living entities show equipment. */
  setEquipment(slot: EquipmentSlot, stack: ItemStack | undefined): void;
  /** A copy of the plugin data under a key, such as `shop:kind`. */
  getData<V>(key: string): V | undefined;
  /** Keeps a JSON value with it, which is saved if it is persistent. `undefined` removes the key. */
  setData(key: string, value: unknown): void;
  /** Turns it to face a point. */
  lookAt(point: Vec3): void;
  /** Ends it. Look-ups miss it at once, and it leaves its world between ticks, so this is safe in any listener or loop. */
  remove(): void;
}
