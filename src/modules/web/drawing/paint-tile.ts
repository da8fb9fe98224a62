import type { BiomeTints } from './biome-tints.js';
import { WATER } from './block-looks.js';
import { TILE } from './tile-grid.js';
import { FULL_TINT } from './tile-survey.js';
import type { TileSurvey } from './tile-survey.js';

/** Biomes come in cells of four blocks, whose edges are softened with 16 samples from this far around. */
const BLEND_REACH = 3;
const SHADOW_LENGTH = 3;
const LAST = TILE - 1;
/** By depth: how much of the ground shows through water, and how much of the water's colour is added. */
const CLEARNESS = Float32Array.from({ length: 256 }, (_, depth) => (depth > 0 ? 0.44 * 0.8 ** depth + 0.06 : 1));
const WATER_LIGHT = CLEARNESS.map((clearness, depth) => (1 - clearness) * (0.52 + 0.52 * 0.945 ** depth));

function blendedTint(biome: Uint16Array, tints: readonly BiomeTints[], kind: number, x: number, z: number): number {
  const own = biome[z * TILE + x];
  const west = Math.max(0, x - BLEND_REACH);
  const east = Math.min(LAST, x + BLEND_REACH);
  const north = Math.max(0, z - BLEND_REACH) * TILE;
  const south = Math.min(LAST, z + BLEND_REACH) * TILE;
  const inland =
    biome[north + west] === own &&
    biome[north + east] === own &&
    biome[south + west] === own &&
    biome[south + east] === own;
  if (inland) return tints[own][kind];
  let redAndBlue = 0;
  let green = 0;
  for (let down = -BLEND_REACH; down <= BLEND_REACH; down += 2) {
    const row = Math.max(0, Math.min(LAST, z + down)) * TILE;
    for (let across = -BLEND_REACH; across <= BLEND_REACH; across += 2) {
      const color = tints[biome[row + Math.max(0, Math.min(LAST, x + across))] || own][kind];
      redAndBlue += color & 0xff00ff;
      green += color & 0xff00;
    }
  }
  return ((redAndBlue >>> 4) & 0xff00ff) | ((green >> 4) & 0xff00);
}

/** How much the ground rises into a column from the one before it. A tile knows no other, so its edge looks ahead. */
function rise({ height, biome }: TileSurvey, at: number, step: number, onEdge: boolean): number {
  const to = onEdge ? at + step : at;
  return biome[to] && biome[to - step] ? height[to] - height[to - step] : 0;
}

/** The sun stands in the north-west: slopes that face it are lighter, and what is tall casts a short shadow. */
function lightAt(survey: TileSurvey, x: number, z: number): number {
  const { height, biome } = survey;
  const at = z * TILE + x;
  const slope = rise(survey, at, 1, x === 0) + rise(survey, at, TILE, z === 0);
  let shadow = 0;
  for (let distance = Math.min(SHADOW_LENGTH, x, z); distance > 0; distance--) {
    const other = at - distance * (TILE + 1);
    if (biome[other] && height[other] - height[at] > distance * 1.5) shadow = 0.2 - distance * 0.04;
  }
  return (1 + (slope / (Math.abs(slope) + 2.5)) * (slope > 0 ? 0.24 : 0.3)) * (1 - shadow);
}

/** The pixels of a tile as RGBA. `tints` is indexed by the survey's biome numbers. */
export function paintTile(survey: TileSurvey, tints: readonly BiomeTints[]): Uint8ClampedArray {
  const pixels = new Uint8ClampedArray(TILE * TILE * 4);
  const { biome, color, depth, tint } = survey;
  for (let z = 0, at = 0; z < TILE; z++) {
    for (let x = 0; x < TILE; x++, at++) {
      if (biome[at] === 0) continue;
      const share = (tint[at] >> 1) / FULL_TINT;
      const plants = share > 0 ? blendedTint(biome, tints, tint[at] & 1, x, z) : 0;
      const water = depth[at] > 0 ? blendedTint(biome, tints, WATER, x, z) : 0;
      const waterLight = WATER_LIGHT[depth[at]];
      const groundLight = CLEARNESS[depth[at]] * lightAt(survey, x, z);
      for (let channel = 0, shift = 16; channel < 3; channel++, shift -= 8) {
        const ground = ((color[at] >> shift) & 255) + ((plants >> shift) & 255) * share;
        pixels[at * 4 + channel] = ground * groundLight + ((water >> shift) & 255) * waterLight;
      }
      pixels[at * 4 + 3] = 255;
    }
  }
  return pixels;
}
