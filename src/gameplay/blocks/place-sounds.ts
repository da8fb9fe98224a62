import type { BlockState, SoundName } from '@froglight/api';
import { byName } from './by-name.js';

const soundOf = byName<SoundName>([
  [/wool$|carpet$/, 'block.wool.place'],
  [/glass|ice$/, 'block.glass.place'],
  [/sand$|powder$/, 'block.sand.place'],
  [/dirt$|^gravel$|^clay$/, 'block.gravel.place'],
  [/^snow/, 'block.snow.place'],
  [/grass|leaves$|sapling$|fern$|bush$/, 'block.grass.place'],
  [/oak|spruce|birch|jungle|acacia|mangrove|cherry|bamboo|crimson|warped|chest$|torch$|_bed$/, 'block.wood.place'],
]);

/** The sound of the block's broad family. The game's data does not say which one each block has. */
export function placeSoundOf(state: BlockState): SoundName {
  return soundOf(state) ?? 'block.stone.place';
}
