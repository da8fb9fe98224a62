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

export type PropertyReader = (property: string) => string | undefined;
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

/** Sets the entries of those states of a block in which a property has a value, if the block has that property. */
function setWhere(table: Uint8Array, type: BlockType, key: string, value: string, entry: number): void {
  const property = type.properties.find(({ name }) => name === key);
  if (!property) return;
  const { values, stride } = property;
  const end = type.firstState + type.stateCount;
  for (let start = type.firstState + values.indexOf(value) * stride; start < end; start += values.length * stride) {
    table.fill(entry, start, start + stride);
  }
}

/** Reads the properties of a block's state number `offset`. */
export function propertyReader({ properties }: BlockType, offset: number): PropertyReader {
  return (key) => {
    const property = properties.find(({ name }) => name === key);
    return property?.values[Math.floor(offset / property.stride) % property.values.length];
  };
}

/** Every thread does this as it starts, so it goes by runs of states where it can. */
function describe(type: BlockType, [emission, opacity, hardness, shapes]: (typeof BLOCK_FACTS)[number]): void {
  const { name, firstState, stateCount } = type;
  const end = firstState + stateCount;
  HARDNESS.fill(hardness, firstState, end);
  if (name === 'air' || name.endsWith('_air')) IS_AIR[firstState] = 1;
  if (typeof shapes === 'number') shapeIds.fill(shapes, firstState, end);
  else shapeIds.set(shapes, firstState);

  const fluid = name === 'lava' ? LAVA : ALWAYS_WET.has(name) ? WATER : 0;
  FLUID.fill(fluid, firstState, end);
  setWhere(FLUID, type, 'waterlogged', 'true', WATER);
  LIGHT_OPACITY.fill(Math.max(opacity, fluid ? 1 : 0), firstState, end);
  if (opacity === 0) setWhere(LIGHT_OPACITY, type, 'waterlogged', 'true', 1);
  if (name.endsWith('_slab')) setWhere(LIGHT_OPACITY, type, 'type', 'double', 15);

  LIGHT_EMISSION.fill(emission, firstState, end);
  const rule = EMISSION_RULES.find(([pattern]) => pattern.test(name))?.[1];
  if (!rule) return;
  for (let offset = 0; offset < stateCount; offset++) {
    LIGHT_EMISSION[firstState + offset] = rule(propertyReader(type, offset), emission);
  }
}

function markShape(table: Uint8Array, shape: string, entry: number): void {
  const id = SHAPES.indexOf(shape);
  for (let state = shapeIds.indexOf(id); state >= 0; state = shapeIds.indexOf(id, state + 1)) table[state] = entry;
}

BLOCK_TYPES.forEach((type, index) => describe(type, BLOCK_FACTS[index]));
markShape(IS_SOLID.fill(1), '[]', 0);
markShape(IS_FULL_CUBE, '[[0,0,0,1,1,1]]', 1);
