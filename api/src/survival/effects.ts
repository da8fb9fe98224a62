import type { Entity } from '../entity/index.js';
import { CancellableWorldEvent, WorldEvent } from '../events/event-types.js';
import type { EffectName } from '../generated/effect-names.js';

/** How an effect is given. */
export interface EffectOptions {
  /** How long it lasts: a whole number, or `Infinity`. 600 by default, and 1 for the instant effects. */
  readonly ticks?: number;
  /** From 1 to 256, as in "Speed II". 1 by default. */
  readonly level?: number;
  /** Whether the entity gives off particles. On by default. */
  readonly particles?: boolean;
}

/** An effect on an entity. `ticks` is what is left of it. */
export interface Effect extends Required<EffectOptions> {
  /** Which effect it is. */
  readonly name: EffectName;
}

/**
 * Potion effects on living entities. They outlast the plugin that gave them, and a player's are saved. Those that heal,
 * harm or feed need the `combat` module; the others work without it.
 */
export abstract class Effects {
  /**
   * Gives an effect, in place of a weaker or shorter one. False if it did not take: the entity is not alive, has a
   * stronger one, or a listener cancelled it.
   *
   * @example
   * ```ts
   * effects.give(player, 'speed', { level: 2, ticks: 200 });
   * ```
   */
  abstract give(entity: Entity, name: EffectName, options?: EffectOptions): boolean;
  /** Ends one effect, or all of them, and says whether there was any. */
  abstract clear(entity: Entity, name?: EffectName): boolean;
  /** One effect of an entity, if it has it. */
  abstract get(entity: Entity, name: EffectName): Effect | undefined;
  /** All the effects of an entity. */
  abstract list(entity: Entity): Effect[];
}

/** Fired before an entity is given an effect. */
export class EntityEffectEvent extends CancellableWorldEvent {
  constructor(
    /** Who gets it. */
    readonly entity: Entity,
    /** What they get. */
    readonly effect: Effect,
  ) {
    super(entity.world);
  }
}

/** Fired when an effect has begun, been replaced or ended. */
export class EntityEffectChangeEvent extends WorldEvent {
  constructor(
    /** Whose effect it is. */
    readonly entity: Entity,
    /** Which effect it is. */
    readonly name: EffectName,
    /** What they have now, or `undefined` if it has ended. */
    readonly effect: Effect | undefined,
  ) {
    super(entity.world);
  }
}
