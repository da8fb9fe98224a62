import type { BiomeTints } from './biome-tints.js';
import { WATER } from './block-looks.js';
import { TILE } from './tile-grid.js';
import { FULL_TINT } from './tile-survey.js';
import type { TileSurvey } from './tile-survey.js';

/** Biomes come in cells of four blocks, whose edges these samples soften. */
const BLEND_OFFSETS = [-3, -1, 1, 3];
const SHADOW_LENGTH = 3;
const LAST = TILE - 1;

function blendedTint(biome: Uint16Array, tints: readonly BiomeTints[], kind: number, x: number, z: number): number {
  const own = biome[z * TILE + x];
  let redAndBlue = 0;
  let green = 0;
  for (const south of BLEND_OFFSETS) {
    const row = Math.max(0, Math.min(LAST, z + south)) * TILE;
    for (const east of BLEND_OFFSETS) {
      const color = tints[biome[row + Math.max(0, Math.min(LAST, x + east))] || own][kind];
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
      const clearness = depth[at] > 0 ? 0.5 * 0.8 ** depth[at] + 0.06 : 1;
      const waterLight = (1 - clearness) * (0.52 + 0.52 * 0.945 ** depth[at]);
      const groundLight = clearness * lightAt(survey, x, z);
      for (let channel = 0, shift = 16; channel < 3; channel++, shift -= 8) {
        const ground = ((color[at] >> shift) & 255) + ((plants >> shift) & 255) * share;
        pixels[at * 4 + channel] = ground * groundLight + ((water >> shift) & 255) * waterLight;
      }
      pixels[at * 4 + 3] = 255;
    }
  }
  return pixels;
}
