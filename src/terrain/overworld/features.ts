import { Random } from '@froglight/api';
import type { Biome } from './biomes.js';
import { Brush, FEATURE_REACH } from './brush.js';
import type { Feature } from './brush.js';
import { choose, ramp, roll } from './curves.js';
import { boulder, bush, cactus, fallenLog, giantMushroom, spire, stump } from './small-features.js';
import { SAND, soilAt } from './soils.js';
import type { Survey } from './survey.js';
import { acacia, birch, blossomTree, deadTree, gloomTree, greatOak, oak, spruce, starTree, willow } from './trees.js';

type Chances = readonly (readonly [number, Feature])[];

/** What may stand in a square: one choice for open land, and one for groves. */
interface Flora {
  readonly open: Chances;
  readonly grove: Chances;
  /** How much of the biome is grove, from -1 to 1. */
  readonly cover: number;
}

/** Each square of this width holds at most one feature, never on its last row, so no two trunks touch. */
const SQUARE = 6;
const ROCK = boulder('stone', 'stone', 'andesite', 'cobblestone');
const MOSSY_ROCK = boulder('mossy_cobblestone', 'mossy_cobblestone', 'cobblestone', 'andesite');
const CRYSTAL = spire('amethyst_block', 'pearlescent_froglight', 'amethyst_cluster');
const BLIGHT = spire('blackstone', 'crying_obsidian', 'polished_blackstone_wall');

// prettier-ignore
const FLORA: Readonly<Record<Biome, Flora>> = {
  ocean: { cover: -1, open: [], grove: [] },
  plains: {
    cover: -0.5,
    open: [[0.008, oak], [0.005, greatOak], [0.016, bush('oak')], [0.006, ROCK], [0.002, stump('oak')]],
    grove: [[0.22, oak], [0.08, birch], [0.04, greatOak], [0.1, bush('azalea')], [0.02, fallenLog('oak')]],
  },
  forest: {
    cover: 0.22,
    open: [[0.36, birch], [0.05, oak], [0.06, bush('flowering_azalea')], [0.05, fallenLog('birch')], [0.02, stump('birch')]],
    grove: [
      [0.5, oak], [0.14, greatOak], [0.1, birch], [0.04, spruce], [0.07, bush('oak')], [0.05, fallenLog('oak')],
      [0.03, stump('oak')], [0.015, MOSSY_ROCK],
    ],
  },
  desert: {
    cover: -0.3,
    open: [[0.06, cactus], [0.005, boulder('sandstone', 'smooth_sandstone')]],
    grove: [[0.3, cactus], [0.012, boulder('terracotta', 'red_sandstone')]],
  },
  swamp: {
    cover: 0,
    open: [[0.08, willow], [0.05, bush('oak')], [0.03, stump('oak')], [0.03, fallenLog('oak')]],
    grove: [[0.36, willow], [0.03, giantMushroom], [0.05, bush('oak')], [0.04, fallenLog('oak')]],
  },
  mountains: {
    cover: 0.1,
    open: [[0.06, spruce], [0.04, ROCK], [0.03, bush('spruce')]],
    grove: [[0.6, spruce], [0.03, MOSSY_ROCK], [0.03, stump('spruce')], [0.04, fallenLog('spruce')]],
  },
  haunted: {
    cover: -0.05,
    open: [[0.17, deadTree], [0.035, BLIGHT], [0.04, stump('dark_oak')], [0.02, boulder('blackstone', 'tuff')]],
    grove: [[0.26, gloomTree], [0.14, deadTree], [0.03, giantMushroom], [0.04, fallenLog('dark_oak')]],
  },
  celestial: {
    cover: -0.15,
    open: [[0.025, starTree], [0.04, CRYSTAL], [0.03, bush('cherry')], [0.01, boulder('calcite', 'quartz_block')]],
    grove: [[0.14, blossomTree], [0.11, starTree], [0.02, CRYSTAL]],
  },
};

/** Draws the chunk's part of every tree, boulder and the like that reaches into it, in an order that all chunks share. */
export function drawFeatures(survey: Survey): void {
  const { canvas, world } = survey;
  const first = (min: number): number => Math.floor((min - FEATURE_REACH) / SQUARE) * SQUARE;
  for (let north = first(canvas.minZ); north < canvas.minZ + 16 + FEATURE_REACH; north += SQUARE) {
    for (let west = first(canvas.minX); west < canvas.minX + 16 + FEATURE_REACH; west += SQUARE) {
      const x = west + Math.floor(roll(world.salt, west, 3, north) * (SQUARE - 1));
      const z = north + Math.floor(roll(world.salt, west, 4, north) * (SQUARE - 1));
      const feature = canvas.isNear(x, z, FEATURE_REACH) ? featureAt(survey, x, z) : undefined;
      feature?.(new Brush(survey, x, survey.groundY(x, z), z, new Random(world.seed, 70, x, z)));
    }
  }
}

function featureAt(survey: Survey, x: number, z: number): Feature | undefined {
  const { salt, groves } = survey.world;
  const { biome, use, level, waterY, shore } = survey.at(x, z);
  if (use !== 'wild' || level < waterY) return undefined;
  const { open, grove, cover } = FLORA[biome];
  const inGrove = roll(salt, x, 5, z) < ramp(groves.get2D(x, z) + cover, -0.15, 0.15);
  const rolled = roll(salt, x, 6, z);
  const oasis = biome === 'desert' && shore;
  const feature = oasis ? (rolled < 0.2 ? acacia : undefined) : choose(inGrove ? grove : open, rolled);
  if (!feature) return undefined;
  const soil = soilAt(survey, x, z);
  const suits = biome === 'desert' && !oasis ? soil === SAND : soil.fertile || feature === ROCK;
  return suits && survey.slope(x, z) < 1.1 && !survey.isCaveMouth(x, z) ? feature : undefined;
}
