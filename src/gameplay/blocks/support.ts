// What torches, signs, plants and the like hold on to.
import type { BlockFace, BlockState } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import { IS_SOLID } from '../../data/block-facts.js';
import { byName, named, names } from './by-name.js';
import { opposite } from './directions.js';
import { hasSturdyCentre, isClosed, isSturdy } from './faces.js';
import { facingOf, holdsWater } from './site.js';
import type { Site } from './site.js';

interface Support {
  /** The direction of the block that carries it. */
  readonly towards: (state: BlockState) => BlockFace;
  /** Whether `carrier` can, with that face of its own. */
  readonly holds: (carrier: BlockState, face: BlockFace, state: BlockState) => boolean;
}

const below = (): BlockFace => 'down';
const above = (): BlockFace => 'up';
const behind = (state: BlockState): BlockFace => opposite(state.properties.facing as BlockFace);
const mounting = (state: BlockState): BlockFace =>
  state.properties.face === 'wall' ? behind(state) : state.properties.face === 'floor' ? 'down' : 'up';

const isSignOrBanner = named(names('*_sign *_banner'));
const isSolid = (carrier: BlockState): boolean => IS_SOLID[stateId(carrier)] === 1 || isSignOrBanner(carrier);
const isFarmland = named(names('farmland'));
const isSoil = named(names('dirt *_dirt grass_block podzol mycelium mud muddy_* *moss_block farmland'));
/** Any firm ground will do, which is more than the game allows and what builders want. */
const isGround: Support['holds'] = (carrier, face) => isClosed(carrier, face) || isFarmland(carrier);
const orItsKind =
  (holds: Support['holds']): Support['holds'] =>
  (carrier, face, state) =>
    carrier.name.startsWith(state.name.replace(/_plant$/, '')) || holds(carrier, face, state);

const PLANTS = names(
  '*_sapling *_tulip *_mushroom *_fungus crimson_roots warped_roots nether_sprouts *_eyeblossom *dandelion poppy',
  'blue_orchid allium azure_bluet oxeye_daisy cornflower wither_rose lily_of_the_valley torchflower *_grass *fern',
  'bush dead_bush firefly_bush rose_bush sunflower lilac peony pitcher_plant pink_petals wildflowers leaf_litter',
  '*seagrass small_dripleaf *_coral *_coral_fan',
);

const supportOf = byName<Support | undefined>([
  [names('potted_* *_wall_hanging_sign'), undefined],
  [names('*wall_torch ladder tripwire_hook *_wall_fan *_bud amethyst_cluster'), { towards: behind, holds: isSturdy }],
  [names('*_wall_sign *_wall_banner'), { towards: behind, holds: isSolid }],
  [names('*_hanging_sign'), { towards: above, holds: isSolid }],
  [names('*_sign *_banner *_carpet cake'), { towards: below, holds: (carrier) => !carrier.isAir }],
  [names('*_button lever'), { towards: mounting, holds: isSturdy }],
  [names('*torch *candle *_pressure_plate sea_pickle'), { towards: below, holds: hasSturdyCentre }],
  [names('*_door *rail redstone_wire repeater comparator'), { towards: below, holds: isSturdy }],
  [names('snow'), { towards: below, holds: orItsKind(isClosed) }],
  [names('jack_o_lantern sea_lantern'), undefined],
  [names('*lantern'), { towards: (state) => (state.properties.hanging === 'true' ? 'up' : 'down'), holds: isSolid }],
  [names('cocoa'), { towards: facingOf, holds: named(names('*jungle_log *jungle_wood')) }],
  [names('wheat carrots potatoes beetroots *_crop melon_stem pumpkin_stem'), { towards: below, holds: isFarmland }],
  [names('lily_pad frogspawn'), { towards: below, holds: (carrier) => holdsWater(carrier) || carrier.is('ice') }],
  [names('nether_wart'), { towards: below, holds: named(names('soul_sand')) }],
  [names('sweet_berry_bush'), { towards: below, holds: isSoil }],
  [names('sugar_cane cactus bamboo kelp* twisting_vines*'), { towards: below, holds: orItsKind(isGround) }],
  [
    names('cave_vines* weeping_vines* hanging_roots spore_blossom pale_hanging_moss'),
    { towards: above, holds: orItsKind(isClosed) },
  ],
  [PLANTS, { towards: below, holds: isGround }],
]);

function ruleFor(state: BlockState): Support | undefined {
  return state.properties.half === 'upper' ? undefined : supportOf(state);
}

/** The direction of the block that this one needs, if it needs one. */
export function supportDirection(state: BlockState): BlockFace | undefined {
  return ruleFor(state)?.towards(state);
}

/** Whether the block has there whatever it needs to hold on to. */
export function isSupported(state: BlockState, site: Site): boolean {
  const rule = ruleFor(state);
  if (!rule) return true;
  const towards = rule.towards(state);
  return rule.holds(site.neighbor(towards), opposite(towards), state);
}
