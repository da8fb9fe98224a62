import type { StateId } from '../../data/chunk-data.js';
import type { Brush } from './brush.js';
import { state } from './canvas.js';

export function leavesOf(kind: string): StateId {
  return state(`${kind}_leaves[distance=1]`);
}

/** The ends of three or four limbs that point different ways, each at most `reach` from the trunk. */
function limbEnds({ random }: Brush, reach: number): [number, number][] {
  const missing = random.integer(0, 5);
  const ends = [0, 1, 2, 3].map((quarter): [number, number] => {
    const [out, aside] = [random.integer(2, reach) * (quarter < 2 ? 1 : -1), random.integer(-1, 1)];
    return quarter % 2 === 0 ? [out, aside] : [aside, out];
  });
  return ends.filter((_, quarter) => quarter !== missing);
}

export function oak(brush: Brush): void {
  const height = brush.random.integer(5, 7);
  brush.trunk(height, state('oak_log'));
  brush.crown(0, height - 2, 0, [2.5, 3.1, 2.6, 1.5], leavesOf('oak'));
}

export function birch(brush: Brush): void {
  const height = brush.random.integer(7, 9);
  brush.trunk(height, state('birch_log'));
  brush.crown(0, height - 3, 0, [1.5, 2.5, 2.5, 1.9, 1], leavesOf('birch'));
}

/** A tall trunk with a cloud of leaves on each limb. */
function spreading(brush: Brush, wood: string, leaves: StateId, under?: StateId): void {
  const { random } = brush;
  const height = random.integer(8, 11);
  brush.trunk(height, state(`${wood}_log`));
  brush.crown(0, height - 1, 0, [2.6, 3.1, 2.5, 1.5], leaves);
  for (const [dx, dz] of limbEnds(brush, 3)) {
    const dy = height - random.integer(1, 3);
    brush.limb(dy - 2, dx, dy, dz, state(`${wood}_wood`));
    brush.crown(dx, dy, dz, [2.9, 2.6, 1.5], leaves);
    if (under !== undefined) brush.setIfAir(dx + Math.sign(dx), dy - 1, dz + Math.sign(dz), under);
  }
}

export function greatOak(brush: Brush): void {
  spreading(brush, 'oak', leavesOf('oak'));
}

export function gloomTree(brush: Brush): void {
  spreading(brush, 'dark_oak', leavesOf('dark_oak'), state('cobweb'));
}

/** Oak leaves take the biome's pale blue. */
export function starTree(brush: Brush): void {
  spreading(brush, 'stripped_birch', leavesOf('oak'), state('ochre_froglight'));
}

export function blossomTree(brush: Brush): void {
  spreading(brush, 'cherry', leavesOf('cherry'), state('pearlescent_froglight'));
}

export function spruce(brush: Brush): void {
  const height = brush.random.integer(8, 13);
  const leaves = leavesOf('spruce');
  brush.trunk(height, state('spruce_log'));
  brush.crown(0, height, 0, [1, 0, 0], leaves);
  for (let down = 1; down <= height - 3; down++) {
    brush.disc(0, height - down, 0, Math.min(3.4, 1.3 + down * 0.24) - (down % 2 === 0 ? 0.7 : 0), leaves);
  }
}

export function willow(brush: Brush): void {
  const { random } = brush;
  const height = random.integer(5, 7);
  const leaves = leavesOf('oak');
  brush.trunk(height, state('oak_log'));
  brush.crown(0, height - 1, 0, [3.9, 3.5, 2.4], leaves);
  for (let strand = 0; strand < 9; strand++) {
    const [out, aside] = [random.pick([-3, 3]), random.integer(-1, 1)];
    const [dx, dz] = strand % 2 === 0 ? [out, aside] : [aside, out];
    const length = random.integer(1, height - 3);
    for (let down = 1; down <= length; down++) brush.setIfAir(dx, height - 1 - down, dz, leaves);
  }
}

export function deadTree(brush: Brush): void {
  const { random } = brush;
  const height = random.integer(5, 9);
  const wood = state('dark_oak_wood');
  brush.trunk(height, wood);
  for (const [dx, dz] of limbEnds(brush, 3)) {
    const dy = height + random.integer(-2, 1);
    brush.limb(dy - 2, dx, dy, dz, wood);
    brush.setIfAir(dx, dy + 1, dz, state('dark_oak_fence'));
    if (random.chance(0.12)) brush.setIfAir(dx, dy - 1, dz, state('soul_lantern[hanging=true]'));
  }
}

export function acacia(brush: Brush): void {
  const { random } = brush;
  const height = random.integer(3, 4);
  brush.trunk(height, state('acacia_log'));
  limbEnds(brush, 2)
    .slice(0, 2)
    .forEach(([dx, dz], index) => {
      brush.limb(height, dx, height + 3 - index, dz, state('acacia_wood'));
      brush.crown(dx, height + 3 - index, dz, [3.2, 1.9], leavesOf('acacia'));
    });
}
