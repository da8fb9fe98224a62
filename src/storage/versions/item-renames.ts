import { RENAMED_BLOCKS, withoutNamespace } from './block-renames.js';
import { DATA_VERSION } from './data-versions.js';
import { releaseOf } from './game-releases.js';

const RENAMED: readonly (readonly [string, string])[] = [
  ...RENAMED_BLOCKS,
  ['rose_red', 'red_dye'],
  ['cactus_green', 'green_dye'],
  ['dandelion_yellow', 'yellow_dye'],
  ['zombie_pigman_spawn_egg', 'zombified_piglin_spawn_egg'],
  ['scute', 'turtle_scute'],
];
const NEWER_NAMES = new Map(RENAMED);
const OLDER_NAMES = new Map(RENAMED.map(([former, name]) => [name, former]));

export function upgradeItemName(id: string, dataVersion: number): string {
  const name = withoutNamespace(id);
  if (name === 'stone_slab' && dataVersion < DATA_VERSION.v1_14) return 'minecraft:smooth_stone_slab';
  return name.includes(':') ? name : `minecraft:${NEWER_NAMES.get(name) ?? name}`;
}

/** `undefined` for an item that the version lacks. */
export function downgradeItemName(id: string, dataVersion: number): string | undefined {
  const name = withoutNamespace(id);
  if (dataVersion < DATA_VERSION.v1_14) {
    if (name === 'stone_slab') return undefined;
    if (name === 'smooth_stone_slab') return 'minecraft:stone_slab';
  }
  const release = releaseOf(dataVersion);
  const stored = release.hasItem(name) ? name : OLDER_NAMES.get(name);
  return stored && release.hasItem(stored) ? `minecraft:${stored}` : undefined;
}
