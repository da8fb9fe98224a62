import type { EquipmentSlot, ItemStack, Vec3 } from '@froglight/api';
import type { Update } from '../../client/updates.js';
import type { AttributeState, Move, SpawnDetails } from '../../client/updates/entities.js';
import type { GameEntity } from '../game-entity.js';
import { passengersUpdate } from '../parts/riding.js';
import type { Area } from './area.js';
import type { Audience } from './audience.js';
import type { EntityTracker } from './entity-tracker.js';
import { Trail } from './trail.js';

type Equipment = Partial<Record<EquipmentSlot, ItemStack | undefined>>;

type Stance = Pick<GameEntity, 'position' | 'rotation' | 'headYaw' | 'onGround'>;

const UNITS_PER_BLOCK = 4096;
const LONGEST_STEP = 32_767;
const STILL: Vec3 = { x: 0, y: 0, z: 0 };

/** The client adds steps to a position rounded like this, so rounding errors never add up. */
function units(coordinate: number): number {
  return Math.round(coordinate * UNITS_PER_BLOCK);
}

/** Clients get angles in 256ths of a turn. */
function sameAngle(a: number, b: number): boolean {
  return Math.floor((a * 256) / 360) === Math.floor((b * 256) / 360);
}

/**
 * An entity as its viewers know it, and what they have yet to be told. All viewers know the same, so there is one image
 * however many they are, and its updates are made once and shared.
 */
export class EntityImage {
  /** Where the tracker files it. Absent while it is in no world. */
  area: Area | undefined;
  /** Whether the tracker will look at it at the end of the tick. */
  touched: boolean = false;
  /** The tick of its last move, and that move's index in its area's batch. */
  movedAt: number = -1;
  moveIndex: number = 0;
  /** Absent while everybody may see it. */
  audience: Audience | undefined;
  /** What a viewer is told after it has left their sight. */
  farewell: Update | undefined;
  #details: (() => SpawnDetails) | undefined;
  #attributes: Map<string, AttributeState> | undefined;
  #changedAttributes: Map<string, AttributeState> | undefined;
  /** The bits of `shared_flags` that potion effects add to the entity's own. */
  effectFlags: number = 0;
  #ownFlags = 0;
  #trail: Trail | undefined;

  #position: Vec3 = STILL;
  #yaw = 0;
  #pitch = 0;
  #headYaw = 0;
  #onGround = false;
  #resync = false;
  /** What the next move shows, if that is not where the entity is. */
  #earlier: Stance | undefined;
  readonly #fields: Record<string, unknown> = {};
  readonly #equipment: Equipment = {};
  #changedFields: Record<string, unknown> | undefined;
  #changedEquipment: Equipment | undefined;
  #effects: Update[] | undefined;
  #spawn: Update | undefined;
  #looks: readonly Update[] | undefined;

  constructor(
    private readonly entity: GameEntity,
    private readonly tracker: EntityTracker,
  ) {}

  isShownTo(viewer: GameEntity): boolean {
    return !this.audience || this.audience.includes(viewer);
  }

  /** Sets where the spawn update gets what only some entities have. */
  spawnWith(details: () => SpawnDetails): void {
    this.#details = details;
  }

  /** Those details have changed. Only later viewers get them, unless the entity is shown anew. */
  detailsChanged(): void {
    this.#spawn = undefined;
  }

  /** Takes it from its viewers and shows it again, for what a client reads only once. */
  showAnew(): void {
    if (!this.area) return;
    this.tracker.remove(this.entity);
    this.tracker.add(this.entity);
  }

  /** Tells its viewers and its own client, without waiting for the end of the tick. */
  tellNow(update: Update): void {
    if (!this.area) return;
    this.tracker.sendToViewers(this.entity, update);
    this.entity.client?.send(update);
  }

  touch(): void {
    if (this.touched || !this.area) return;
    this.touched = true;
    this.tracker.review(this.entity);
  }

