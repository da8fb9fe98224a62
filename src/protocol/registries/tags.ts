// A client has no tags but those that it is sent, and refuses to join when a registry entry or an item names one that
// it lacks. minecraft-data has none, so they are stated here. One that only the server evaluates is sent empty.
import type { Block, Item } from 'minecraft-data';
import { blockTags } from './block-tags.js';
import type { Registry } from './built-in-registries.js';

export interface RegistryTags {
  readonly registry: string;
  /** The ids of each tag's members. */
  readonly tags: Readonly<Record<string, readonly number[]>>;
}

interface Content {
  readonly protocol: number;
  readonly blocks: readonly Block[];
  readonly items: readonly Item[];
  readonly registries: readonly Registry[];
}

/** For each tag, a pattern that the whole names of its members match. */
type Patterns = Readonly<Record<string, string>>;

const empty = (tags: string): Patterns => Object.fromEntries(tags.split(/\s+/).map((tag) => [tag, '']));

/** Names by id. */
const FLUIDS = ['empty', 'flowing_water', 'water', 'flowing_lava', 'lava'];
const FLUID_TAGS: Patterns = {
  water: '.*water',
  lava: '.*lava',
  bubble_column_can_occupy: 'water',
  supports_frogspawn: 'water',
  supports_lily_pad: 'water',
  supports_sugar_cane_adjacently: '.*water',
};

const ITEM_TAGS: Patterns = {
  arrows: '(.+_)?arrow',
  bundles: '(.+_)?bundle',
  swords: '.+_sword',
  spears: '.+_spear',
  axes: '.+_axe',
  pickaxes: '.+_pickaxe',
  shovels: '.+_shovel',
  hoes: '.+_hoe',
  // The other `enchantable` tags are minecraft-data's categories, which lack this one.
  'enchantable/chest_armor': '.+_chestplate',
};

const PATTERN_ITEMS = ['creeper', 'flow', 'flower', 'globe', 'guster', 'mojang', 'piglin', 'skull'];

const REGISTRY_TAGS: Readonly<Record<string, Patterns>> = {
  'worldgen/biome': { is_jungle: '.*jungle', is_savanna: '.*savanna.*', is_badlands: '.*badlands' },
  enchantment: {
    curse: '.+_curse',
    ...empty(`exclusive_set/armor exclusive_set/boots exclusive_set/bow exclusive_set/crossbow exclusive_set/damage
      exclusive_set/mining exclusive_set/riptide`),
  },
  dialog: empty('pause_screen_additions quick_actions'),
  timeline: { in_overworld: '.+', in_nether: 'villager_schedule', in_end: 'villager_schedule' },
  banner_pattern: {
    no_item_required: `(?!(base|bricks|curly_border|${PATTERN_ITEMS.join('|')})$).+`,
    'pattern_item/bordure_indented': 'curly_border',
    'pattern_item/field_masoned': 'bricks',
    ...Object.fromEntries(PATTERN_ITEMS.map((name) => [`pattern_item/${name}`, name])),
  },
  damage_type: empty(`always_hurts_ender_dragons always_kills_armor_stands always_most_significant_fall
    always_triggers_silverfish avoids_guardian_thorns burn_from_stepping burns_armor_stands bypasses_armor
    bypasses_effects bypasses_enchantments bypasses_invulnerability bypasses_resistance bypasses_shield
    bypasses_wolf_armor can_break_armor_stand damages_helmet ignites_armor_stands is_drowning is_explosion is_fall
    is_fire is_freezing is_lightning is_player_attack is_projectile mace_smash no_anger no_impact no_knockback
    panic_causes panic_environmental_causes witch_resistant_to wither_immune_to`),
  instrument: { goat_horns: '.+_goat_horn' },
  // The creative inventory lists the paintings that are not placeable among the operator's items.
  painting_variant: { placeable: '(?!(earth|fire|water|wind)$).+' },
};

const ENTITY_TAGS = empty('arrows sensitive_to_bane_of_arthropods sensitive_to_impaling sensitive_to_smite');

function resolve(patterns: Patterns, namesById: readonly string[]): Record<string, number[]> {
  return Object.fromEntries(
    Object.entries(patterns).map(([tag, pattern]) => {
      const expression = new RegExp(`^(?:${pattern})$`);
      return [tag, namesById.flatMap((name, id) => (expression.test(name) ? [id] : []))];
    }),
  );
}

function itemTags(items: readonly Item[]): Record<string, number[]> {
  const names: string[] = [];
  for (const { id, name } of items) names[id] = name;
  const tags = resolve(ITEM_TAGS, names);
  for (const { id, enchantCategories = [] } of items) {
    for (const category of enchantCategories) (tags[`enchantable/${category}`] ??= []).push(id);
  }
  return tags;
}

export function buildTags({ protocol, blocks, items, registries }: Content): RegistryTags[] {
  const tagged = registries.filter(({ name }) => REGISTRY_TAGS[name]);
  return [
    { registry: 'block', tags: blockTags(protocol, blocks, items) },
    { registry: 'item', tags: itemTags(items) },
    { registry: 'fluid', tags: resolve(FLUID_TAGS, FLUIDS) },
    { registry: 'entity_type', tags: resolve(ENTITY_TAGS, []) },
    ...tagged.map(({ name, entries }) => ({
      registry: name,
      tags: resolve(
        REGISTRY_TAGS[name],
        entries.map((entry) => entry.name),
      ),
    })),
  ];
}
