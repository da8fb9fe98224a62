import type { BlockFace, Rotation, Vec3 } from '@froglight/api';

export type Side = 'north' | 'east' | 'south' | 'west';

/** Clockwise, seen from above. */
export const SIDES: readonly Side[] = ['north', 'east', 'south', 'west'];

export const STEPS: Readonly<Record<BlockFace, Vec3>> = {
  down: { x: 0, y: -1, z: 0 },
  up: { x: 0, y: 1, z: 0 },
  north: { x: 0, y: 0, z: -1 },
  south: { x: 0, y: 0, z: 1 },
  west: { x: -1, y: 0, z: 0 },
  east: { x: 1, y: 0, z: 0 },
};

export function isSide(face: BlockFace): face is Side {
  return face !== 'up' && face !== 'down';
}

export function clockwise(side: Side): Side {
  return SIDES[(SIDES.indexOf(side) + 1) % 4];
}

export function counterClockwise(side: Side): Side {
  return SIDES[(SIDES.indexOf(side) + 3) % 4];
}

export function opposite(face: Side): Side;
export function opposite(face: BlockFace): BlockFace;
export function opposite(face: BlockFace): BlockFace {
  if (isSide(face)) return SIDES[(SIDES.indexOf(face) + 2) % 4];
  return face === 'up' ? 'down' : 'up';
}

export function axisOf(face: BlockFace): keyof Vec3 {
  if (!isSide(face)) return 'y';
  return face === 'east' || face === 'west' ? 'x' : 'z';
}

export function beside({ x, y, z }: Vec3, face: BlockFace): Vec3 {
  const step = STEPS[face];
  return { x: x + step.x, y: y + step.y, z: z + step.z };
}

/** The compass direction nearest to a yaw. */
export function sideOfYaw(yaw: number): Side {
  return SIDES[(Math.round(yaw / 90) + 2) & 3];
}

/** All six directions, the one that is most nearly looked along first. */
export function facesByLook({ yaw, pitch }: Rotation): BlockFace[] {
  const [turn, tilt] = [(yaw * Math.PI) / 180, (pitch * Math.PI) / 180];
  const look = { x: -Math.sin(turn) * Math.cos(tilt), y: -Math.sin(tilt), z: Math.cos(turn) * Math.cos(tilt) };
  const along = (face: BlockFace): number => STEPS[face][axisOf(face)] * look[axisOf(face)];
  return (Object.keys(STEPS) as BlockFace[]).sort((a, b) => along(b) - along(a));
}
