import type { BlockState } from '@froglight/api';
import { named, names } from './by-name.js';
import type { Click, Placing } from './click.js';
import { sideOfYaw } from './directions.js';
import { otherHalfOf } from './halves.js';
import { CREEPERS, isMounted, mounted } from './mounting.js';
import { oriented } from './orientation.js';
import { isRail, joinedRails } from './rails.js';
import { isReplaceable, merged } from './replacing.js';
import { fitted } from './shapes.js';
import { holdsWater } from './site.js';
import type { Site } from './site.js';
import { isSupported } from './support.js';

export interface PlacedBlock {
  readonly site: Site;
  readonly state: BlockState;
}

const isCreeper = named(CREEPERS);
const needsWater = named(names('kelp seagrass'));

/** The block that a click with this kind in hand puts down and those that change with it, or none if it does not fit. */
export function planPlacement(kind: BlockState, click: Click): PlacedBlock[] {
  for (const site of [click.clicked, click.clicked.step(click.face)]) {
    const present = site.state;
    const placing: Placing = { ...click, site, look: sideOfYaw(click.rotation.yaw) };
    if (present.name !== kind.name) {
      if (isReplaceable(present)) return planAt(kind, placing);
      continue;
    }
    const state = isCreeper(present) ? mounted(present, placing) : merged(present, click, site === click.clicked);
    if (state) return [{ site, state }];
  }
  return [];
}

function planAt(kind: BlockState, placing: Placing): PlacedBlock[] {
  const { site } = placing;
  const turned = isMounted(kind) ? mounted(kind, placing) : oriented(kind, placing);
  if (!turned || !isSupported(turned, site) || (needsWater(kind) && !holdsWater(site.state))) return [];
  const first = soaked(fitted(turned, site), site);
  if (isRail(turned)) return joinedRails(first);
  const other = otherHalfOf(turned);
  if (!other) return [first];
  const otherSite = site.step(other.towards);
  return isReplaceable(otherSite.state) ? [first, soaked(other.state, otherSite)] : [];
}

function soaked(state: BlockState, site: Site): PlacedBlock {
  return {
    site,
    state: 'waterlogged' in state.properties ? state.with({ waterlogged: holdsWater(site.state) }) : state,
  };
}
