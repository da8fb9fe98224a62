import type { BlockState, Vec3, World } from '@froglight/api';

export const UP: Vec3 = { x: 0, y: 1, z: 0 };
export const DOWN: Vec3 = { x: 0, y: -1, z: 0 };
export const SIDES_BY_NAME = {
  north: { x: 0, y: 0, z: -1 },
  south: { x: 0, y: 0, z: 1 },
  west: { x: -1, y: 0, z: 0 },
  east: { x: 1, y: 0, z: 0 },
} as const;
export const SIDES: readonly Vec3[] = Object.values(SIDES_BY_NAME);

export function moved(position: Vec3, step: Vec3): Vec3 {
  return { x: position.x + step.x, y: position.y + step.y, z: position.z + step.z };
}

export function blockAt(world: World, { x, y, z }: Vec3): BlockState {
  return world.getBlock(x, y, z);
}
