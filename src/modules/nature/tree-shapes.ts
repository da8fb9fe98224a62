import type { Random, Vec3 } from '@froglight/api';

/** A straight trunk from the sapling up, and leaves relative to the sapling. */
export interface TreeShape {
  readonly height: number;
  readonly leaves: readonly Vec3[];
}

interface Form {
  readonly heights: readonly [least: number, most: number];
  /** The radius of each layer of leaves, from the one above the trunk's top down. */
  readonly crown: readonly number[];
}

const ROUND: Form = { heights: [4, 6], crown: [1, 1, 2, 2] };
const BROAD: Form = { heights: [5, 6], crown: [2, 3, 3] };
const FORMS: Readonly<Record<string, Form | undefined>> = {
  birch: { ...ROUND, heights: [5, 7] },
  jungle: { ...ROUND, heights: [6, 10] },
  spruce: { heights: [7, 9], crown: [0, 1, 0, 1, 2, 1, 2] },
  acacia: { heights: [5, 7], crown: [1, 3] },
  cherry: BROAD,
  dark_oak: BROAD,
  pale_oak: BROAD,
};

export function shapeTree(wood: string, random: Random): TreeShape {
  const { heights, crown } = FORMS[wood] ?? ROUND;
  const height = random.integer(...heights);
  const leaves: Vec3[] = [];
  crown.forEach((radius, layer) => {
    const y = height - layer;
    for (let x = -radius; x <= radius; x++) {
      for (let z = -radius; z <= radius; z++) {
        const isTrunk = x === 0 && z === 0 && layer > 0;
        const isCorner = radius > 0 && Math.abs(x) === radius && Math.abs(z) === radius;
        const isTrimmed = isCorner && (layer === 0 || radius > 2 || random.chance(0.6));
        if (!isTrunk && !isTrimmed) leaves.push({ x, y, z });
      }
    }
  });
  return { height, leaves };
}
