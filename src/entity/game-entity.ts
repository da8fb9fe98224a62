import type { Box, Entity, EntityName, Rotation, TeleportOptions, Vec3 } from '@froglight/api';
import type { Client } from '../client/client.js';
import type { GameWorld } from '../world/game-world.js';
import { EntityImage } from './tracking/entity-image.js';
import type { EntityTracker } from './tracking/entity-tracker.js';

/** A place in a loaded world. */
export interface Placement {
  readonly world: GameWorld;
  readonly position: Vec3;
  readonly rotation: Rotation;
}

/** What every kind of entity has: a place, a size, and an image that the tracker shows to viewers. */
export abstract class GameEntity implements Entity {
  readonly id: number;
  readonly image: EntityImage;
  /** Changed only while the entity is out of the tracker. */
  world: GameWorld;
  position: Vec3;
  rotation: Rotation;
  onGround: boolean = false;
  /** An entity that has a client is shown the entities around it. */
  abstract readonly client: Client | undefined;
  abstract readonly width: number;
  abstract readonly height: number;

  constructor(
    tracker: EntityTracker,
    readonly type: EntityName,
    readonly uuid: string,
    { world, position, rotation }: Placement,
  ) {
    this.id = tracker.nextId();
    this.world = world;
    this.position = Object.freeze(position);
    this.rotation = Object.freeze(rotation);
    this.image = new EntityImage(this, tracker);
  }

  get headYaw(): number {
    return this.rotation.yaw;
  }

  get boundingBox(): Box {
    const { x, y, z } = this.position;
    const half = this.width / 2;
    return { min: { x: x - half, y, z: z - half }, max: { x: x + half, y: y + this.height, z: z + half } };
  }

  /** Moves it within its world, with no check and no event. Viewers see it at the end of the tick. */
  place(position: Vec3, rotation: Rotation, onGround: boolean): void {
    this.position = Object.freeze(position);
    this.rotation = Object.freeze(rotation);
    this.onGround = onGround;
    this.image.touch();
  }

  abstract teleport(position: Vec3, options?: TeleportOptions): Promise<boolean>;
  abstract setVelocity(velocity: Vec3): void;
}
