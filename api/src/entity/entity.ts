import type { EntityName, ParticleName, SoundName } from '../blocks/index.js';
import type { Box, Rotation, Vec3 } from '../core/geometry.js';
import type { Team } from '../hud/teams.js';
import type { World } from '../world/index.js';
import type { Attributes } from './attributes.js';

/** What a teleport does besides changing the position. */
export interface TeleportOptions {
  /** By default, the world that the entity is in. */
  readonly world?: World;
  /** In degrees. By default it stays as it is. */
  readonly yaw?: number;
  /** In degrees. By default it stays as it is. */
  readonly pitch?: number;
  /** Shown at both ends. `true` means the `portal` particle. */
  readonly particles?: boolean | ParticleName;
  /** Played at both ends. `true` means the enderman's. */
  readonly sound?: boolean | SoundName;
}

/** Something in a world that is not a block. Its health is in {@link Vitals}, and its potion effects in {@link Effects}. */
export interface Entity {
  /** Unique on this server while it runs. */
  readonly id: number;
  /** Lower case, with dashes. */
  readonly uuid: string;
  /** What kind of entity it is, without a namespace. {@link isPlayer} tells the compiler too. */
  readonly type: EntityName;
  /** The world it is in, or was in last. */
  readonly world: World;
  /** The middle of its feet. The object never changes: a move makes a new one. */
  readonly position: Vec3;
  /** Where it looks from. */
  readonly eyePosition: Vec3;
  /** Where it looks. */
  readonly rotation: Rotation;
  /** Where it looks, as a vector one block long, for {@link World.raycast} or `setVelocity`. */
  readonly direction: Vec3;
  /** The space it takes up. */
  readonly boundingBox: Box;
  /** Whether it stands on something. */
  readonly onGround: boolean;
  /** The team that it is shown in, whichever plugin made that with {@link Hud.createTeam}. */
  readonly team: Team | undefined;
  /** True once it has been removed or unloaded, or its player has quit. */
  readonly removed: boolean;
  /** Whether it has died, and is only a body until it is removed or respawns. */
  readonly dead: boolean;
  /** Its speed, size, strength and the like. */
  readonly attributes: Attributes;
  /** What it rides. */
  readonly vehicle: Entity | undefined;
  /** What rides it. */
  readonly passengers: readonly Entity[];
  /** Labels that selectors such as `@e[tag=boss]` find. They are saved with a player, and with a persistent entity. */
  readonly tags: readonly string[];
  /** Adds a tag of letters, digits and `_ . + -`. False if it has that tag already, or 1024 others. */
  addTag(tag: string): boolean;
  /** Takes a tag away. False if it did not have it. */
  removeTag(tag: string): boolean;
  /** Seats another entity of the same world on it. A player gets off by sneaking, and anything by a teleport. */
  addPassenger(passenger: Entity): void;
  /** Gets off what it rides, if anything. */
  dismount(): void;
  /**
   * Moves it, once the chunk there is loaded. Resolves to false if a listener cancelled the teleport, a later teleport
   * overtook it, or the entity or the world went away meanwhile. Of `position` only `x`, `y` and `z` count.
   *
   * @example
   * ```ts
   * await player.teleport({ x: 0.5, y: 65, z: 0.5 }, { world: arena, yaw: 90, sound: true });
   * ```
   */
  teleport(position: Vec3, options?: TeleportOptions): Promise<boolean>;
  /** Throws it, in blocks a tick. A jump starts at a `y` of 0.42. */
  setVelocity(velocity: Vec3): void;
}
