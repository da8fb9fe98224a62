import type { BlockFace } from '@froglight/api';

/** By id. */
export const BLOCK_FACES: readonly BlockFace[] = ['down', 'up', 'north', 'south', 'west', 'east'];
