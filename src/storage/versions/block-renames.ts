// Block states as any game version from 1.13 on stores them, to today's and back.
import { blockTypeNamed, stateById } from '@froglight/api/host';
import type { StateId } from '../../data/chunk-data.js';
import { DATA_VERSION } from './data-versions.js';
import { releaseOf } from './game-releases.js';

export interface StoredState {
  readonly name: string;
  readonly properties: Readonly<Record<string, string>>;
}

/** Former name, then today's. */
export const RENAMED_BLOCKS: readonly (readonly [string, string])[] = [
  ['sign', 'oak_sign'],
  ['wall_sign', 'oak_wall_sign'],
  ['grass_path', 'dirt_path'],
  ['grass', 'short_grass'],
  ['chain', 'iron_chain'],
];
const NEWER_NAMES = new Map(RENAMED_BLOCKS);
const OLDER_NAMES = new Map([
  ...RENAMED_BLOCKS.map(([former, name]) => [name, former] as const),
  ['smooth_stone_slab', 'stone_slab'],
  ['water_cauldron', 'cauldron'],
]);
const SIDES = ['north', 'east', 'south', 'west'];
const JIGSAW_TOPS: Readonly<Record<string, string>> = { down: 'south', up: 'north' };
const HEART_STATES = new Map([
  ['true', 'awake'],
  ['active', 'awake'],
  ['dormant', 'dormant'],
]);

export function withoutNamespace(name: string): string {
  return name.startsWith('minecraft:') ? name.slice('minecraft:'.length) : name;
}

/** Properties that are missing or unknown take their defaults. A block that the game lacks gives `undefined`. */
export function upgradeState(stored: StoredState, dataVersion: number): StateId | undefined {
  let name = withoutNamespace(stored.name);
  const properties = { ...stored.properties };
  name = NEWER_NAMES.get(name) ?? name;
  if (name === 'stone_slab' && dataVersion < DATA_VERSION.v1_14) name = 'smooth_stone_slab';
  else if (name === 'cauldron' && Number(properties.level) > 0) name = 'water_cauldron';
  else if (name === 'jigsaw' && properties.facing)
    properties.orientation = `${properties.facing}_${JIGSAW_TOPS[properties.facing] ?? 'up'}`;
  else if (name === 'creaking_heart')
    properties.creaking_heart_state ??= HEART_STATES.get(properties.active ?? properties.creaking) ?? 'uprooted';
  else if (name.endsWith('_wall')) for (const side of SIDES) if (properties[side] === 'true') properties[side] = 'low';

  const type = blockTypeNamed(name);
  if (!type) return undefined;
  let state = type.defaultState;
  for (const { name: key, values, stride } of type.properties) {
    const index = values.indexOf(properties[key]);
    if (index >= 0) state += (index - (Math.floor((state - type.firstState) / stride) % values.length)) * stride;
  }
  return state;
}

const parsed = [new Map<string, StateId>(), new Map<string, StateId>()];
const MOST_CACHED = 100_000;

/** Takes `name[key=value,...]`, with or without a namespace. */
export function upgradeStateText(text: string, dataVersion: number): StateId | undefined {
  const cache = parsed[Number(dataVersion < DATA_VERSION.v1_14)];
  const known = cache.get(text);
  if (known !== undefined) return known;
  const [name, list = ''] = text.split(/[[\]]/);
  const pairs = list.split(',').map((pair) => pair.split('=').map((part) => part.trim()));
  const state = upgradeState({ name, properties: Object.fromEntries(pairs) }, dataVersion);
  if (state !== undefined && cache.size < MOST_CACHED) cache.set(text, state);
  return state;
}

const stateTexts = new Map<StateId, string>();

/** Today's name with all properties. */
export function stateText(state: StateId): string {
  let text = stateTexts.get(state);
  if (!text) stateTexts.set(state, (text = String(stateById(state))));
  return text;
}

const downgraded = new Map<number, Map<StateId, StoredState | undefined>>();

/** How a game version stores a state, or `undefined` if it has nothing that would be read back as the same. */
export function downgradeState(state: StateId, dataVersion: number): StoredState | undefined {
  if (dataVersion >= DATA_VERSION.current) return stateById(state);
  let cache = downgraded.get(dataVersion);
  if (!cache) downgraded.set(dataVersion, (cache = new Map()));
  if (!cache.has(state)) {
    const stored = nearestStored(state, dataVersion);
    cache.set(state, stored && upgradeState(stored, dataVersion) === state ? stored : undefined);
  }
  return cache.get(state);
}

function nearestStored(state: StateId, dataVersion: number): StoredState | undefined {
  const release = releaseOf(dataVersion);
  const today = stateById(state);
  let name = withoutNamespace(today.name);
  if (!release.propertiesOf(name)) name = OLDER_NAMES.get(name) ?? name;
  const known = release.propertiesOf(name);
  if (!known) return undefined;

  const offered: Record<string, string> = { ...today.properties };
  if (name === 'cauldron') offered.level ??= '0';
  else if (name === 'jigsaw') offered.facing = offered.orientation.split('_')[0];
  else if (name === 'creaking_heart') offered.active = String(offered.creaking_heart_state === 'awake');
  else if (name.endsWith('_wall') && known.get('north')?.includes('true'))
    for (const side of SIDES) offered[side] = String(offered[side] !== 'none');

  const properties: Record<string, string> = {};
  for (const [key, values] of known) {
    if (offered[key] === undefined) continue;
    if (values && !values.includes(offered[key])) return undefined;
    properties[key] = offered[key];
  }
  return { name: `minecraft:${name}`, properties };
}
