import type { Rotation, Vec3 } from '@froglight/api';

const RADIANS_PER_DEGREE = Math.PI / 180;

/** A vector of length 1. */
export function directionOf(rotation: Rotation): Vec3 {
  const yaw = rotation.yaw * RADIANS_PER_DEGREE;
  const pitch = rotation.pitch * RADIANS_PER_DEGREE;
  return { x: -Math.sin(yaw) * Math.cos(pitch), y: -Math.sin(pitch), z: Math.cos(yaw) * Math.cos(pitch) };
}
