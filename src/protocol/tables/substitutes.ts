// What an older client is shown in place of something that its version lacks. The first rule whose result the version
// has is taken, and a test fails when a name of the newest version has none.

/** A pattern for the whole name, and its replacement, in which `$1` is the first group. */
export type Substitute = readonly [pattern: string, replacement: string];

const AGED = '(?:waxed_)?(?:exposed_|weathered_|oxidized_)?';

/** Shape matters most, since the client predicts collisions. Properties that both blocks have are kept. */
export const BLOCK_SUBSTITUTES: readonly Substitute[] = [
  ['iron_chain', 'chain'],
  [`${AGED}copper_chain`, 'chain'],
  [`${AGED}copper_bars`, 'iron_bars'],
  [`${AGED}copper_(lantern|chest|torch|wall_torch)`, '$1'],
  [`${AGED}lightning_rod`, 'lightning_rod'],
  [`${AGED}copper_golem_statue`, 'decorated_pot'],
  ['(.+)_shelf', '$1_trapdoor'],
  ['bush|firefly_bush', 'fern'],
  ['(?:short|tall)_dry_grass', 'dead_bush'],
  ['(potted_)?golden_dandelion', '$1dandelion'],
  ['cactus_flower', 'pink_tulip'],
  ['wildflowers|leaf_litter', 'pink_petals'],
  ['dried_ghast', 'skeleton_skull'],
  ['test_block|test_instance_block', 'structure_block'],
];

export const ITEM_SUBSTITUTES: readonly Substitute[] = [
  ...BLOCK_SUBSTITUTES,
  ['(.+)_spear', '$1_sword'],
  ['copper_(sword|shovel|pickaxe|axe|hoe)', 'stone_$1'],
  ['copper_spear', 'stone_sword'],
  ['copper_(helmet|chestplate|leggings|boots)', 'chainmail_$1'],
  ['copper_nugget', 'gold_nugget'],
  ['(.+)_nautilus_armor', '$1_horse_armor'],
  ['copper_(?:horse|nautilus)_armor', 'leather_horse_armor'],
  ['netherite_(?:horse|nautilus)_armor', 'diamond_horse_armor'],
  ['.+_harness', 'saddle'],
  ['(?:blue|brown)_egg', 'egg'],
  ['music_disc_.+', 'music_disc_cat'],
  ['(?:zombie_)?nautilus_spawn_egg', 'squid_spawn_egg'],
  ['copper_golem_spawn_egg', 'iron_golem_spawn_egg'],
  ['camel_husk_spawn_egg', 'camel_spawn_egg'],
  ['parched_spawn_egg', 'skeleton_spawn_egg'],
  ['happy_ghast_spawn_egg', 'ghast_spawn_egg'],
];

export const ENTITY_SUBSTITUTES: readonly Substitute[] = [
  ['(?:splash|lingering)_potion', 'potion'],
  ['happy_ghast', 'ghast'],
  ['camel_husk', 'camel'],
  ['parched', 'skeleton'],
  ['(?:zombie_)?nautilus', 'squid'],
  ['copper_golem', 'allay'],
  ['mannequin', 'player'],
];

export const PARTICLE_SUBSTITUTES: readonly Substitute[] = [
  ['copper_fire_flame', 'flame'],
  ['tinted_leaves', 'pale_oak_leaves'],
  ['firefly', 'glow'],
  ['(?:pause|reset)_mob_growth', 'happy_villager'],
];

/** The name itself if the version has it, or else the nearest one that it has. */
export function nearestName(name: string, known: { has(name: string): boolean }, rules: readonly Substitute[]): string {
  if (known.has(name)) return name;
  for (const [pattern, replacement] of rules) {
    const substitute = name.replace(new RegExp(`^(?:${pattern})$`), replacement);
    if (known.has(substitute)) return substitute;
  }
  throw new Error(`No rule says what older clients see in place of "${name}".`);
}
