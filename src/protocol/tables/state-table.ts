import { BLOCK_TYPES, STATE_COUNT } from '@froglight/api/host';
import type { BlockType } from '@froglight/api/host';
import type { Block } from 'minecraft-data';
import { blockEntityTypeOf } from './block-entity-types.js';
import { BLOCK_SUBSTITUTES, nearestName } from './substitutes.js';

type Properties = Record<string, string>;

export interface StateTable {
  /** The version's state id for each of ours. */
  readonly states: Uint16Array;
  /** For each of our states, the id of the block entity that the client gives its block, or -1. */
  readonly blockEntities: Int8Array;
}

const ROTATIONS: Properties = { south: '8', west: '12', north: '0', east: '4' };

/** Says the same with the properties of an older block or of a substitute. Those that it lacks are ignored. */
function olderProperties(name: string, properties: Properties): Properties {
  if (name === 'creaking_heart') return { ...properties, active: String(properties.creaking_heart_state === 'awake') };
  if (name === 'leaf_litter') return { ...properties, flower_amount: properties.segment_amount };
  if (name === 'dried_ghast') return { ...properties, rotation: ROTATIONS[properties.facing] };
  // An open trapdoor is a thin board against the wall behind it, as a shelf is.
  if (name.endsWith('_shelf')) return { ...properties, open: 'true' };
  return properties;
}

function propertiesOf(type: BlockType, offset: number): Properties {
  const properties: Properties = {};
  for (const { name, values, stride } of type.properties) {
    properties[name] = values[Math.floor(offset / stride) % values.length];
  }
  return properties;
}

/** A property that is not given, or whose value the block lacks, keeps its default. */
function stateWith(block: Block, properties: Properties): number {
  let state = block.minStateId!;
  const defaultOffset = block.defaultState! - state;
  let stride = 1;
  for (const { name, type, values, num_values: count } of block.states!.toReversed()) {
    const index = (type === 'bool' ? ['true', 'false'] : values!).indexOf(properties[name]);
    state += stride * (index >= 0 ? index : Math.floor(defaultOffset / stride) % count);
    stride *= count;
  }
  return state;
}

export function buildStateTable(blocks: readonly Block[], blockEntityTypes: readonly string[]): StateTable {
  const byName = new Map(blocks.map((block) => [block.name, block]));
  const states = new Uint16Array(STATE_COUNT);
  const blockEntities = new Int8Array(STATE_COUNT);
  for (const type of BLOCK_TYPES) {
    const block = byName.get(nearestName(type.name, byName, BLOCK_SUBSTITUTES))!;
    for (let offset = 0; offset < type.stateCount; offset++) {
      states[type.firstState + offset] = stateWith(block, olderProperties(type.name, propertiesOf(type, offset)));
    }
    const blockEntity = blockEntityTypes.indexOf(blockEntityTypeOf(block.name) ?? '');
    blockEntities.fill(blockEntity, type.firstState, type.firstState + type.stateCount);
  }
  return { states, blockEntities };
}
