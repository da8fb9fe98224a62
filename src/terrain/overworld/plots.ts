import type { Box, BuildingType, Vec3 } from '@froglight/api';

export type PlotType = Exclude<BuildingType, 'dungeon'> | 'field';

export interface PlotSize {
  /** How many blocks the front has on either side of the door. */
  readonly half: number;
  readonly depth: number;
  readonly walls: number;
  /** From the floor to the highest block. */
  readonly height: number;
}

export const PLOT_SIZES: Readonly<Record<PlotType, PlotSize>> = {
  hut: { half: 2, depth: 5, walls: 3, height: 6 },
  house: { half: 3, depth: 7, walls: 4, height: 9 },
  large: { half: 5, depth: 7, walls: 8, height: 13 },
  hall: { half: 5, depth: 13, walls: 6, height: 17 },
  field: { half: 4, depth: 7, walls: 0, height: 1 },
};

/** A place and a direction to build in: `u` runs along the front and `v` from the front to the back. */
export interface Frame extends Vec3 {
  /** Quarter turns clockwise. With none the front faces north, and `u` and `v` are x and z. */
  readonly turns: number;
}

/** Its origin is the floor under the door. */
export interface Plot extends Frame {
  readonly type: PlotType;
}

const COSINES = [1, 0, -1, 0];

export function pointIn({ x, y, z, turns }: Frame, u: number, up: number, v: number): Vec3 {
  const [cosine, sine] = [COSINES[turns], COSINES[(turns + 3) & 3]];
  return { x: x + u * cosine - v * sine, y: y + up, z: z + u * sine + v * cosine };
}

/** With the eaves. */
export function boundsOf(plot: Plot): Box {
  const { half, depth, height } = PLOT_SIZES[plot.type];
  const [a, b] = [pointIn(plot, -half - 1, 0, -1), pointIn(plot, half + 1, height, depth)];
  return {
    min: { x: Math.min(a.x, b.x), y: a.y, z: Math.min(a.z, b.z) },
    max: { x: Math.max(a.x, b.x), y: b.y, z: Math.max(a.z, b.z) },
  };
}

/** Visits the columns of a box and of a margin around it, each with how far outside the box it lies. */
export function forEachColumn(
  { min, max }: Box,
  margin: number,
  visit: (x: number, z: number, outside: number) => void,
): void {
  for (let z = min.z - margin; z <= max.z + margin; z++) {
    for (let x = min.x - margin; x <= max.x + margin; x++) {
      visit(x, z, Math.max(0, min.x - x, x - max.x, min.z - z, z - max.z));
    }
  }
}
