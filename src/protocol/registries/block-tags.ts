import type { Block, Item } from 'minecraft-data';

type Rule = (block: Block) => boolean;

/** The blocks whose whole name matches. */
function named(pattern: string): Rule {
  const expression = new RegExp(`^(?:${pattern})$`);
  return ({ name }) => expression.test(name);
}

const madeOf =
  (material: string): Rule =>
  (block) =>
    block.material?.split(';').includes(material) ?? false;

const VINES = '(weeping_|twisting_|cave_)vines(_plant)?|vine';
const CLIMBABLE = `ladder|scaffolding|${VINES}`;
const SAND = '(red_|suspicious_)?sand';
const PLAIN_DIRT = '(coarse_|rooted_)?dirt';
const EARTH = `${PLAIN_DIRT}|grass_block|podzol|mycelium|(pale_)?moss_block|mud|muddy_mangrove_roots`;
const SOIL = `${EARTH}|farmland`;
const NETHER_SOIL = `${SOIL}|.+_nylium|soul_soil`;
const TERRACOTTA = '((?!.*glazed).+_)?terracotta';
const SOUL = 'soul_(sand|soil)';

/** By what the client does with them. A version that does not know a tag ignores it. */
const BY_NAME: Readonly<Record<string, string>> = {
  // Moving
  climbable: CLIMBABLE,
  can_glide_through: VINES,
  fall_damage_resetting: `${CLIMBABLE}|sweet_berry_bush|cobweb`,
  soul_speed_blocks: SOUL,
  enables_bubble_column_drag_down: 'magma_block',
  enables_bubble_column_push_up: 'soul_sand',
  beds: '.+_bed',
  doors: '.+_door',
  trapdoors: '.+_trapdoor',
  stairs: '.+_stairs',
  slabs: '.+_slab',
  rails: '(.+_)?rail',
  ice: '(.+_)?ice',
  fire: '(soul_)?fire',
  campfires: '(soul_)?campfire',
  // Mining
  leaves: '.+_leaves',
  wool: '.+_wool',
  sword_instantly_mines: 'bamboo(_sapling)?',
  // Joining up with neighbours
  fences: '.+_fence',
  wooden_fences: '(?!nether_brick).+_fence',
  fence_gates: '.+_fence_gate',
  unstable_bottom_center: '.+_fence_gate',
  walls: '.+_wall',
  bars: '.+_bars',
  shulker_boxes: '(.+_)?shulker_box',
  copper_chests: '(.+_)?copper_chest',
  wooden_shelves: '.+_shelf',
  all_hanging_signs: '.+_hanging_sign',
  wall_hanging_signs: '.+_wall_hanging_sign',
  candles: '(.+_)?candle',
  candle_cakes: '(.+_)?candle_cake',
  snow: 'snow(_block)?|powder_snow',
  // What may be placed on what
  sand: SAND,
  nylium: '.+_nylium',
  jungle_logs: '(stripped_)?jungle_(log|wood)',
  soul_fire_base_blocks: SOUL,
  supports_vegetation: SOIL,
  supports_azalea: `${SOIL}|clay`,
  supports_mangrove_propagule: `${SOIL}|clay`,
  supports_hanging_mangrove_propagule: 'mangrove_leaves',
  supports_crimson_fungus: NETHER_SOIL,
  supports_crimson_roots: NETHER_SOIL,
  supports_warped_fungus: NETHER_SOIL,
  supports_warped_roots: NETHER_SOIL,
  supports_nether_sprouts: NETHER_SOIL,
  supports_wither_rose: `${SOIL}|netherrack|${SOUL}`,
  supports_nether_wart: 'soul_sand',
  supports_crops: 'farmland',
  supports_stem_crops: 'farmland',
  supports_melon_stem: 'farmland',
  supports_pumpkin_stem: 'farmland',
  supports_cactus: SAND,
  supports_sugar_cane: `${EARTH}|${SAND}`,
  supports_sugar_cane_adjacently: 'frosted_ice',
  supports_cocoa: '(stripped_)?jungle_(log|wood)',
  supports_chorus_flower: 'end_stone',
  supports_chorus_plant: 'end_stone',
  supports_lily_pad: '(frosted_)?ice',
  support_override_cactus_flower: 'cactus|farmland',
  cannot_support_kelp: 'magma_block',
  cannot_support_seagrass: 'magma_block',
  // Named by dimension types and enchantments
  infiniburn_overworld: 'netherrack|magma_block',
  infiniburn_nether: 'netherrack|magma_block',
  infiniburn_end: 'netherrack|magma_block|bedrock',
  blocks_wind_charge_explosions: 'barrier|bedrock',
  lightning_rods: '(.+_)?lightning_rod',
  // Beacon beams
  beacon_base_blocks: '(netherite|emerald|diamond|gold|iron)_block',
};

