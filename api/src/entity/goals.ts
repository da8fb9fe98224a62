import type { EntityName } from '../blocks/index.js';
import type { Vec3 } from '../core/geometry.js';
import type { Entity } from './entity.js';
import type { SpawnedEntity } from './spawned-entity.js';

/** What the goals that have a target share. */
export interface TargetedGoal {
  /** One entity, or the nearest of a type. By default the nearest player who is no spectator and is shown the entity. */
  readonly target?: Entity | EntityName;
  /** How far away a target is noticed, up to 64 blocks. 16 by default, and 8 for `look`. */
  readonly range?: number;
}

/** Strolls to a spot nearby now and then. */
export interface WanderGoal {
  /** Names the goal. */
  readonly type: 'wander';
  /** How far one stroll goes, up to 32 blocks. 8 by default. */
  readonly range?: number;
  /** Keeps it within `range` of this point. */
  readonly around?: Vec3;
  /** A multiple of its usual pace. */
  readonly speed?: number;
  /** About how many ticks it rests between strolls. 100 by default. */
  readonly pause?: number;
}

/** Faces its target. */
export interface LookGoal extends TargetedGoal {
  /** Names the goal. */
  readonly type: 'look';
}

/** Walks after its target. */
export interface FollowGoal extends TargetedGoal {
  /** Names the goal. */
  readonly type: 'follow';
  /** How near is near enough. 2 blocks by default. */
  readonly distance?: number;
  /** A multiple of its usual pace. */
  readonly speed?: number;
}

/** Walks up to its target and fires an {@link EntityAttackEvent} for each blow. It spares players in creative mode. */
export interface AttackGoal extends TargetedGoal {
  /** Names the goal. */
  readonly type: 'attack';
  /** The ticks between blows. 20 by default. */
  readonly cooldown?: number;
  /** A multiple of its usual pace. */
  readonly speed?: number;
}

/** How a {@link CustomGoal} moves its entity. */
export interface Steering {
  /** The entity whose goal it is. */
  readonly entity: SpawnedEntity;
  /** Whether it is on its way somewhere, or waits for a path. */
  readonly walking: boolean;
  /** Walks there by a path, or as near as it can get, at a multiple of its usual pace. It may be called every tick. */
  walkTo(position: Vec3, speed?: number): void;
  /** Stops walking. */
  stop(): void;
  /** Turns its head to a point for this tick, unless an earlier goal has. */
  lookAt(point: Vec3): void;
}

/** A plugin's own goal. It ends with the plugin, and is not saved. */
export interface CustomGoal {
  /** Names the goal. */
  readonly type: 'custom';
  /** Called each tick in which no earlier goal is in charge. Returns true to be in charge, which keeps later goals out. */
  tick(steering: Steering): boolean;
}

/** Something an entity tries to do. Of a list, the first that has work is in charge; `look` never keeps others out. */
export type Goal = WanderGoal | LookGoal | FollowGoal | AttackGoal | CustomGoal;
