// What happens to the block that is already where another is placed.
import type { BlockState } from '@froglight/api';
import { byName, named, names } from './by-name.js';
import type { Click } from './click.js';
import { isSide } from './directions.js';

const givesWay = named(
  names(
    'air *_air water lava bubble_column fire soul_fire light structure_void vine glow_lichen resin_clump *_grass *fern',
    '*seagrass bush dead_bush crimson_roots warped_roots hanging_roots nether_sprouts leaf_litter',
  ),
);
const isPotted = named(names('potted_*'));

/** The property that counts how many there are in one block, and its most. */
const pileOf = byName<readonly [string, number]>([
  [names('*candle'), ['candles', 4]],
  [names('sea_pickle'), ['pickles', 4]],
  [names('turtle_egg'), ['eggs', 4]],
  [names('pink_petals wildflowers'), ['flower_amount', 4]],
  [names('leaf_litter'), ['segment_amount', 4]],
  [names('snow'), ['layers', 8]],
]);
const isSlab = named(names('*_slab'));

/** Whether placing any other block there simply removes this one. */
export function isReplaceable(state: BlockState): boolean {
  return state.is('snow') ? state.properties.layers === '1' : givesWay(state) && !isPotted(state);
}

/** A slab doubled, or a pile with one more, if `present` takes another of its kind from this click. */
export function merged(present: BlockState, click: Click, wasClicked: boolean): BlockState | undefined {
  const { face, cursor, sneaking } = click;
  if (isSlab(present)) {
    const { type } = present.properties;
    const clickedHalf = (isSide(face) ? cursor.y > 0.5 : face === 'up') ? 'top' : 'bottom';
    if (type === 'double' || (wasClicked && clickedHalf === type)) return undefined;
    return present.with({ type: 'double', waterlogged: false });
  }
  const [property, most] = pileOf(present) ?? [];
  if (property === undefined || Number(present.properties[property]) === most) return undefined;
  const refuses = present.is('snow') ? wasClicked && face !== 'up' : sneaking;
  return refuses ? undefined : present.with({ [property]: Number(present.properties[property]) + 1 });
}
