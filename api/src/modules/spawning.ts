import type { Disposable } from '../core/disposable.js';
import type { Vec3 } from '../core/geometry.js';
import type { SpawnableName, SpawnedEntity, SpawnOptions } from '../entity/index.js';
import { CancellableWorldEvent } from '../events/event-types.js';
import type { BiomeLike, World } from '../world/index.js';

/** Whole numbers from `min` to `max`, both included. An end that is left out is open. */
export interface SpawnRange {
  /** The least. */
  readonly min?: number;
  /** The most. */
  readonly max?: number;
}

/** Where and when a kind of entity appears by itself. All that is given must hold. */
export interface SpawnRule<T extends SpawnableName = SpawnableName> {
  /** Such as `zoo:foxes`. In its worlds, a rule takes the place of an earlier one of the same name. */
  readonly name: string;
  /** What appears. */
  readonly type: T;
  /** How many of this rule's entities may be within 64 blocks of a place before no more appear there. */
  readonly cap: number;
  /** The names of the worlds that it holds in. By default, all. */
  readonly worlds?: readonly string[];
  /** By default, all. */
  readonly biomes?: readonly BiomeLike[];
  /** From 0 to 15: the brighter of block light and sky light, which is 11 less at night. */
  readonly light?: SpawnRange;
  /** The time of day, from 0 to 23,999. With `min` above `max` it spans sunrise. */
  readonly time?: SpawnRange;
  /** How many appear together. One by default. */
  readonly group?: SpawnRange;
  /** Keeps it out of peaceful worlds. */
  readonly hostile?: boolean;
  /** What each one starts with, goals included. */
  readonly options?: Pick<SpawnOptions<T>, 'metadata' | 'equipment' | 'attributes' | 'data' | 'goals'>;
  /** A last test of a place, which is where the feet would be. */
  where?(world: World, position: Vec3): boolean;
}

/** The natural spawning of one world. */
export interface SpawnManager {
  /** The names of the rules that hold here. */
  readonly rules: readonly string[];
  /** What it has spawned and will remove once no player is near. */
  readonly entities: readonly SpawnedEntity[];
  /**
   * Tries a number of loaded places within `radius` blocks (up to 128), and returns what appeared. It works whatever
   * the world's `spawning` rule says, and however near players are.
   */
  checkSpawns(position: Vec3, radius: number): SpawnedEntity[];
  /** Keeps one of its entities from being removed for being far from players, and from counting towards caps. */
  release(entity: SpawnedEntity): void;
}

/** The service of the `spawning` module. Entities appear around players in worlds whose `spawning` rule is on. */
export abstract class Spawning {
  /** Adds a rule. When it is disposed or the plugin ends, its entities go too. */
  abstract addRule<T extends SpawnableName>(rule: SpawnRule<T>): Disposable;
  /** The manager of a world. */
  abstract managerOf(world: World): SpawnManager;
}

/** Fired before a spawn rule makes an entity. */
export class NaturalSpawnEvent extends CancellableWorldEvent {
  constructor(
    world: World,
    /** The name of the rule. */
    readonly rule: string,
    /** What would appear. */
    readonly type: SpawnableName,
    /** Where. */
    readonly position: Vec3,
  ) {
    super(world);
  }
}
