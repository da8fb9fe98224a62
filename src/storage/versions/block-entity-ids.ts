import { stateById } from '@froglight/api/host';
import type { StateId } from '../../data/chunk-data.js';
import { withoutNamespace } from './block-renames.js';

const NAMED_AS_THE_BLOCK = new Set(
  `furnace smoker blast_furnace trapped_chest ender_chest jukebox dispenser dropper hopper crafter barrel brewing_stand
  enchanting_table end_portal end_gateway beacon conduit daylight_detector comparator structure_block jigsaw lectern bell
  sculk_sensor calibrated_sculk_sensor sculk_catalyst sculk_shrieker chiseled_bookshelf decorated_pot trial_spawner vault
  creaking_heart test_block test_instance_block`.split(/\s+/),
);

/** Blocks whose name ends in their type. */
const FAMILIES =
  /(?:^|_)(chest|hanging_sign|sign|banner|shulker_box|bed|campfire|shelf|copper_golem_statue|command_block)$/;
const OTHERS: readonly (readonly [RegExp, string])[] = [
  [/_skull$|(?<!piston)_head$/, 'skull'],
  [/^spawner$/, 'mob_spawner'],
  [/^moving_piston$/, 'piston'],
  [/^(beehive|bee_nest)$/, 'beehive'],
  [/^suspicious_/, 'brushable_block'],
];

/** The type of block entity that the game gives a block, if any. */
export function blockEntityIdOf(state: StateId): string | undefined {
  const name = withoutNamespace(stateById(state).name);
  const type = NAMED_AS_THE_BLOCK.has(name)
    ? name
    : (FAMILIES.exec(name)?.[1] ?? OTHERS.find(([pattern]) => pattern.test(name))?.[1]);
  return type && `minecraft:${type}`;
}
