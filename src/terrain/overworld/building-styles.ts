import type { VillageBiome } from './villages.js';

/** The materials of a building. */
export interface Style {
  readonly base: string;
  readonly wall: string;
  readonly post: string;
  /** With `[axis=x]` and `[axis=z]`. Without one, the top of the wall is made of `base`. */
  readonly beam: string | undefined;
  /** The wood of the floor, the door and the fences. */
  readonly wood: string;
  /** What has `_stairs` and `_slab`. A roof without one is flat. */
  readonly roof: string | undefined;
}

function timbered(wall: string, frame: string, wood: string, roof: string): Style {
  return { base: 'cobblestone', wall, post: frame, beam: frame, wood, roof };
}

function adobe(wall: string): Style {
  return { base: 'cut_sandstone', wall, post: 'cut_sandstone', beam: undefined, wood: 'jungle', roof: undefined };
}

/** Each building takes one of its village's. The first is that of the hall and the well. */
export const STYLES: Readonly<Record<VillageBiome, readonly Style[]>> = {
  plains: [
    timbered('calcite', 'stripped_dark_oak_log', 'oak', 'brick'),
    timbered('oak_planks', 'oak_log', 'oak', 'spruce'),
    timbered('birch_planks', 'stripped_spruce_log', 'oak', 'brick'),
  ],
  forest: [
    timbered('calcite', 'spruce_log', 'spruce', 'deepslate_tile'),
    timbered('spruce_planks', 'dark_oak_log', 'spruce', 'dark_oak'),
    timbered('oak_planks', 'spruce_log', 'spruce', 'spruce'),
  ],
  desert: [adobe('white_terracotta'), adobe('smooth_sandstone'), adobe('orange_terracotta')],
};