/** Tags that 26.1 renamed: the name before, the name since, and the members. */
const RENAMED: readonly (readonly [string, string, string])[] = [
  ['dirt', 'substrate_overworld', EARTH],
  ['bamboo_plantable_on', 'supports_bamboo', `${EARTH}|${SAND}|(suspicious_)?gravel|bamboo(_sapling)?`],
  ['dry_vegetation_may_place_on', 'supports_dry_vegetation', `${SOIL}|${SAND}|${TERRACOTTA}`],
  ['small_dripleaf_placeable', 'supports_small_dripleaf', 'clay|moss_block'],
  ['big_dripleaf_placeable', 'supports_big_dripleaf', `(?!pale_)(${SOIL})|clay`],
  ['mushroom_grow_block', 'overrides_mushroom_light_requirement', 'mycelium|podzol|.+_nylium'],
  ['snow_layer_can_survive_on', 'support_override_snow_layer', 'honey_block|soul_sand|mud'],
  ['snow_layer_cannot_survive_on', 'cannot_support_snow_layer', '(packed_)?ice|barrier'],
];

const TOOL_TIERS = { wooden: 'wooden', gold: 'golden', stone: 'stone', copper: 'copper', iron: 'iron' };

function miningRules(protocol: number, items: readonly Item[]): Record<string, Rule> {
  // minecraft-data gives a block one material, so a block that needs a better pickaxe is not listed under the pickaxe.
  const needsBetterPickaxe = (block: Block): boolean => block.material?.startsWith('incorrect_for') ?? false;
  const swordEfficient = named(
    '.+_leaves|vine|glow_lichen|(carved_)?pumpkin|jack_o_lantern|melon|cocoa|chorus_.+|big_dripleaf.*',
  );
  const rules: Record<string, Rule> = {
    'mineable/pickaxe': (block) => madeOf('mineable/pickaxe')(block) || needsBetterPickaxe(block),
    'mineable/axe': (block) => madeOf('mineable/axe')(block) || block.name === 'bamboo',
    'mineable/hoe': (block) => madeOf('mineable/hoe')(block) || (protocol === 769 && block.name === 'pink_petals'),
    'mineable/shovel': madeOf('mineable/shovel'),
    sword_efficient: protocol === 769 ? (block) => swordEfficient(block) || madeOf('plant')(block) : swordEfficient,
  };
  for (const [tier, prefix] of Object.entries(TOOL_TIERS)) {
    const pickaxe = items.find(({ name }) => name === `${prefix}_pickaxe`);
    if (!pickaxe) continue;
    // A block that drops whatever breaks it lists no tools, and then only the two weakest are wrong for it.
    const isWrong = ({ harvestTools }: Block): boolean =>
      harvestTools ? !harvestTools[pickaxe.id] : tier === 'wooden' || tier === 'gold';
    rules[`incorrect_for_${tier}_tool`] = (block) => needsBetterPickaxe(block) && isWrong(block);
  }
  return { ...rules, incorrect_for_diamond_tool: () => false, incorrect_for_netherite_tool: () => false };
}

/** The block tags that change what a client predicts or draws, with the ids of their blocks. */
export function blockTags(
  protocol: number,
  blocks: readonly Block[],
  items: readonly Item[],
): Record<string, number[]> {
  const rules = miningRules(protocol, items);
  for (const [tag, pattern] of Object.entries(BY_NAME)) rules[tag] = named(pattern);
  for (const [before, since, pattern] of RENAMED) rules[protocol >= 775 ? since : before] = named(pattern);
  if (protocol === 769) {
    rules.dead_bush_may_place_on = named(`${EARTH}|${SAND}|${TERRACOTTA}`);
    rules.big_dripleaf_placeable = named(`${SOIL}|clay`);
  }
  if (protocol >= 775) rules.dirt = named(PLAIN_DIRT);
  return Object.fromEntries(Object.entries(rules).map(([tag, rule]) => [tag, blocks.filter(rule).map(({ id }) => id)]));
}
