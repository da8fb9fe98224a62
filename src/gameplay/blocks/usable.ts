import type { BlockState } from '@froglight/api';
import { named, names } from './by-name.js';

const reactsToClick = named(
  names(
    '*_door *_trapdoor *_fence_gate *_button lever *_bed *_sign *chest barrel *shulker_box *furnace smoker *anvil',
    'crafting_table cartography_table smithing_table enchanting_table loom stonecutter grindstone brewing_stand beacon',
    'hopper dispenser dropper crafter repeater comparator daylight_detector note_block',
  ),
);

/** Whether a client takes a right click for using this block, and so places nothing unless the player sneaks. */
export function isUsable(state: BlockState): boolean {
  return reactsToClick(state) && !state.is('iron_door') && !state.is('iron_trapdoor');
}
