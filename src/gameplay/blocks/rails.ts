// How a rail that a player lays joins those around it. Rails that a plugin or a map put down keep their shape until then.
import type { BlockState } from '@froglight/api';
import { named, names } from './by-name.js';
import { axisOf, opposite, SIDES } from './directions.js';
import type { Side } from './directions.js';
import type { PlacedBlock } from './placement.js';
import type { Site } from './site.js';

/** The way from one rail to the next. */
interface Link {
  readonly side: Side;
  readonly to: Site;
}

export const isRail: (state: BlockState) => boolean = named(names('*rail'));

function endsOf({ properties: { shape } }: BlockState): Side[] {
  const [first, second] = shape.split('_');
  return first === 'ascending' ? [second as Side, opposite(second as Side)] : [first as Side, second as Side];
}

function linksFrom(site: Site, sides: readonly Side[]): Link[] {
  return sides.flatMap((side) => {
    const level = site.step(side);
    const to = [level, level.step('up'), level.step('down')].find(({ state }) => isRail(state));
    return to ? [{ side, to }] : [];
  });
}

const pointsBack = ({ side, to }: Link): boolean => endsOf(to.state).includes(opposite(side));

/** The rail shaped to follow one or two links, if it can be. Only a plain one bends, and none bends and climbs. */
function following(rail: BlockState, site: Site, links: readonly Link[]): BlockState | undefined {
  const rising = links.filter(({ to }) => to.position.y > site.position.y);
  const [alongZ, alongX] = ['z', 'x'].map((axis) => links.find(({ side }) => axisOf(side) === axis)?.side);
  if (links.length > 2 || rising.length > 1) return undefined;
  if (alongZ && alongX) {
    return rail.is('rail') && rising.length === 0 ? rail.with({ shape: `${alongZ}_${alongX}` }) : undefined;
  }
  if (rising.length > 0) return rail.with({ shape: `ascending_${rising[0].side}` });
  return rail.with({ shape: alongX ? 'east_west' : 'north_south' });
}

/** The new rail, and then the neighbours that turn to meet it. One that is joined at both ends stays as it is. */
export function joinedRails({ site, state }: PlacedBlock): PlacedBlock[] {
  const around = linksFrom(site, SIDES);
  const chosen: Link[] = [];
  const turned: PlacedBlock[] = [];
  let rail = state;
  for (const link of [...around.filter(pointsBack), ...around.filter((each) => !pointsBack(each))]) {
    const { side, to } = link;
    const kept = linksFrom(to, endsOf(to.state)).filter((each) => each.side !== opposite(side) && pointsBack(each));
    const theirs = following(to.state, to, [...kept, { side: opposite(side), to: site }]);
    const ours = following(state, site, [...chosen, link]);
    if (!theirs || !ours) continue;
    chosen.push(link);
    rail = ours;
    if (theirs !== to.state) turned.push({ site: to, state: theirs });
  }
  return [{ site, state: rail }, ...turned];
}
