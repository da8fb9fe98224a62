const WAYS_TO_MOVE = [
  'walk', 'crouch', 'sprint', 'walk_on_water', 'fall', 'climb', 'fly', 'walk_under_water',
  'minecart', 'boat', 'pig', 'happy_ghast', 'horse', 'aviate', 'swim', 'strider', 'nautilus',
] as const;

type Distance = `${(typeof WAYS_TO_MOVE)[number]}_one_cm`;

const BEFORE_DISTANCES = [
  'leave_game', 'play_time', 'total_world_time', 'time_since_death', 'time_since_rest', 'sneak_time',
] as const;

const AFTER_DISTANCES = [
  'jump', 'drop', 'damage_dealt', 'damage_dealt_absorbed', 'damage_dealt_resisted', 'damage_taken',
  'damage_blocked_by_shield', 'damage_absorbed', 'damage_resisted', 'deaths', 'mob_kills', 'animals_bred',
  'player_kills', 'fish_caught', 'talked_to_villager', 'traded_with_villager', 'eat_cake_slice', 'fill_cauldron',
  'use_cauldron', 'clean_armor', 'clean_banner', 'clean_shulker_box', 'interact_with_brewingstand',
  'interact_with_beacon', 'inspect_dropper', 'inspect_hopper', 'inspect_dispenser', 'play_noteblock', 'tune_noteblock',
  'pot_flower', 'trigger_trapped_chest', 'open_enderchest', 'enchant_item', 'play_record', 'interact_with_furnace',
  'interact_with_crafting_table', 'open_chest', 'sleep_in_bed', 'open_shulker_box', 'open_barrel',
  'interact_with_blast_furnace', 'interact_with_smoker', 'interact_with_lectern', 'interact_with_campfire',
  'interact_with_cartography_table', 'interact_with_loom', 'interact_with_stonecutter', 'bell_ring', 'raid_trigger',
  'raid_win', 'interact_with_anvil', 'interact_with_grindstone', 'target_hit', 'interact_with_smithing_table',
] as const;

/** A row on the first page of the game's statistics screen. */
export type GeneralStatistic = (typeof BEFORE_DISTANCES)[number] | Distance | (typeof AFTER_DISTANCES)[number];

/** Every row on the first page of the game's statistics screen, in the game's own order. */
export const GENERAL_STATISTICS: readonly GeneralStatistic[] = Object.freeze([
  ...BEFORE_DISTANCES,
  ...WAYS_TO_MOVE.map((way): Distance => `${way}_one_cm`),
  ...AFTER_DISTANCES,
]);
