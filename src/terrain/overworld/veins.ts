import { Random } from '@froglight/api';
import type { StateId } from '../../data/chunk-data.js';
import { markAt } from '../deposit-marks.js';
import type { DepositMarks } from '../deposit-marks.js';
import { BIOME_IDS } from './biomes.js';
import { roll } from './curves.js';
import { DEEPSLATE, STONE } from './ground.js';
import type { Survey } from './survey.js';

/** A deposit in a form that can cross threads. */
export interface VeinRule {
  readonly name: string;
  /** From the name, so that adding one deposit moves no other. */
  readonly salt: number;
  readonly block: StateId;
  readonly deepBlock: StateId;
  /** Whether the chunk must remember its blocks, because they drop something of their own. */
  readonly marked: boolean;
  readonly minY: number;
  readonly maxY: number;
  readonly veinsPerChunk: number;
  readonly veinSize: number;
  readonly biomes: readonly string[] | undefined;
}

/** Draw these last: they take only bare rock, so every mark is of a block that is really there. */
export function drawVeins(survey: Survey, rules: readonly VeinRule[]): DepositMarks {
  const { canvas, world } = survey;
  const marks: DepositMarks = new Map();
  for (const rule of rules) {
    const random = new Random(world.seed, rule.salt, canvas.minX, canvas.minZ);
    const cells: number[] = [];
    for (let left = Math.floor(rule.veinsPerChunk + random.next()); left > 0; left--) {
      drawVein(survey, rule, random, cells);
    }
    if (cells.length > 0) marks.set(rule.name, cells);
  }
  return marks;
}

/** A random walk that stays in the chunk. */
function drawVein(survey: Survey, rule: VeinRule, random: Random, cells: number[]): void {
  const { canvas } = survey;
  const column = random.integer(0, 255) | 0;
  let x = canvas.minX + (column & 15);
  let y = random.integer(rule.minY, rule.maxY) | 0;
  let z = canvas.minZ + (column >> 4);
  if (y > survey.groundY(x, z)) return;
  const { blocks } = canvas;
  const turns = random.integer(0, 2 ** 30);
  for (let left = rule.veinSize; left > 0; left--) {
    const index = canvas.indexOf(x, y, z);
    const rock = index < 0 ? -1 : blocks[index];
    if (
      (rock === STONE || rock === DEEPSLATE) &&
      (rule.biomes?.includes(BIOME_IDS[survey.biomeOfCell(x, z)]) ?? true)
    ) {
      blocks[index] = rock === STONE ? rule.block : rule.deepBlock;
      if (rule.marked) cells.push(markAt(x, y, z));
    }
    const direction = (roll(turns, left, 0, 0) * 6) | 0;
    const step = direction & 1 ? 1 : -1;
    if (direction < 2) y += step;
    else if (direction < 4) x += (x + step) >> 4 === x >> 4 ? step : -step;
    else z += (z + step) >> 4 === z >> 4 ? step : -step;
  }
}
