import type { AttributeModifier, AttributeName, EffectName } from '@froglight/api';

const scaled = (amount: number): AttributeModifier => ({ amount, operation: 'add_multiplied_total' });

/** What each level of an effect does to an attribute. A client applies none of these by itself. */
export const EFFECT_MODIFIERS: { readonly [Name in EffectName]?: readonly [AttributeName, AttributeModifier] } = {
  speed: ['movement_speed', scaled(0.2)],
  slowness: ['movement_speed', scaled(-0.15)],
  haste: ['attack_speed', scaled(0.1)],
  mining_fatigue: ['attack_speed', scaled(-0.1)],
  strength: ['attack_damage', { amount: 3 }],
  weakness: ['attack_damage', { amount: -4 }],
  jump_boost: ['safe_fall_distance', { amount: 1 }],
  health_boost: ['max_health', { amount: 4 }],
  absorption: ['max_absorption', { amount: 4 }],
  luck: ['luck', { amount: 1 }],
  unluck: ['luck', { amount: -1 }],
};

export const INSTANT_EFFECTS: readonly EffectName[] = ['instant_health', 'instant_damage', 'saturation'];

/** The bits of an entity's flags that an effect sets. */
export const EFFECT_FLAGS: { readonly [Name in EffectName]?: number } = { invisibility: 0x20, glowing: 0x40 };

const COLORS: { readonly [Name in EffectName]?: number } = {
  speed: 0x33ebff,
  slowness: 0x8bafe0,
  haste: 0xd9c043,
  mining_fatigue: 0x4a4217,
  strength: 0xffc700,
  jump_boost: 0xfdff84,
  regeneration: 0xcd5cab,
  resistance: 0x9146f0,
  fire_resistance: 0xff9900,
  water_breathing: 0x98dac0,
  blindness: 0x1f1f23,
  night_vision: 0xc2ff66,
  hunger: 0x587653,
  weakness: 0x484d48,
  poison: 0x87a363,
  wither: 0x736156,
  absorption: 0x2552a5,
};

export function particleColorOf(name: EffectName): number {
  return COLORS[name] ?? 0xf6f6f6;
}
