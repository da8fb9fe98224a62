import type { AttributeName, Rotation, Vec3 } from '@froglight/api';
import { FLUID, IS_FULL_CUBE } from '../../data/block-facts.js';
import { isInBounds } from '../coordinates.js';
import type { GameEntity } from '../game-entity.js';
import type { Spawned } from '../spawned/spawned.js';
import { slide } from './block-collision.js';
import type { Bounds } from './block-collision.js';

/** Speeds are in blocks a tick, and a drag is the share of speed that is left after one. */
const MAX_SPEED = 10;
const STANDSTILL = 0.003;
export const GROUND_DRAG = 0.546;
export const FLUID_DRAG = 0.8;
const WALKER_AIR_DRAG = 0.91;
const AIR_DRAG = 0.98;
const BUOYANCY = 0.015;
/** A body of no size would slip between two blocks. */
const LEAST_SIZE = 0.01;

const limited = (speed: number): number => Math.max(-MAX_SPEED, Math.min(MAX_SPEED, speed));
const settled = (speed: number): number => (Math.abs(speed) < STANDSTILL ? 0 : speed);

/** How a spawned entity falls, floats, slides and is stopped by blocks. */
export class Body {
  x: number = 0;
  y: number = 0;
  z: number = 0;
  falls: boolean = true;
  /** Nothing will move it until it is woken. */
  resting: boolean = false;
  /** As of its last move: whether a block stopped it sideways, and whether its feet are in a fluid. */
  blocked: boolean = false;
  wet: boolean = false;
  /** How far it has fallen. Whoever deals with its landing resets this. */
  fallen: number = 0;
  /** Where it is to look after its next move. */
  facing: Rotation | undefined;
  /** The block that it is stuck in, if it is an arrow. */
  stuckIn: Vec3 | undefined;
  /** The ids of the entities that it flies through, if it is a projectile. */
  passing: Set<number> | undefined;
  /** The speed of a throw that the check of its driver's moves has yet to hear of. */
  thrownAt: number = 0;
  #gravity: number;
  #stepHeight: number;

  constructor(private readonly entity: Spawned) {
    this.#gravity = entity.kind.living ? 0.08 : entity.kind.gravity;
    this.#stepHeight = entity.kind.living ? 0.6 : 0;
  }

  get velocity(): Vec3 {
    return { x: this.x, y: this.y, z: this.z };
  }

  /** The player whose client moves it. */
  get driver(): GameEntity | undefined {
    const { kind, passengers } = this.entity;
    return kind.boat && passengers[0]?.client ? passengers[0] : undefined;
  }

  readAttribute(name: AttributeName): void {
    if (name === 'gravity') this.#gravity = this.entity.attributes.get(name);
    else if (name === 'step_height') this.#stepHeight = this.entity.attributes.get(name);
    this.entity.wake();
  }

  setFalls(falls: boolean): void {
    if (falls === this.falls) return;
    this.falls = falls;
    if (this.entity.kind.motion !== 'still') this.entity.image.setField('no_gravity', !falls);
    this.entity.wake();
  }

  launch({ x, y, z }: Vec3): void {
    [this.x, this.y, this.z] = [limited(x), limited(y), limited(z)];
    if (this.driver) this.thrownAt = Math.hypot(this.x, this.y, this.z);
    this.comeLoose();
    this.showVelocity();
    this.entity.wake();
  }

  comeLoose(): void {
    if (this.stuckIn) this.entity.image.setField('in_ground', false);
    this.stuckIn = undefined;
  }

  /** Clients move items and projectiles themselves, so they must hear of each sudden change. */
  showVelocity(): void {
    const { image, id: entityId } = this.entity;
    image.detailsChanged();
    image.play({ type: 'velocity', entityId, velocity: this.velocity });
  }

