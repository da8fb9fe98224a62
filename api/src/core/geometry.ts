/** A point or a direction, in blocks. As the position of a block, it is the corner with the lowest coordinates. */
export interface Vec3 {
  /** Grows to the east. */
  readonly x: number;
  /** Grows upwards. */
  readonly y: number;
  /** Grows to the south. */
  readonly z: number;
}

/** Where something looks, in degrees. */
export interface Rotation {
  /** 0 is south, 90 west, 180 north and -90 east. */
  readonly yaw: number;
  /** -90 is straight up and 90 straight down. */
  readonly pitch: number;
}

/** The space between two corners. As a region of blocks, it includes both. */
export interface Box {
  /** The corner with the lowest coordinates. */
  readonly min: Vec3;
  /** The corner with the highest coordinates. */
  readonly max: Vec3;
}

/** A side of a block. North is towards negative z, and west towards negative x. */
export type BlockFace = 'down' | 'up' | 'north' | 'south' | 'west' | 'east';
