import type { GameProfile } from '@froglight/api';
import type { GameWorld } from '../../world/game-world.js';
import type { Placement } from '../game-entity.js';
import { safeSpot } from './safe-spot.js';

/** Where a player arrives in a world when nothing else says where. */
export async function spawnPlacement(world: GameWorld, profile: GameProfile): Promise<Placement> {
  const { x, y, z, yaw, pitch } = await world.spawnFor(profile);
  return { world, position: await safeSpot(world, { x, y, z }), rotation: { yaw, pitch } };
}
