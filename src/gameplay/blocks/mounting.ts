// Blocks that stand, hang or sit on a wall, whichever the click allows.
import { block } from '@froglight/api';
import type { BlockFace, BlockState } from '@froglight/api';
import { blockTypeNamed } from '@froglight/api/host';
import { byName, nameOf, names } from './by-name.js';
import type { Placing } from './click.js';
import { axisOf, clockwise, facesByLook, isSide, opposite, SIDES } from './directions.js';
import { isClosed, isSturdy } from './faces.js';
import { isSupported } from './support.js';

/** The block as it is when fixed to its neighbour in that direction, or `undefined` if it cannot be. */
type Mount = (state: BlockState, towards: BlockFace, placing: Placing) => BlockState | undefined;

/** One of the sixteen turns of a sign, banner or head. */
function turnOf(yaw: number): number {
  return Math.round(yaw / 22.5) & 15;
}

function wallForm(state: BlockState): BlockState | undefined {
  const name = nameOf(state).replace(/(hanging_sign|sign|torch|banner|skull|head|fan)$/, 'wall_$1');
  return blockTypeNamed(name) ? block(name) : undefined;
}

const standingOrOnWall: Mount = (state, towards, { rotation }) => {
  if (isSide(towards)) return wallForm(state)?.with({ facing: opposite(towards) });
  if (towards === 'up') return undefined;
  return 'rotation' in state.properties ? state.with({ rotation: turnOf(rotation.yaw + 180) }) : state;
};

const head: Mount = (state, towards, { rotation, site }) => {
  if (!isSide(towards)) return state.with({ rotation: turnOf(rotation.yaw) });
  return site.neighbor(towards).isAir ? undefined : wallForm(state)?.with({ facing: opposite(towards) });
};

const hangingSign: Mount = (state, towards, { rotation, site, look, sneaking }) => {
  const carrier = site.neighbor(towards);
  if (towards === 'down') return undefined;
  if (towards === 'up') {
    // Its chains meet under a narrow block, and only then can it turn freely.
    const attached = sneaking || !isClosed(carrier, 'down');
    return state.with({ attached, rotation: attached ? turnOf(rotation.yaw + 180) : SIDES.indexOf(look) * 4 });
  }
  if (!isSturdy(carrier, opposite(towards))) return undefined;
  const across = facesByLook(rotation).find((face) => isSide(face) && axisOf(face) !== axisOf(towards));
  return wallForm(state)?.with({ facing: opposite(across ?? clockwise(towards)) });
};

const onAnyFace: Mount = (state, towards, { look }) => {
  if (isSide(towards)) return state.with({ face: 'wall', facing: opposite(towards) });
  return state.with({ face: towards === 'up' ? 'ceiling' : 'floor', facing: look });
};

const bell: Mount = (state, towards, { site, look }) => {
  if (!isSide(towards)) return state.with({ attachment: towards === 'up' ? 'ceiling' : 'floor', facing: look });
  const isBetweenWalls = isSturdy(site.neighbor(opposite(towards)), towards);
  return state.with({ attachment: isBetweenWalls ? 'double_wall' : 'single_wall', facing: towards });
};

const creeping: Mount = (state, towards, { site }) =>
  state.properties[towards] === 'false' && isClosed(site.neighbor(towards), opposite(towards))
    ? state.with({ [towards]: true })
    : undefined;

export const CREEPERS: RegExp = names('vine glow_lichen sculk_vein resin_clump');

const mountOf = byName<Mount | undefined>([
  [names('jack_o_lantern sea_lantern'), undefined],
  [names('*_hanging_sign'), hangingSign],
  [names('*torch *_sign *_banner *_coral_fan'), standingOrOnWall],
  [names('*_skull *_head'), head],
  [names('*_button lever grindstone'), onAnyFace],
  [names('bell'), bell],
  [CREEPERS, creeping],
  [
    names('ladder tripwire_hook'),
    (state, towards) => (isSide(towards) ? state.with({ facing: opposite(towards) }) : undefined),
  ],
  [names('cocoa'), (state, towards) => (isSide(towards) ? state.with({ facing: towards }) : undefined)],
  [names('*lantern'), (state, towards) => (isSide(towards) ? undefined : state.with({ hanging: towards === 'up' }))],
]);

export function isMounted(state: BlockState): boolean {
  return mountOf(state) !== undefined;
}

/** Fixes the block to the one that was clicked, or else to the first that can carry it of those the player faces. */
export function mounted(state: BlockState, placing: Placing): BlockState | undefined {
  const { site, clicked, face, rotation } = placing;
  for (const towards of [...(site === clicked ? [] : [opposite(face)]), ...facesByLook(rotation)]) {
    const candidate = mountOf(state)?.(state, towards, placing);
    if (candidate && isSupported(candidate, site)) return candidate;
  }
  return undefined;
}
