import type { Box, Vec3 } from '../core/geometry.js';
import type { BiomeLike } from '../world/world-blocks.js';
import type { World } from '../world/world.js';

/** What the `overworld` generator builds. */
export type StructureType = 'village' | 'dungeon';

/** The four sizes of a village's buildings, smallest first, and a dungeon's room. */
export type BuildingType = 'hut' | 'house' | 'large' | 'hall' | 'dungeon';

/** One generated building, as it was planned: players may have changed it since. */
export interface Building {
  /** Unique in its world and the same for ever, such as `village/2/-1/7`. */
  readonly id: string;
  /** What it is. */
  readonly type: BuildingType;
  /** The id of its village or dungeon. */
  readonly structureId: string;
  /** Its blocks, from floor to roof. */
  readonly bounds: Box;
  /** Where one stands, outside, to go in. */
  readonly entrance: Vec3;
}

/** A village or a dungeon. */
export interface Structure {
  /** Unique in its world and the same for ever, such as `village/2/-1`. */
  readonly id: string;
  /** What it is. */
  readonly type: StructureType;
  /** A place to stand, on a village's square or by the way down to a dungeon. */
  readonly position: Vec3;
  /** A dungeon has one. */
  readonly buildings: readonly Building[];
}

/** A part of a world seen from above, with both corners included. A {@link Box} will do. */
export interface Area {
  /** Its north-west corner. */
  readonly min: { readonly x: number; readonly z: number };
  /** Its south-east corner. */
  readonly max: { readonly x: number; readonly z: number };
}

/**
 * Where the `overworld` generator puts things. The answers follow from the seed, so no chunk is loaded or generated
 * for them. A world with another generator has nothing to find.
 */
export abstract class Structures {
  /** The building that a position is in. */
  abstract buildingAt(world: World, position: Vec3): Building | undefined;
  /** The buildings that touch an area of up to 4,096 blocks a side, whether or not their chunks exist yet. */
  abstract buildingsIn(world: World, area: Area, type?: StructureType): Promise<Building[]>;
  /** The nearest structure of a type, within 6,000 blocks. */
  abstract locate(world: World, type: StructureType, from: Vec3): Promise<Structure | undefined>;
  /** A place on the surface in the nearest stretch of a biome, within 6,000 blocks. */
  abstract locateBiome(world: World, biome: BiomeLike, from: Vec3): Promise<Vec3 | undefined>;
}
