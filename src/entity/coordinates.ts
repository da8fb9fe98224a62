import type { Rotation, Vec3 } from '@froglight/api';

/** The game's own limits, beyond which a client clamps its position. */
const MAX_ACROSS = 30_000_000;
const MAX_HEIGHT = 20_000_000;

/** False for NaN too. */
export function isInBounds({ x, y, z }: Vec3): boolean {
  return Math.abs(x) < MAX_ACROSS && Math.abs(z) < MAX_ACROSS && Math.abs(y) < MAX_HEIGHT;
}

/** A copy of a vector from a plugin or from storage. `what` begins the error. */
export function checkedVector(what: string, vector: Vec3): Vec3 {
  const { x, y, z } = vector ?? {};
  if ([x, y, z].every(Number.isFinite) && isInBounds(vector)) return { x, y, z };
  throw new RangeError(`${what} needs x, y and z within the limits of a world, not ${x}, ${y}, ${z}.`);
}

/** A copy of a rotation from a plugin or from storage, with its pitch brought into range. */
export function checkedRotation(what: string, rotation: Rotation): Rotation {
  const { yaw, pitch } = rotation ?? {};
  if (Number.isFinite(yaw) && Number.isFinite(pitch)) {
    return { yaw: yaw % 360, pitch: Math.max(-90, Math.min(90, pitch)) };
  }
  throw new RangeError(`${what} needs a yaw and a pitch in degrees, not ${yaw} and ${pitch}.`);
}

/** The way that a rotation looks, as a vector of length 1. */
export function directionOf(rotation: Rotation): Vec3 {
  const yaw = rotation.yaw * (Math.PI / 180);
  const pitch = rotation.pitch * (Math.PI / 180);
  return { x: -Math.sin(yaw) * Math.cos(pitch), y: -Math.sin(pitch), z: Math.cos(yaw) * Math.cos(pitch) };
}
