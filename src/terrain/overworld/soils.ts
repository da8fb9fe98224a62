import type { StateId } from '../../data/chunk-data.js';
import { state } from './canvas.js';
import { roll } from './curves.js';
import { isWet } from './landscape.js';
import type { Survey } from './survey.js';

/** The highest block of a column, and the few under it. */
export interface Soil {
  readonly top: StateId;
  readonly under: StateId;
  /** Whether trees take root in it. */
  readonly fertile: boolean;
}

function soil(top: string, under: string = top, fertile: boolean = false): Soil {
  return { top: state(top), under: state(under), fertile };
}

export const GRASS: Soil = soil('grass_block', 'dirt', true);
export const SAND: Soil = soil('sand', 'sandstone');
const PODZOL = soil('podzol', 'dirt', true);
const MOSS = soil('moss_block', 'dirt', true);
const COARSE = soil('coarse_dirt', 'dirt', true);
const MUD = soil('mud', 'dirt', true);
const SOUL_SOIL = soil('soul_soil', 'dirt', true);
const SCULK = soil('sculk', 'dirt', true);
const STARRY_GRASS = soil('grass_block', 'calcite', true);
const PATH = soil('dirt_path', 'dirt');
const DESERT_PATH = soil('terracotta', 'sandstone');
const GRAVEL = soil('gravel', 'stone');
const CLAY = soil('clay');
const STONE = soil('stone');
const ANDESITE = soil('andesite', 'stone');
const SANDSTONE = soil('sandstone');
const CALCITE = soil('calcite');
const BLACKSTONE = soil('blackstone');
const SNOW = soil('snow_block', 'snow_block');

/** Above the sea. */
const TREE_LINE = 64;
const SNOW_LINE = 72;

export function soilAt(survey: Survey, x: number, z: number): Soil {
  const { landscape, salt } = survey.world;
  const column = survey.at(x, z);
  const { biome, level, waterY } = column;
  const grain = roll(salt, x, 2, z);
  if (column.use === 'path') return biome === 'desert' ? DESERT_PATH : grain < 0.1 ? GRAVEL : PATH;
  const patch = column.patch + (grain - 0.5) * 0.2;
  if (isWet(column)) {
    if (biome === 'swamp' || biome === 'haunted') return patch > 0.35 ? CLAY : MUD;
    if (biome === 'celestial') return CALCITE;
    return waterY - level + patch * 6 < 7 ? SAND : patch > 0.4 ? CLAY : GRAVEL;
  }
  const coast = column.elevation - landscape.settings.oceanElevation < 0.036 + patch * 0.014;
  if (biome === 'ocean' || (coast && biome !== 'swamp')) return SAND;
  const steep = survey.slope(x, z) + patch * 0.3;
  switch (biome) {
    case 'desert':
      return column.shore && patch > -0.3 && steep < 0.25 ? GRASS : steep > 1.2 ? SANDSTONE : SAND;
    case 'swamp':
      return patch > 0.5 ? MUD : GRASS;
    case 'haunted':
      return steep > 1.2 ? BLACKSTONE : patch > 0.42 ? SCULK : patch < -0.5 ? SOUL_SOIL : GRASS;
    case 'celestial':
      return steep > 1.1 ? CALCITE : STARRY_GRASS;
    case 'mountains':
      return mountainSoil(level - landscape.seaY + patch * 12, steep, patch);
    default:
      if (steep > 1.4) return STONE;
      if (level < landscape.seaY + 1.3 && patch > -0.2) return SAND;
      return biome === 'forest' && patch > 0.6 ? PODZOL : biome === 'forest' && patch < -0.62 ? MOSS : GRASS;
  }
}

function mountainSoil(altitude: number, steep: number, patch: number): Soil {
  if (altitude > SNOW_LINE && steep < 1.6 + (altitude - SNOW_LINE) / 14) return SNOW;
  if (altitude > TREE_LINE || steep > 1.25) return patch > 0.3 ? ANDESITE : patch < -0.5 && steep < 1 ? GRAVEL : STONE;
  return patch > 0.58 ? COARSE : GRASS;
}