  /** Sets a field of the entity's metadata, named as in the newest game version. `again` sends even the same value. */
  setField(name: string, value: unknown, again: boolean = false): void {
    if (name === 'shared_flags') {
      this.#ownFlags = Number(value ?? 0);
      value = this.#ownFlags | this.effectFlags;
    }
    if (!again && this.#fields[name] === value && name in this.#fields) return;
    this.#fields[name] = value;
    (this.#changedFields ??= {})[name] = value;
    this.#looks = undefined;
    this.touch();
  }

  setEffectFlags(flags: number): void {
    this.effectFlags = flags;
    this.setField('shared_flags', this.#ownFlags);
  }

  /** Where viewers have been told it is since then, newest first. */
  shownSince(time: number): Vec3[] {
    return this.area ? [this.#position, ...(this.#trail?.since(time) ?? [])] : [];
  }

  setEquipment(slot: EquipmentSlot, item: ItemStack | undefined): void {
    if (this.#equipment[slot] === item) return;
    if (item) this.#equipment[slot] = item;
    else delete this.#equipment[slot];
    (this.#changedEquipment ??= {})[slot] = item;
    this.tracker.onEquipment?.(this.entity, slot);
    this.#looks = undefined;
    this.touch();
  }

  /** Only for a living entity: a client disconnects over the attributes of any other. */
  setAttribute(state: AttributeState): void {
    (this.#attributes ??= new Map()).set(state.name, state);
    (this.#changedAttributes ??= new Map()).set(state.name, state);
    this.#looks = undefined;
    this.touch();
  }

  /** Shows viewers something that leaves no trace, such as a swing. One object counts once a tick. */
  play(effect: Update): void {
    if (!this.area || this.#effects?.includes(effect)) return;
    (this.#effects ??= []).push(effect);
    this.touch();
  }

  /**
   * Called before a client's step. Steps that arrive about when ticks begin would fall two into one tick and none into
   * the next, which viewers see as a stutter. So the second waits for the next tick, as it would have a moment later.
   */
  beforeStep(): void {
    const { position, rotation, headYaw, onGround } = this.entity;
    const waits = position !== this.#position && !this.#resync && this.tracker.isTickNear();
    this.#earlier = waits ? { position, rotation, headYaw, onGround } : undefined;
  }

  /** Makes the next move a whole position instead of a step. */
  resync(): void {
    this.#resync = true;
    this.#earlier = undefined;
    this.touch();
  }

  /** Brings the image up to date while nobody sees it. */
  reset(): void {
    this.#trail = this.#earlier = undefined;
    this.#capture(this.entity);
    this.#changedFields = this.#changedEquipment = this.#changedAttributes = this.#effects = undefined;
  }

  /** Shows the entity to a new viewer, at the position that the next step starts from. */
  showTo(viewer: { send(update: Update): void }): void {
    viewer.send((this.#spawn ??= this.#makeSpawn()));
    this.#looks ??= this.#makeLooks();
    for (const update of this.#looks) viewer.send(update);
    // Either of a vehicle and its passenger may come into sight last.
    const { vehicle, passengers } = this.entity;
    if (passengers.length > 0) viewer.send(passengersUpdate(this.entity));
    if (vehicle) viewer.send(passengersUpdate(vehicle));
  }

  /** The move since the last call, if a viewer could tell. */
  takeMove(): Move | undefined {
    const stance = this.#earlier ?? this.entity;
    if (this.#earlier) this.touch();
    this.#earlier = undefined;
    const { position, rotation, headYaw, onGround } = stance;
    const { x, y, z } = position;
    const { yaw, pitch } = rotation;
    const dx = units(x) - units(this.#position.x);
    const dy = units(y) - units(this.#position.y);
    const dz = units(z) - units(this.#position.z);
    const absolute = this.#resync || Math.max(Math.abs(dx), Math.abs(dy), Math.abs(dz)) > LONGEST_STEP;
    const moved = absolute || dx !== 0 || dy !== 0 || dz !== 0 || onGround !== this.#onGround;
    const turned =
      absolute || !sameAngle(yaw, this.#yaw) || !sameAngle(pitch, this.#pitch) || !sameAngle(headYaw, this.#headYaw);
    if (!moved && !turned) return undefined;
    const { trailTime } = this.tracker;
    if (moved && trailTime !== undefined) (this.#trail ??= new Trail()).leave(this.#position, trailTime);
    this.#capture(stance);
    return { entityId: this.entity.id, x, y, z, dx, dy, dz, absolute, yaw, pitch, headYaw, moved, turned, onGround };
  }

  /** A move that puts a viewer right, whatever steps it missed. */
  absoluteMove(): Move {
    const { x, y, z } = this.#position;
    return {
      entityId: this.entity.id,
      x,
      y,
      z,
      dx: 0,
      dy: 0,
      dz: 0,
      absolute: true,
      yaw: this.#yaw,
      pitch: this.#pitch,
      headYaw: this.#headYaw,
      moved: true,
      turned: true,
      onGround: this.#onGround,
    };
  }

  /** What changed since the last call, movement aside. */
  takeChanges(): readonly Update[] | undefined {
    if (!this.#changedFields && !this.#changedEquipment && !this.#changedAttributes && !this.#effects) return undefined;
    const { id: entityId, type: entityType } = this.entity;
    const updates: Update[] = [];
    if (this.#changedFields) updates.push({ type: 'metadata', entityId, entityType, fields: this.#changedFields });
    if (this.#changedEquipment) updates.push({ type: 'equipment', entityId, items: this.#changedEquipment });
    if (this.#changedAttributes)
      updates.push({ type: 'attributes', entityId, attributes: [...this.#changedAttributes.values()] });
    if (this.#effects) updates.push(...this.#effects);
    this.#changedFields = this.#changedEquipment = this.#changedAttributes = this.#effects = undefined;
    return updates;
  }

  #capture({ position, rotation, headYaw, onGround }: Stance): void {
    this.#position = position;
    this.#yaw = rotation.yaw;
    this.#pitch = rotation.pitch;
    this.#headYaw = headYaw;
    this.#onGround = onGround;
    this.#resync = false;
    this.#spawn = undefined;
  }

  #makeSpawn(): Update {
    return {
      type: 'spawnEntity',
      entityId: this.entity.id,
      uuid: this.entity.uuid,
      entityType: this.entity.type,
      position: this.#position,
      rotation: { yaw: this.#yaw, pitch: this.#pitch },
      headYaw: this.#headYaw,
      velocity: STILL,
      ...this.#details?.(),
    };
  }

  #makeLooks(): Update[] {
    const { id: entityId, type: entityType } = this.entity;
    const updates: Update[] = [];
    if (Object.keys(this.#fields).length > 0) {
      updates.push({ type: 'metadata', entityId, entityType, fields: { ...this.#fields } });
    }
    if (Object.keys(this.#equipment).length > 0) {
      updates.push({ type: 'equipment', entityId, items: { ...this.#equipment } });
    }
    if (this.#attributes) updates.push({ type: 'attributes', entityId, attributes: [...this.#attributes.values()] });
    return updates;
  }
}
