/** The game's potions, in its order. */
export const POTION_NAMES: readonly string[] = `water mundane thick awkward night_vision long_night_vision invisibility
  long_invisibility leaping long_leaping strong_leaping fire_resistance long_fire_resistance swiftness long_swiftness
  strong_swiftness slowness long_slowness strong_slowness turtle_master long_turtle_master strong_turtle_master
  water_breathing long_water_breathing healing strong_healing harming strong_harming poison long_poison strong_poison
  regeneration long_regeneration strong_regeneration strength long_strength strong_strength weakness long_weakness luck
  slow_falling long_slow_falling wind_charged weaving oozing infested`.split(/\s+/);

/** What a potion or a tipped arrow holds. */
export type PotionName =
  | 'water'
  | 'mundane'
  | 'thick'
  | 'awkward'
  | 'luck'
  | 'wind_charged'
  | 'weaving'
  | 'oozing'
  | 'infested'
  | `${'' | 'strong_'}${'healing' | 'harming'}`
  | `${'' | 'long_'}${'night_vision' | 'invisibility' | 'fire_resistance' | 'water_breathing'}`
  | `${'' | 'long_'}${'weakness' | 'slow_falling'}`
  | `${'' | 'long_' | 'strong_'}${'leaping' | 'swiftness' | 'slowness' | 'turtle_master'}`
  | `${'' | 'long_' | 'strong_'}${'poison' | 'regeneration' | 'strength'}`;
