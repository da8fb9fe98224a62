import type { DepositOptions, ItemName } from '@froglight/api';
import { BIOME_IDS } from './overworld/biomes.js';

export interface BuiltInDeposit extends Omit<DepositOptions, 'drop'> {
  /** For one that the game lacks: the item that is named after it, and the colour of that name. */
  readonly standIn?: readonly [ItemName, `#${string}`];
}

type Ore = 'coal' | 'iron' | 'copper' | 'gold' | 'emerald' | 'diamond' | 'redstone' | 'lapis';

function ore(name: Ore): Pick<DepositOptions, 'block' | 'deepBlock'> {
  return { block: `${name}_ore`, deepBlock: `deepslate_${name}_ore` };
}

const { ocean, plains, forest, desert, swamp, mountains, haunted, celestial } = BIOME_IDS;

/** These are part of what the overworld's version stands for. */
// prettier-ignore
export const BUILT_IN_DEPOSITS: Readonly<Record<string, BuiltInDeposit>> = {
  coal: { ...ore('coal'), minY: 8, maxY: 180, veinsPerChunk: 22, veinSize: 16 },
  iron: { ...ore('iron'), minY: -32, maxY: 120, veinsPerChunk: 16, veinSize: 9 },
  copper: { ...ore('copper'), minY: 0, maxY: 90, veinsPerChunk: 8, veinSize: 12 },
  gold: { ...ore('gold'), minY: -58, maxY: 24, veinsPerChunk: 4, veinSize: 8 },
  diamond: { ...ore('diamond'), minY: -60, maxY: -20, veinsPerChunk: 1.5, veinSize: 6 },
  emerald: { ...ore('emerald'), minY: 30, maxY: 180, veinsPerChunk: 7, veinSize: 3, biomes: [mountains] },
  limestone: {
    block: 'dripstone_block', standIn: ['dripstone_block', '#e8dcc0'],
    minY: 24, maxY: 80, veinsPerChunk: 1.5, veinSize: 64, biomes: [ocean, plains, forest, desert],
  },
  mithril: {
    block: 'prismarine', standIn: ['prismarine_shard', '#9fe8e0'],
    minY: -56, maxY: 10, veinsPerChunk: 2, veinSize: 6, biomes: [mountains],
  },
  ruby: {
    ...ore('redstone'), standIn: ['red_dye', '#ff4d6a'],
    minY: -50, maxY: 20, veinsPerChunk: 2, veinSize: 5, biomes: [desert, haunted],
  },
  sapphire: {
    ...ore('lapis'), standIn: ['lapis_lazuli', '#5a8cff'],
    minY: -50, maxY: 20, veinsPerChunk: 2, veinSize: 5, biomes: [ocean, swamp],
  },
  moonstone: {
    block: 'amethyst_block', standIn: ['amethyst_shard', '#d9b8ff'],
    minY: 10, maxY: 90, veinsPerChunk: 5, veinSize: 8, biomes: [celestial],
  },
  stardust: {
    block: 'glowstone', standIn: ['glowstone_dust', '#fff2a8'],
    minY: 30, maxY: 80, veinsPerChunk: 2, veinSize: 5, biomes: [celestial],
  },
};
