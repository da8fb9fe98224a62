import { LAYER, state } from './canvas.js';
import { roll } from './curves.js';
import { SAND, soilAt } from './soils.js';
import type { Survey } from './survey.js';

export const STONE: number = state('stone');
export const DEEPSLATE: number = state('deepslate');
export const WATER: number = state('water');
const BEDROCK = state('bedrock');
/** Below the sea, where stone turns to deepslate. */
const DEEPSLATE_DEPTH = 62;
/** The layers over which one rock gives way to another. */
const TRANSITION = 4;

/** Rock, soil and water, with the caves taken out. */
export function drawGround(survey: Survey): void {
  const { canvas, world } = survey;
  const { blocks, minX, minY, minZ } = canvas;
  const ceilings = new Int16Array(LAYER);
  let lowest = Infinity;
  for (let column = 0; column < LAYER; column++) {
    lowest = Math.min(lowest, survey.groundY(minX + (column & 15), minZ + (column >> 4)));
  }
  const slateTop = Math.max(minY + TRANSITION, world.landscape.seaY - DEEPSLATE_DEPTH);
  blocks.fill(DEEPSLATE, 0, (slateTop - minY) * LAYER);
  blocks.fill(STONE, (slateTop - minY) * LAYER, (lowest - minY) * LAYER);
  for (let column = 0; column < LAYER; column++) {
    const x = minX + (column & 15);
    const z = minZ + (column >> 4);
    const cell = (y: number): number => (y - minY) * LAYER + column;
    for (let up = 0; up < TRANSITION; up++) {
      if (roll(world.salt, x, slateTop + up, z) * TRANSITION >= up + 0.5) blocks[cell(slateTop + up)] = DEEPSLATE;
      if (roll(world.salt, x, minY + up, z) * TRANSITION >= up) blocks[cell(minY + up)] = BEDROCK;
    }
    const top = survey.groundY(x, z);
    const soil = soilAt(survey, x, z);
    for (let y = lowest; y < top; y++) blocks[cell(y)] = STONE;
    for (let y = top - 3; y < top; y++) blocks[cell(y)] = soil.under;
    if (soil === SAND) blocks[cell(top - 1)] = soil.top;
    blocks[cell(top)] = soil.top;
    for (let y = survey.at(x, z).waterY; y > top; y--) blocks[cell(y)] = WATER;
    ceilings[column] = survey.caveCeiling(x, z);
  }
  world.caves.carve(canvas, ceilings);
}
