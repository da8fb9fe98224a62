import type { Disposable, Steering, Vec3 } from '@froglight/api';
import { checkNumber } from '../../world/checks.js';
import { checkedVector } from '../coordinates.js';
import type { Spawned } from '../spawned/spawned.js';
import { Navigator } from './navigator.js';
import type { Pathfinding } from './pathfinding.js';

export const MAX_SPEED = 10;

/** A goal of one entity, with its state. */
export interface Pursuit {
  /** What makes it again, as JSON. A plugin's own goal has none. */
  readonly stored?: object;
  /** Ties a plugin's own goal to its plugin. */
  ownership?: Disposable;
  /** Returns whether it is in charge for this tick. */
  tick(mind: Mind): boolean;
}

/** Runs an entity's goals. It is also what they steer with. */
export class Mind implements Steering {
  pursuits: readonly Pursuit[] = [];
  readonly #navigator: Navigator;
  #asking: Pursuit | undefined;
  /** The goal that asked for the walk under way. */
  #walker: Pursuit | undefined;
  #gaze: Vec3 | undefined;

  constructor(
    readonly entity: Spawned,
    pathfinding: Pathfinding,
  ) {
    this.#navigator = new Navigator(entity, pathfinding);
  }

  /** Each goal knows only of its own walk. */
  get walking(): boolean {
    return this.#navigator.walking && this.#walker === this.#asking;
  }

  walkTo(position: Vec3, speed: number = 1): void {
    const destination = checkedVector('A destination', position);
    if (this.#walker !== this.#asking) this.#navigator.stop();
    this.#walker = this.#asking;
    this.#navigator.walkTo(destination, checkNumber('A speed', speed, 0.01, MAX_SPEED));
  }

  stop(): void {
    this.#navigator.stop();
  }

  lookAt(point: Vec3): void {
    this.#gaze ??= checkedVector('A point to look at', point);
  }

  think(): void {
    const { entity } = this;
    let inCharge: Pursuit | undefined;
    this.#gaze = undefined;
    for (const pursuit of this.pursuits) {
      this.#asking = pursuit;
      if (!pursuit.tick(this)) continue;
      inCharge = pursuit;
      break;
    }
    if (entity.mind !== this || entity.removed) return this.stop();
    if (this.#walker !== inCharge || entity.vehicle) this.stop();
    this.#navigator.steer();
    if (this.#gaze) this.#face(this.#gaze);
  }

  drop(pursuit: Pursuit): void {
    this.pursuits = this.pursuits.filter((each) => each !== pursuit);
    this.#asking = this.#walker = undefined;
    this.stop();
    if (this.pursuits.length === 0 && this.entity.mind === this) this.entity.mind = undefined;
  }

  end(): void {
    for (const { ownership } of this.pursuits) ownership?.dispose();
    this.stop();
  }

  #face(point: Vec3): void {
    const { entity } = this;
    const rotation = entity.rotationTowards(point);
    if (!entity.body.resting) entity.body.facing = rotation;
    else if (rotation.yaw !== entity.rotation.yaw || rotation.pitch !== entity.rotation.pitch) {
      entity.place(entity.position, rotation, entity.onGround);
    }
  }
}
