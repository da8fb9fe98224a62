import type { Portal, Vec3 } from '@froglight/api';

export const PORTAL_NAME = /^[\w.-]{1,64}$/;
const WORLD_LIMIT = 30_000_000;

/** A copy with nothing but a portal's own data, and its corners in order. Throws what is wrong. */
export function checkedPortal(portal: Portal): Portal {
  const { name, world, region, target } = portal ?? {};
  if (typeof name !== 'string' || !PORTAL_NAME.test(name)) {
    throw new RangeError(`A portal's name has up to 64 letters, digits, "_", "-" and ".", unlike "${name}".`);
  }
  const needs = (what: string): Error => new TypeError(`The portal "${name}" needs ${what}.`);
  const point = (what: string, vector: Vec3 | undefined): Vec3 => {
    const { x = NaN, y = NaN, z = NaN } = vector ?? {};
    if ([x, y, z].every((value) => Number.isFinite(value) && Math.abs(value) < WORLD_LIMIT)) return { x, y, z };
    throw needs(`x, y and z within the limits of a world as ${what}`);
  };
  if (typeof world !== 'string') throw needs('the name of a world as world');
  if (typeof target?.world !== 'string') throw needs('the name of a world as target.world');
  const { position, rotation } = target;
  if (rotation && !(Number.isFinite(rotation.yaw) && Number.isFinite(rotation.pitch))) {
    throw needs('a yaw and a pitch as target.rotation');
  }
  const a = point('region.min', region?.min);
  const b = point('region.max', region?.max);
  const corner = (pick: (one: number, other: number) => number): Vec3 => ({
    x: Math.floor(pick(a.x, b.x)),
    y: Math.floor(pick(a.y, b.y)),
    z: Math.floor(pick(a.z, b.z)),
  });
  return {
    name,
    world,
    region: { min: corner(Math.min), max: corner(Math.max) },
    target: {
      world: target.world,
      ...(position && { position: point('target.position', position) }),
      ...(rotation && { rotation: { yaw: rotation.yaw, pitch: rotation.pitch } }),
    },
  };
}
