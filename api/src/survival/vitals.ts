import type { Disposable } from '../core/disposable.js';
import type { Entity, Player } from '../entity/index.js';
import type { EquipmentSlot } from '../items/index.js';
import type { TextLike } from '../text/index.js';

/** Every {@link DamageCause}. */
export const DAMAGE_CAUSES = [
  'player_attack',
  'mob_attack',
  'arrow',
  'trident',
  'thrown',
  'fall',
  'out_of_world',
  'starve',
  'drown',
  'lava',
  'in_fire',
  'explosion',
  'magic',
  'wither',
  'generic',
  'generic_kill',
] as const;
Object.freeze(DAMAGE_CAUSES);

/** What harms an entity, named as the game names its damage types. `generic_kill` is `/kill`, and `magic` is poison too. */
export type DamageCause = (typeof DAMAGE_CAUSES)[number];

/** Where harm comes from. */
export interface DamageSource {
  /** What kind of harm it is. */
  readonly cause: DamageCause;
  /** Who struck or shot. */
  readonly attacker?: Entity;
  /** What they shot or threw. */
  readonly projectile?: Entity;
  /** Whether it is a critical hit. */
  readonly critical?: boolean;
}

/** How well fed a player is. */
export interface Hunger {
  /** In half drumsticks: a whole number from 0 to 20. At 6 or less they cannot sprint. */
  readonly food: number;
  /** A reserve that is used up before `food` is, and is never more than it. */
  readonly saturation: number;
}

/**
 * The health and hunger of living entities, and how they are shown. It has no rules: nothing here fires a damage event
 * or looks at armour. The rules are those of {@link Combat}, or of a plugin that takes its place.
 */
export abstract class Vitals {
  /** In half hearts, up to the `max_health` attribute. It is 0 for the dead, and `undefined` for what cannot live. */
  abstract getHealth(entity: Entity): number | undefined;
  /** Sets the health of a living entity to more than 0, and at most to its `max_health`. The dead stay dead. */
  abstract setHealth(entity: Entity, health: number): void;
  /** The golden half hearts that are lost first. */
  abstract getAbsorption(entity: Entity): number;
  /** Sets the golden half hearts. */
  abstract setAbsorption(entity: Entity, absorption: number): void;
  /** How well fed a player is. */
  abstract getHunger(player: Player): Hunger;
  /** Changes food, saturation or both. Each is brought within its limits. */
  abstract setHunger(player: Player, hunger: Partial<Hunger>): void;
  /** Makes an entity flash red and cry out. */
  abstract showHurt(entity: Entity, source: DamageSource): void;
  /** Shows a player how much breath they have left, from 0 to 1, as the bubbles above their food. */
  abstract showBreath(player: Player, share: number): void;
  /**
   * Takes all health and effects. A player gets the death screen with `message`; another entity falls over and goes.
   * It is for writing your own combat rules: for a death with its event and drops, use {@link Combat.kill}.
   */
  abstract die(entity: Entity, message?: TextLike): void;
  /** Does what the death screen's button does. Resolves to false if the player is not dead, or quits meanwhile. */
  abstract respawn(player: Player): Promise<boolean>;
  /** Wears out what a player holds or wears, as use does: unbreaking counts, an event is fired, and the item may break. */
  abstract wearOut(player: Player, slot: EquipmentSlot, points: number): void;
  /** Makes players rejoin with the health and hunger that they left with, until the result is disposed. */
  abstract keepBetweenVisits(): Disposable;
}
