import type { StateId } from '../../data/chunk-data.js';
import { AIR } from '../../world/chunks/sections.js';
import type { Biome } from './biomes.js';
import { state } from './canvas.js';
import type { Canvas } from './canvas.js';
import { choose, roll } from './curves.js';
import { WATER } from './ground.js';
import { isWet } from './landscape.js';
import type { Survey } from './survey.js';

/** Its blocks, from the bottom up. */
type Plant = readonly StateId[];

const low = (name: string): Plant => [state(name)];
const tall = (name: string): Plant => [state(`${name}[half=lower]`), state(`${name}[half=upper]`)];

const GRASS_BLOCK = state('grass_block');
const PODZOL = state('podzol');
const SAND = state('sand');
const [GRASS, TALL_GRASS, FERN] = [low('short_grass'), tall('tall_grass'), low('fern')];
const [RED_MUSHROOM, BROWN_MUSHROOM, DEAD_BUSH] = ['red_mushroom', 'brown_mushroom', 'dead_bush'].map(low);
const MEADOW_FLOWERS = ['poppy', 'dandelion', 'cornflower', 'oxeye_daisy'].map(low);
const [SEAGRASS, TALL_SEAGRASS, LILY_PAD] = [low('seagrass'), tall('tall_seagrass'), low('lily_pad')];
const [KELP_STALK, KELP_TIP] = [state('kelp_plant'), state('kelp[age=25]')];
const REEDS: Plant = Array.from({ length: 3 }, () => state('sugar_cane'));

interface Undergrowth {
  readonly plants: readonly (readonly [number, Plant])[];
  /** They grow in beds of one kind. */
  readonly flowers: readonly Plant[];
}

// prettier-ignore
const UNDERGROWTH: Readonly<Record<Biome, Undergrowth>> = {
  ocean: { plants: [], flowers: [] },
  plains: { plants: [[0.2, GRASS], [0.025, TALL_GRASS], [0.0002, low('pumpkin')]], flowers: MEADOW_FLOWERS },
  forest: {
    plants: [[0.12, GRASS], [0.04, FERN], [0.012, TALL_GRASS], [0.002, tall('rose_bush')], [0.002, tall('lilac')]],
    flowers: [...MEADOW_FLOWERS, low('lily_of_the_valley')],
  },
  desert: { plants: [[0.25, GRASS]], flowers: [] },
  swamp: {
    plants: [[0.16, GRASS], [0.05, TALL_GRASS], [0.03, FERN], [0.008, BROWN_MUSHROOM], [0.004, RED_MUSHROOM]],
    flowers: [low('blue_orchid')],
  },
  mountains: {
    plants: [[0.09, GRASS], [0.04, FERN], [0.008, tall('large_fern')], [0.002, low('sweet_berry_bush[age=3]')]],
    flowers: [low('azure_bluet'), low('cornflower')],
  },
  haunted: {
    plants: [[0.12, GRASS], [0.025, DEAD_BUSH], [0.012, RED_MUSHROOM], [0.012, BROWN_MUSHROOM], [0.004, low('wither_rose')]],
    flowers: [],
  },
  celestial: {
    plants: [[0.12, GRASS], [0.03, low('pink_petals[flower_amount=3]')], [0.003, low('end_rod')]],
    flowers: ['allium', 'lily_of_the_valley', 'pink_tulip', 'white_tulip'].map(low),
  },
};

/** What grows on single blocks, where the trees and houses have left room. */
export function drawPlants(survey: Survey): void {
  const { canvas } = survey;
  for (let z = canvas.minZ; z < canvas.minZ + 16; z++) {
    for (let x = canvas.minX; x < canvas.minX + 16; x++) {
      const column = survey.at(x, z);
      if (column.use === 'built' || column.use === 'path') continue;
      if (isWet(column)) drawWaterPlant(survey, x, z);
      else grow(canvas, x, survey.groundY(x, z) + 1, z, landPlantAt(survey, x, z), AIR);
    }
  }
}

function grow(canvas: Canvas, x: number, y: number, z: number, plant: Plant | undefined, medium: StateId): void {
  if (!plant) return;
  for (let up = 0; up < plant.length; up++) if (canvas.get(x, y + up, z) !== medium) return;
  for (let up = 0; up < plant.length; up++) canvas.set(x, y + up, z, plant[up]);
}

function landPlantAt(survey: Survey, x: number, z: number): Plant | undefined {
  const { salt } = survey.world;
  const { biome, patch } = survey.at(x, z);
  const y = survey.groundY(x, z);
  const soil = survey.canvas.get(x, y, z);
  const rolled = roll(salt, x, 7, z);
  if (soil === PODZOL) return rolled < 0.05 ? BROWN_MUSHROOM : rolled < 0.08 ? RED_MUSHROOM : undefined;
  if (soil !== GRASS_BLOCK && soil !== SAND) return undefined;
  if (rolled > 0.93 && biome !== 'ocean' && isBesideWater(survey, x, y, z)) return REEDS.slice(rolled > 0.96 ? 1 : 0);
  if (soil === SAND) return biome === 'desert' && rolled < 0.008 ? DEAD_BUSH : undefined;
  const { plants, flowers } = UNDERGROWTH[biome];
  if (rolled > 0.8 && flowers.length > 0 && (rolled > 0.996 || (patch > 0.36 && patch < 0.6))) {
    const bed = roll(salt, (x + (Math.floor(rolled * 1e3) % 5)) >> 4, 8, (z + (Math.floor(rolled * 1e4) % 5)) >> 4);
    return flowers[Math.floor(bed * flowers.length)];
  }
  return choose(plants, rolled);
}

function isBesideWater(survey: Survey, x: number, y: number, z: number): boolean {
  const around = [survey.at(x - 1, z), survey.at(x + 1, z), survey.at(x, z - 1), survey.at(x, z + 1)];
  return around.some((column) => column.waterY === y && isWet(column));
}

function drawWaterPlant(survey: Survey, x: number, z: number): void {
  const { canvas, world } = survey;
  const { biome, waterY, shore } = survey.at(x, z);
  const bed = survey.groundY(x, z);
  const depth = waterY - bed;
  const rolled = roll(world.salt, x, 7, z);
  const lilies = biome === 'swamp' ? 0.09 : shore ? 0.03 : 0;
  if (rolled > 1 - lilies && depth <= 3 && canvas.get(x, waterY, z) === WATER) {
    grow(canvas, x, waterY + 1, z, LILY_PAD, AIR);
  } else if (rolled < 0.1 && depth > 1) {
    grow(canvas, x, bed + 1, z, rolled < 0.02 && depth > 2 ? TALL_SEAGRASS : SEAGRASS, WATER);
  } else if (rolled < 0.16 && depth > 7 && world.groves.get2D(x, z) > 0.25) {
    const stalk = Array<StateId>(Math.floor(depth * rolled * 4)).fill(KELP_STALK);
    grow(canvas, x, bed + 1, z, [...stalk, KELP_TIP], WATER);
  }
}
