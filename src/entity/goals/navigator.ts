import type { Vec3 } from '@froglight/api';
import { distanceSquared } from '../lookup/entity-grid.js';
import { FLUID_DRAG, GROUND_DRAG } from '../physics/body.js';
import type { Spawned } from '../spawned/spawned.js';
import { PathSearch } from './path-search.js';
import type { Pathfinding } from './pathfinding.js';

/** Blocks a tick for each unit of `movement_speed`. */
const PACE = 0.5;
const AIR_CONTROL = 0.03;
/** The least ticks between searches: for a destination that moves, and for one that could not be reached. */
const REPLAN_TICKS = 10;
const RETRY_TICKS = 40;
/** How far a destination moves before the path to it is out of date, in blocks. */
const DRIFT = 1;
const ARRIVED = 0.25;
const DEGREES = 180 / Math.PI;

/** Finds an entity paths, and walks it along them. */
export class Navigator {
  #search: PathSearch | undefined;
  /** The next point is the last. */
  #path: Vec3[] = [];
  #destination: Vec3 | undefined;
  #speed = 1;
  #sinceSearch = Infinity;
  #sincePoint = 0;

  constructor(
    private readonly entity: Spawned,
    private readonly pathfinding: Pathfinding,
  ) {}

  get walking(): boolean {
    return this.#search !== undefined || this.#path.length > 0;
  }

  walkTo(destination: Vec3, speed: number): void {
    const { entity } = this;
    this.#speed = speed;
    if (this.#search) return;
    if (this.#destination) {
      const drifted = distanceSquared(destination, this.#destination) > (this.walking ? DRIFT : ARRIVED) ** 2;
      if (drifted ? this.#sinceSearch < REPLAN_TICKS : this.walking || this.#sinceSearch < RETRY_TICKS) return;
    }
    if (distanceSquared(destination, entity.position) <= ARRIVED ** 2) return this.stop();
    const { width, height } = entity;
    this.#destination = destination;
    this.#search = new PathSearch(entity.world, { width, height }, entity.position, destination);
    this.pathfinding.waiting.add(this.#search);
  }

  stop(): void {
    if (this.#search) this.pathfinding.waiting.delete(this.#search);
    this.#search = this.#destination = undefined;
    this.#path.length = 0;
  }

  /** Pushes the body towards the next point of the path. */
  steer(): void {
    this.#sinceSearch++;
    if (this.#search?.result) {
      this.#path = this.#search.result;
      this.#search = undefined;
      this.#sinceSearch = this.#sincePoint = 0;
    }
    if (this.#path.length === 0) return;
    const { entity } = this;
    const { body, position, attributes } = entity;
    const point = this.#path[this.#path.length - 1];
    const pace = attributes.get('movement_speed') * PACE * this.#speed;
    const [dx, dz] = [point.x - position.x, point.z - position.z];
    const distance = Math.sqrt(dx * dx + dz * dz);
    if (distance <= Math.max(ARRIVED, pace, entity.width / 2 - ARRIVED)) {
      this.#path.pop();
      this.#sincePoint = 0;
      return this.steer();
    }
    // Something that the search did not know of is in the way.
    if (++this.#sincePoint > RETRY_TICKS + 3 / pace) return void (this.#path.length = 0);

    const airborne = Math.min(AIR_CONTROL, pace * 0.25);
    const push = body.wet ? pace * 0.5 * (1 - FLUID_DRAG) : entity.onGround ? pace * (1 - GROUND_DRAG) : airborne;
    body.x += (dx / distance) * push;
    body.z += (dz / distance) * push;
    if (!body.falls) body.y = Math.max(-pace, Math.min(pace, point.y - position.y));
    else if (body.blocked && (body.wet || (entity.onGround && point.y > position.y)))
      body.y = attributes.get('jump_strength') + 0.08;
    body.facing = { yaw: Math.atan2(-dx, dz) * DEGREES, pitch: 0 };
    body.resting = false;
  }
}
