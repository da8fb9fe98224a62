// What the server needs to know of each block state, as tables indexed by state id.
import { BLOCK_TYPES, STATE_COUNT } from '@froglight/api/host';
import type { BlockType } from '@froglight/api/host';
import type { StateId } from './chunk-data.js';
import { BLOCK_FACTS, SHAPES } from './generated/block-tables.js';

/** minX, minY, minZ, maxX, maxY, maxZ, from the block's corner. A fence's reaches above the block. */
export type CollisionBox = readonly [number, number, number, number, number, number];

/** The light that a state gives, from 0 to 15. */
export const LIGHT_EMISSION: Uint8Array = new Uint8Array(STATE_COUNT);
/** How much a state dims light: 0 is clear, 1 is like water or leaves, and 15 lets none through. */
export const LIGHT_OPACITY: Uint8Array = new Uint8Array(STATE_COUNT);
/** 1 for the three kinds of air. */
export const IS_AIR: Uint8Array = new Uint8Array(STATE_COUNT);
/** 1 where a state has any collision box. */
export const IS_SOLID: Uint8Array = new Uint8Array(STATE_COUNT);
/** 1 where the collision box is exactly the block. */
export const IS_FULL_CUBE: Uint8Array = new Uint8Array(STATE_COUNT);
/** 0, {@link WATER} (waterlogged states and water plants too) or {@link LAVA}. */
export const FLUID: Uint8Array = new Uint8Array(STATE_COUNT);
/** 0 breaks at once, and -1 never. */
export const HARDNESS: Float32Array = new Float32Array(STATE_COUNT);
export const WATER = 1;
export const LAVA = 2;

const shapeIds = new Uint16Array(STATE_COUNT);
const parsedShapes = new Map<number, readonly CollisionBox[]>();

export function collisionBoxes(state: StateId): readonly CollisionBox[] {
  const id = shapeIds[state];
  let boxes = parsedShapes.get(id);
  if (!boxes) parsedShapes.set(id, (boxes = JSON.parse(SHAPES[id]) as CollisionBox[]));
  return boxes;
}

const ALWAYS_WET = new Set(['water', 'bubble_column', 'kelp', 'kelp_plant', 'seagrass', 'tall_seagrass']);

type PropertyReader = (property: string) => string | undefined;
type EmissionRule = (value: PropertyReader, ofDefaultState: number) => number;

const whenLit =
  (level?: number): EmissionRule =>
  (value, ofDefaultState) =>
    value('lit') === 'true' ? (level ?? ofDefaultState) : 0;

/** minecraft-data knows only the light of a block's default state. The first rule that matches counts. */
const EMISSION_RULES: readonly (readonly [RegExp, EmissionRule])[] = [
  [/^(furnace|smoker|blast_furnace)$/, whenLit(13)],
  [/redstone_ore$/, whenLit(9)],
  [/^redstone_lamp$/, whenLit(15)],
  [/^redstone(_wall)?_torch$|campfire$/, whenLit()],
  [/candle_cake$/, whenLit(3)],
  [/candle$/, (value) => (value('lit') === 'true' ? 3 * Number(value('candles')) : 0)],
  [/exposed_copper_bulb$/, whenLit(12)],
  [/weathered_copper_bulb$/, whenLit(8)],
  [/oxidized_copper_bulb$/, whenLit(4)],
  [/copper_bulb$/, whenLit(15)],
  [/^light$/, (value) => Number(value('level'))],
  [/^sea_pickle$/, (value) => (value('waterlogged') === 'true' ? 3 + 3 * Number(value('pickles')) : 0)],
  [/^cave_vines/, (value) => (value('berries') === 'true' ? 14 : 0)],
  [/^respawn_anchor$/, (value) => Math.max(0, 4 * Number(value('charges')) - 1)],
  [/^glow_lichen$/, () => 7],
];

function describe(type: BlockType, [emission, opacity, hardness, shapes]: (typeof BLOCK_FACTS)[number]): void {
  const { name, firstState, stateCount, properties } = type;
  const emissionRule = EMISSION_RULES.find(([pattern]) => pattern.test(name))?.[1];
  const mayBeWaterlogged = properties.some((property) => property.name === 'waterlogged');
  const isSlab = name.endsWith('_slab');
  const fluid = name === 'lava' ? LAVA : ALWAYS_WET.has(name) ? WATER : 0;
  let offset = 0;
  const value: PropertyReader = (key) => {
    const property = properties.find((candidate) => candidate.name === key);
    return property?.values[Math.floor(offset / property.stride) % property.values.length];
  };
  HARDNESS.fill(hardness, firstState, firstState + stateCount);
  if (name === 'air' || name.endsWith('_air')) IS_AIR[firstState] = 1;
  for (; offset < stateCount; offset++) {
    const state = firstState + offset;
    const shape = typeof shapes === 'number' ? shapes : shapes[offset];
    shapeIds[state] = shape;
    IS_SOLID[state] = Number(SHAPES[shape] !== '[]');
    IS_FULL_CUBE[state] = Number(SHAPES[shape] === '[[0,0,0,1,1,1]]');
    FLUID[state] = mayBeWaterlogged && value('waterlogged') === 'true' ? WATER : fluid;
    LIGHT_EMISSION[state] = emissionRule ? emissionRule(value, emission) : emission;
    LIGHT_OPACITY[state] = isSlab && value('type') === 'double' ? 15 : Math.max(opacity, FLUID[state] ? 1 : 0);
  }
}

BLOCK_TYPES.forEach((type, index) => describe(type, BLOCK_FACTS[index]));
