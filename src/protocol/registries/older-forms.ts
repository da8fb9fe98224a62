import { nbt } from '@froglight/api';
import type { NbtCompound, NbtValue } from '@froglight/api';

/** One registry entry as two versions have it, for a version between them. */
interface Between {
  readonly protocol: number;
  readonly name: string;
  /** As in 1.21.11. */
  readonly newer: NbtCompound;
  /** As in 1.21.3, if it had the entry. */
  readonly older: NbtCompound | undefined;
}

const compound = (value: NbtValue | undefined): NbtCompound => nbt.asCompound(value) ?? {};
const color = (hex: NbtValue | undefined): number | undefined =>
  typeof hex === 'string' ? Number.parseInt(hex.slice(1), 16) : undefined;

export const CAVE_MOOD: NbtCompound = {
  sound: 'minecraft:ambient.cave',
  tick_delay: 6000,
  block_search_extent: 8,
  offset: nbt.double(2),
};

/** For the one biome that 1.21.3 lacks: its colours were numbers among the effects then, and it has no music. */
function effectsFromAttributes(biome: NbtCompound): NbtCompound {
  const attributes = compound(biome.attributes);
  const effects = compound(biome.effects);
  return {
    sky_color: color(attributes['minecraft:visual/sky_color']),
    fog_color: color(attributes['minecraft:visual/fog_color']),
    water_fog_color: color(attributes['minecraft:visual/water_fog_color']),
    water_color: color(effects.water_color),
    foliage_color: color(effects.foliage_color),
    grass_color: color(effects.grass_color),
    mood_sound: CAVE_MOOD,
    music: [],
    music_volume: attributes['minecraft:audio/music_volume'],
  };
}

function biome({ protocol, newer, older }: Between): NbtCompound {
  const old = compound(older?.effects);
  const effects = older
    ? { ...old, music: old.music && [{ data: old.music, weight: 1 }], music_volume: nbt.float(1) }
    : effectsFromAttributes(newer);
  const dryFoliage = protocol >= 770 ? color(compound(newer.effects).dry_foliage_color) : undefined;
  return { ...(older ?? newer), attributes: undefined, effects: { ...effects, dry_foliage_color: dryFoliage } };
}

function dimensionType({ protocol, name, newer, older }: Between): NbtCompound {
  const { ambient_light, has_skylight, monster_spawn_light_level } = newer;
  return {
    ...older,
    cloud_height: protocol >= 771 && name.startsWith('overworld') ? 192 : undefined,
    // The End got its flashes of sky light in 1.21.9.
    ...(protocol >= 773 && { ambient_light, has_skylight, monster_spawn_light_level }),
  };
}

/** For the registries whose entries changed form. `undefined` means that the newer form holds. */
export const OLDER_FORMS: Readonly<Record<string, (entry: Between) => NbtCompound | undefined>> = {
  'worldgen/biome': biome,
  dimension_type: dimensionType,
  // The syntax of effects changed from version to version. They are optional, and it is the server that applies them.
  enchantment: ({ older }) => ({ ...older, effects: undefined }),
  wolf_variant: ({ protocol, older }) => (protocol === 769 ? older : undefined),
  trim_pattern: ({ protocol, older }) => (protocol === 769 ? older : undefined),
  trim_material({ protocol, name, newer, older }) {
    // Copper trim got a darker look for copper armour when that arrived.
    const overrides = name === 'copper' && protocol < 773 ? undefined : newer.override_armor_assets;
    const ingredient = protocol === 769 ? (older?.ingredient ?? 'minecraft:resin_brick') : undefined;
    return { ...newer, override_armor_assets: overrides, ingredient };
  },
};
