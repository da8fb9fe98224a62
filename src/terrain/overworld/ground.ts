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
  let lowest = survey.groundY(minX, minZ);
  for (let column = 0; column < LAYER; column++) {
    lowest = Math.min(lowest, survey.groundY(minX + (column & 15), minZ + (column >> 4)));
  }
  const slateTop = Math.max(minY + TRANSITION, world.landscape.seaY - DEEPSLATE_DEPTH);
  blocks.fill(DEEPSLATE, 0, (slateTop - minY) * LAYER);
  blocks.fill(STONE, (slateTop - minY) * LAYER, (lowest - minY) * LAYER);
  for (let column = 0; column < LAYER; column++) {
    const x = minX + (column & 15);
    const z = minZ + (column >> 4);
    const floor = column - minY * LAYER;
    const grain = (roll(world.salt, x, 9, z) * TRANSITION * TRANSITION) | 0;
    for (let up = grain % TRANSITION; up >= 0; up--) blocks[column + up * LAYER] = BEDROCK;
    for (let y = slateTop + ((grain / TRANSITION) | 0) - 1; y >= slateTop; y--) blocks[floor + y * LAYER] = DEEPSLATE;
    const top = survey.groundY(x, z);
    const soil = soilAt(survey, x, z);
    for (let y = lowest; y < top - 3; y++) blocks[floor + y * LAYER] = STONE;
    for (let y = top - 3; y < top; y++) blocks[floor + y * LAYER] = soil.under;
    if (soil === SAND) blocks[floor + (top - 1) * LAYER] = soil.top;
    blocks[floor + top * LAYER] = soil.top;
    for (let y = survey.at(x, z).waterY; y > top; y--) blocks[floor + y * LAYER] = WATER;
    ceilings[column] = survey.caveCeiling(x, z);
  }
  world.caves.carve(survey.hollowsAround(minX, minZ), canvas, ceilings);
}
