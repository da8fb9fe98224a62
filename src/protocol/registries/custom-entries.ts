// The biomes and dimension types of plugins, in each version's form.
import { nbt } from '@froglight/api';
import type { DimensionType, NbtCompound } from '@froglight/api';
import type { CustomBiome } from '../../data/registries.js';
import type { VersionTables } from '../tables/version-tables.js';
import { withNamespace } from '../wire/identifier.js';
import { CAVE_MOOD } from './older-forms.js';

const PLAINS = { sky: 0x78a7ff, fog: 0xc0d8ff, water: 0x3f76e4, waterFog: 0x050533 };
/** The protocol in which a biome's sky, fog and particles became attributes. */
const ATTRIBUTES_SINCE = 774;

/** The game's dimension type that each sky is taken from. */
export const SKY_MODELS = { overworld: 'overworld', nether: 'the_nether', end: 'the_end' } as const;

const hex = (color: number | undefined): string | undefined =>
  color === undefined ? undefined : `#${color.toString(16).padStart(6, '0')}`;

/** A particle that needs options in this version would fail the join, so the biome goes without. */
function ambientParticle({ particles }: CustomBiome, tables: VersionTables): NbtCompound | undefined {
  const name = particles && tables.particles.get(particles.particle);
  return name && !tables.particlesWithOptions.has(name) ? { type: withNamespace(name) } : undefined;
}

export function customBiome(biome: CustomBiome, protocol: number, tables: VersionTables): NbtCompound {
  const climate = {
    has_precipitation: biome.precipitation,
    temperature: nbt.float(biome.temperature),
    downfall: nbt.float(biome.downfall),
  };
  const particle = ambientParticle(biome, tables);
  const probability = nbt.float(biome.particles?.probability ?? 0);
  if (protocol >= ATTRIBUTES_SINCE) {
    return {
      ...climate,
      attributes: {
        'minecraft:visual/sky_color': hex(biome.skyColor ?? PLAINS.sky),
        'minecraft:visual/fog_color': hex(biome.fogColor),
        'minecraft:visual/water_fog_color': hex(biome.waterFogColor),
        'minecraft:visual/ambient_particles': particle && [{ particle, probability }],
      },
      effects: {
        water_color: hex(biome.waterColor ?? PLAINS.water),
        grass_color: hex(biome.grassColor),
        foliage_color: hex(biome.foliageColor),
      },
    };
  }
  return {
    ...climate,
    effects: {
      sky_color: biome.skyColor ?? PLAINS.sky,
      fog_color: biome.fogColor ?? PLAINS.fog,
      water_color: biome.waterColor ?? PLAINS.water,
      water_fog_color: biome.waterFogColor ?? PLAINS.waterFog,
      grass_color: biome.grassColor,
      foliage_color: biome.foliageColor,
      particle: particle && { options: particle, probability },
      mood_sound: CAVE_MOOD,
    },
  };
}

/** `model` is this version's entry for the dimension type whose sky it has. */
export function customDimensionType(type: DimensionType, model: NbtCompound): NbtCompound {
  return {
    ...model,
    min_y: type.minY,
    height: type.height,
    logical_height: type.height,
    has_skylight: type.hasSkyLight,
    ambient_light: nbt.float(type.ambientLight),
  };
}
