import type { BlockFace, Rotation, Vec3 } from '@froglight/api';
import type { Side } from './directions.js';
import type { Site } from './site.js';

/** A right click on a block, as the player made it. */
export interface Click {
  readonly clicked: Site;
  readonly face: BlockFace;
  /** Where on the clicked block, each from 0 to 1. */
  readonly cursor: Vec3;
  readonly rotation: Rotation;
  readonly sneaking: boolean;
}

/** A click, and the place where it puts a block. */
export interface Placing extends Click {
  /** The clicked site itself where its block gives way, and otherwise the one in front of the face. */
  readonly site: Site;
  /** The compass direction that the player looks in. */
  readonly look: Side;
}
