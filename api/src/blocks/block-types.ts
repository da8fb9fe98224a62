import { BLOCK_TABLE } from '../generated/game-tables.js';

export interface BlockProperty {
  readonly name: string;
  readonly values: readonly string[];
  /** How far apart two states are that differ by one value of this property. */
  readonly stride: number;
}

/** A block and the run of state ids that it takes. */
export interface BlockType {
  /** Without the namespace. */
  readonly name: string;
  readonly firstState: number;
  readonly stateCount: number;
  readonly defaultState: number;
  readonly properties: readonly BlockProperty[];
}

/** Names that the game has changed stay accepted. */
const FORMER_NAMES: Readonly<Record<string, string>> = {
  chain: 'iron_chain',
  grass: 'short_grass',
  grass_path: 'dirt_path',
};

function readTable(): BlockType[] {
  let firstState = 0;
  return BLOCK_TABLE.map(([name, defaultOffset, list]) => {
    const stateCount = list.reduce((count, [, values]) => count * values.length, 1);
    let stride = stateCount;
    const properties = list.map(([key, values]) => ({ name: key, values, stride: (stride /= values.length) }));
    const type = { name, firstState, stateCount, defaultState: firstState + defaultOffset, properties };
    firstState += stateCount;
    return type;
  });
}

export const BLOCK_TYPES: readonly BlockType[] = readTable();
export const STATE_COUNT: number = BLOCK_TYPES.reduce((count, type) => count + type.stateCount, 0);

const byName = new Map(BLOCK_TYPES.map((type) => [type.name, type]));
const indexByState = new Uint16Array(STATE_COUNT);
BLOCK_TYPES.forEach(({ firstState, stateCount }, index) =>
  indexByState.fill(index, firstState, firstState + stateCount),
);
for (const [former, name] of Object.entries(FORMER_NAMES)) byName.set(former, byName.get(name)!);

/** With or without the `minecraft:` namespace. */
export function blockTypeNamed(name: string): BlockType | undefined {
  return byName.get(name.startsWith('minecraft:') ? name.slice('minecraft:'.length) : name);
}

export function blockTypeOf(state: number): BlockType | undefined {
  return BLOCK_TYPES[indexByState[state]];
}
