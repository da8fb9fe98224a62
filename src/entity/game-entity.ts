import type { Box, Disposable, Entity, EntityName, Rotation, Team, TeleportOptions, Vec3 } from '@froglight/api';
import type { Client } from '../client/client.js';
import type { AttributeState } from '../client/updates/entities.js';
import { shown } from '../world/checks.js';
import type { GameWorld } from '../world/game-world.js';
import { directionOf } from './coordinates.js';
import type { Cell } from './lookup/entity-grid.js';
import { EntityAttributes } from './parts/entity-attributes.js';
import { carryPassengers, dismount, mount } from './parts/riding.js';
import { checkedTag, MOST_TAGS } from './parts/tags.js';
import { EntityImage } from './tracking/entity-image.js';
import type { EntityTracker } from './tracking/entity-tracker.js';

const NOBODY: readonly GameEntity[] = Object.freeze([]);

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
  /** Where the spatial index files it. */
  cell: Cell | undefined;
  vehicle: GameEntity | undefined;
  passengers: readonly GameEntity[] = NOBODY;
  /** Its `scale` attribute. */
  scale: number = 1;
  /** Kept by the hud's teams. */
  team: Team | undefined;
  /** They end with the entity. */
  ties: Set<Disposable> | undefined;
  #attributes: EntityAttributes | undefined;
  abstract readonly removed: boolean;
  /** Whether it has died, and is only a body. */
  abstract readonly dead: boolean;
  abstract readonly eyePosition: Vec3;
  /** An entity that has a client is shown the entities around it. */
  abstract readonly client: Client | undefined;
  abstract tags: readonly string[];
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

  get attributes(): EntityAttributes {
    return (this.#attributes ??= new EntityAttributes(this));
  }

  get changedAttributes(): readonly AttributeState[] {
    return this.#attributes?.states ?? [];
  }

  get headYaw(): number {
    return this.rotation.yaw;
  }

  get direction(): Vec3 {
    return directionOf(this.rotation);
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
    if (this.cell && !this.cell.holds(position)) this.cell.grid.refile(this);
    if (this.passengers.length > 0) carryPassengers(this);
  }

  addPassenger(passenger: Entity): void {
    mount(this, entityOf(passenger));
  }

  dismount(): void {
    dismount(this);
  }

  addTag(tag: string): boolean {
    const { tags } = this;
    if (tags.includes(checkedTag(tag)) || tags.length >= MOST_TAGS) return false;
    this.tags = Object.freeze([...tags, tag]);
    return true;
  }

  removeTag(tag: string): boolean {
    const { tags } = this;
    if (!tags.includes(tag)) return false;
    this.tags = Object.freeze(tags.filter((each) => each !== tag));
    return true;
  }

  /** Called by its attributes. */
  attributeChanged({ name }: AttributeState): void {
    if (name !== 'scale') return;
    this.scale = this.attributes.get('scale');
    this.cell?.grid.resized(this);
  }

  /** Its vehicle has moved. */
  abstract carryTo(position: Vec3): void;
  /** It has got off its vehicle. */
  abstract alight(position: Vec3): void;
  abstract teleport(position: Vec3, options?: TeleportOptions): Promise<boolean>;
  abstract setVelocity(velocity: Vec3): void;
}

/** Throws for anything but an entity or a player. */
export function entityOf(entity: Entity): GameEntity {
  if (entity instanceof GameEntity) return entity;
  throw new TypeError(`Expected an entity or a player, not ${shown(entity)}.`);
}