  /** One tick of everything but a projectile. */
  move(): void {
    const { entity } = this;
    const { world, position, height, kind } = entity;
    const [blockX, blockZ] = [Math.floor(position.x), Math.floor(position.z)];
    const wasMoving = this.x !== 0 || this.y !== 0 || this.z !== 0;
    const middle = world.stateAt(blockX, Math.floor(position.y + height * 0.6), blockZ);
    this.wet = FLUID[world.stateAt(blockX, Math.floor(position.y), blockZ)] !== 0;
    if (this.falls && !this.wet) this.y = limited(this.y - this.#gravity);
    else if (this.falls && FLUID[middle] && !kind.aquatic) this.y += BUOYANCY;
    // An item over which a block was built comes out on top.
    if (entity.type === 'item' && this.falls && IS_FULL_CUBE[middle]) this.#rise(blockX, blockZ);

    const pulled = this.y;
    const moved = (this.x !== 0 || this.y !== 0 || this.z !== 0) && this.#travel();
    const sunk = position.y - entity.position.y;
    this.fallen = this.wet || !this.falls || sunk < 0 ? 0 : this.fallen + sunk;
    if (!moved && this.facing) entity.place(position, this.facing, entity.onGround);
    this.facing = undefined;
    const airDrag = kind.living ? WALKER_AIR_DRAG : AIR_DRAG;
    const drag = this.wet ? FLUID_DRAG : entity.onGround ? GROUND_DRAG : airDrag;
    this.x = settled(this.x * drag);
    this.z = settled(this.z * drag);
    this.y *= this.wet ? FLUID_DRAG : this.falls ? AIR_DRAG : airDrag;
    if (this.wet || !this.falls || this.#gravity === 0) this.y = settled(this.y);
    const held = pulled !== 0 || this.wet || !this.falls || this.#gravity === 0;
    this.resting = !moved && held && this.x === 0 && this.y === 0 && this.z === 0;
    if (!kind.living && wasMoving && this.x === 0 && this.y === 0 && this.z === 0) this.showVelocity();
  }

  #rise(blockX: number, blockZ: number): void {
    const { world, position } = this.entity;
    if (!IS_FULL_CUBE[world.stateAt(blockX, Math.floor(position.y) + 1, blockZ)]) this.y = 0.15;
  }

  /** Goes as far as blocks allow, and says whether that was anywhere. */
  #travel(): boolean {
    const { entity } = this;
    const { world, position: from } = entity;
    const half = Math.max(entity.width, LEAST_SIZE) / 2;
    const top = from.y + Math.max(entity.height, LEAST_SIZE);
    let bounds: Bounds = [from.x - half, from.y, from.z - half, from.x + half, top, from.z + half];
    const rise = slide(world, bounds, 1, this.y);
    const onGround = this.y < 0 && rise > this.y;
    if (rise !== this.y) this.y = 0;
    const start: Bounds = [...bounds];
    let dx = slide(world, bounds, 0, this.x);
    let dz = slide(world, bounds, 2, this.z);
    if (onGround && this.#stepHeight > 0 && (dx !== this.x || dz !== this.z)) {
      const lift = slide(world, start, 1, this.#stepHeight);
      const [stepX, stepZ] = [slide(world, start, 0, this.x), slide(world, start, 2, this.z)];
      slide(world, start, 1, -lift);
      if (stepX ** 2 + stepZ ** 2 > dx ** 2 + dz ** 2) [dx, dz, bounds] = [stepX, stepZ, start];
    }
    // Rounding keeps the feet exactly on a block after any number of falls.
    let to = { x: from.x + dx, y: onGround ? Math.round(bounds[1] * 1e6) / 1e6 : bounds[1], z: from.z + dz };
    if (!this.#mayEnter(to)) [dx, dz, to] = [0, 0, { ...from, y: isInBounds(to) ? to.y : from.y }];
    this.blocked = dx !== this.x || dz !== this.z;
    if (dx !== this.x) this.x = 0;
    if (dz !== this.z) this.z = 0;
    if (dx === 0 && dz === 0 && to.y === from.y && onGround === entity.onGround) return false;
    entity.place(to, this.facing ?? entity.rotation, onGround);
    return true;
  }

  /** A chunk that is not loaded is a wall. */
  #mayEnter(position: Vec3): boolean {
    const { cell, world } = this.entity;
    if (!isInBounds(position)) return false;
    return cell!.holds(position) || world.isChunkLoaded(Math.floor(position.x / 16), Math.floor(position.z / 16));
  }
}
