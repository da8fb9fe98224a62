import type { ChunkData, Paletted } from '../../data/chunk-data.js';
import { compact } from '../../world/chunks/sections.js';
import type { TerrainRequest } from '../../world/providers.js';
import { encodeMarks, MARKS_KEY } from '../deposit-marks.js';
import { BIOME_IDS } from './biomes.js';
import { Canvas } from './canvas.js';
import { drawDungeon } from './dungeon-drawing.js';
import { drawFeatures } from './features.js';
import { drawGround } from './ground.js';
import { overworldOf } from './overworld.js';
import { drawPlants } from './plants.js';
import { Survey } from './survey.js';
import { drawVeins } from './veins.js';
import type { VeinRule } from './veins.js';
import { drawVillage } from './village-drawing.js';

/** One whole chunk, populated and lit. */
export function generateOverworld(request: TerrainRequest, veins: readonly VeinRule[]): ChunkData {
  const survey = new Survey(overworldOf(request), new Canvas(request.x, request.z, request.dimension));
  drawGround(survey);
  drawFeatures(survey);
  drawVillage(survey);
  drawDungeon(survey);
  drawPlants(survey);
  const marks = drawVeins(survey, veins);
  const chunk = survey.canvas.finish(biomesOf(survey));
  return marks.size > 0 ? { ...chunk, attachments: new Map([[MARKS_KEY, encodeMarks(marks)]]) } : chunk;
}

function biomesOf(survey: Survey): Paletted<string> {
  const { minX, minZ } = survey.canvas;
  const palette: string[] = Object.values(BIOME_IDS);
  const indices = new Uint8Array(64);
  for (let cell = 0; cell < 16; cell++) {
    indices[cell] = palette.indexOf(BIOME_IDS[survey.biomeOfCell(minX + (cell & 3) * 4, minZ + (cell & 12))]);
  }
  return compact({ palette, indices: indices.copyWithin(16, 0, 16).copyWithin(32, 0, 32) });
}
