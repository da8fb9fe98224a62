import type { AttributeName } from '../generated/entity-names.js';

/** A change to an attribute that can be taken back. */
export interface AttributeModifier {
  /** What is added, or for the other operations a fraction: 0.2 is a fifth more. */
  readonly amount: number;
  /** As in the game, and applied in this order. `add_value` by default. */
  readonly operation?: 'add_value' | 'add_multiplied_base' | 'add_multiplied_total';
}

/** The numbers that describe an entity, such as `max_health`, `movement_speed` and `scale`. */
export interface Attributes {
  /** The value with its modifiers, within the game's limits for it. */
  get(name: AttributeName): number;
  /** The value without its modifiers. */
  getBase(name: AttributeName): number;
  /** Changes the base. `undefined` brings the default back. A player's lasts until they quit. */
  setBase(name: AttributeName, value: number | undefined): void;
  /** Adds or replaces the modifier with an id such as `arena:boost`. `undefined` removes it. Modifiers are not saved. */
  setModifier(name: AttributeName, id: string, modifier: AttributeModifier | undefined): void;
}
