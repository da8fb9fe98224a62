import type { Vec3 } from '../core/geometry.js';
import type { Entity, Player, SpawnedEntity } from '../entity/index.js';
import { CancellableWorldEvent } from '../events/event-types.js';
import type { ItemStack } from '../items/index.js';
import type { DamageCause, DamageSource, Hunger } from '../survival/index.js';
import type { TextLike } from '../text/index.js';

/** The service of the `combat` module: harm and healing by the game's rules. {@link Vitals} has the bare numbers. */
export abstract class Combat {
  /**
   * Harms a living entity by so many half hearts before armour, and says whether it was hit. The cause is `generic` by
   * default. It is not hit if a listener, its game mode, the world's rules or a blow a moment ago protects it.
   *
   * @example
   * ```ts
   * combat.damage(player, 6, { cause: 'magic', attacker: wizard });
   * ```
   */
  abstract damage(entity: Entity, amount: number, source?: Partial<DamageSource>): boolean;
  /** Gives back so many half hearts, by default all. False if nothing was healed. */
  abstract heal(entity: Entity, amount?: number): boolean;
  /** Kills whatever the armour and game mode, with a death event but no damage event. False if it did not die. */
  abstract kill(entity: Entity, source?: Partial<DamageSource>): boolean;
}

/** Fired before a living entity is harmed. Cancelling it prevents the harm, the knockback and the red flash. */
export class EntityDamageEvent extends CancellableWorldEvent {
  /** What kind of harm it is. */
  readonly cause: DamageCause;
  /** Who struck or shot. */
  readonly attacker: Entity | undefined;
  /** What they shot or threw. */
  readonly projectile: Entity | undefined;
  /** Whether it is a critical hit, which `amount` already includes. */
  readonly critical: boolean;

  constructor(
    /** Who is harmed. */
    readonly entity: Player | SpawnedEntity,
    source: DamageSource,
    /** In half hearts, before armour, enchantments and effects lessen it. A listener may change it. */
    public amount: number,
    /** The velocity that the entity is thrown with. A listener may change or remove it. */
    public knockback: Vec3 | undefined,
  ) {
    super(entity.world);
    this.cause = source.cause;
    this.attacker = source.attacker;
    this.projectile = source.projectile;
    this.critical = source.critical ?? false;
  }
}

/** What heals an entity: being well `fed`, an `effect`, a `peaceful` world, or a `plugin` through {@link Combat.heal}. */
export type HealCause = 'fed' | 'effect' | 'peaceful' | 'plugin';

/** Fired before a living entity is healed. */
export class EntityHealEvent extends CancellableWorldEvent {
  constructor(
    /** Who is healed. */
    readonly entity: Player | SpawnedEntity,
    /** What heals them. */
    readonly cause: HealCause,
    /** In half hearts. A listener may change it. */
    public amount: number,
  ) {
    super(entity.world);
  }
}

/** Fired before a player dies. Cancelling it leaves them the health that they had before the blow. */
export class PlayerDeathEvent extends CancellableWorldEvent {
  constructor(
    /** Who dies. */
    readonly player: Player,
    /** What kind of harm killed them. */
    readonly cause: DamageCause,
    /** Who killed them, or hit them in the five seconds before. */
    readonly killer: Entity | undefined,
    /** What everybody is told, or `undefined` for nothing. */
    public message: TextLike | undefined,
    /** What falls to the ground: all that they carry. A listener may change or replace the list. */
    public drops: ItemStack[],
    /** Leaves their inventory as it is, and drops nothing. */
    public keepInventory: boolean,
  ) {
    super(player.world);
  }
}

/** Fired before a living entity that is not a player dies. Cancelling it leaves it the health that it had before the blow. */
export class EntityDeathEvent extends CancellableWorldEvent {
  constructor(
    /** What dies. */
    readonly entity: SpawnedEntity,
    /** What kind of harm killed it. */
    readonly cause: DamageCause,
    /** Who killed it, or hit it in the five seconds before. */
    readonly killer: Entity | undefined,
    /** What falls to the ground. A listener may change or replace the list. */
    public drops: ItemStack[],
  ) {
    super(entity.world);
  }
}

/** Fired before effort makes a player hungrier. Cancel it where nobody should go hungry. */
export class PlayerHungerEvent extends CancellableWorldEvent {
  constructor(
    /** Who gets hungrier. */
    readonly player: Player,
    /** What they will be left with. */
    readonly hunger: Hunger,
  ) {
    super(player.world);
  }
}
