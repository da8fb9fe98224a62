import type { Rotation, Vec3 } from '@froglight/api';

/** The game's limit on any coordinate. */
const WORLD_LIMIT = 30_000_000;
const RADIANS = Math.PI / 180;

/** Where a sender stands and looks. */
export interface Stance {
  readonly position: Vec3;
  readonly rotation: Rotation;
}

/** A plain decimal number, as the game reads one. */
export function parseDecimal(input: string): number | undefined {
  const value = /^[-+]?(\d+(\.\d*)?|\.\d+)$/.test(input) ? Number(input) : NaN;
  // Adding 0 turns -0 into 0.
  return Number.isFinite(value) ? value + 0 : undefined;
}

/** NaN unless the word is the sign with an optional number. */
function offsetAfter(sign: string, word: string): number {
  if (!word.startsWith(sign)) return NaN;
  return word.length === 1 ? 0 : (parseDecimal(word.slice(1)) ?? NaN);
}

function coordinate(word: string, base: number, center = false): number {
  if (word.startsWith('~')) return base + offsetAfter('~', word);
  return (parseDecimal(word) ?? NaN) + (center && !word.includes('.') ? 0.5 : 0);
}

function localPosition(words: readonly string[], { position, rotation }: Stance): Vec3 {
  const [left, up, forward] = words.map((word) => offsetAfter('^', word));
  const yaw = rotation.yaw * RADIANS;
  const pitch = rotation.pitch * RADIANS;
  const level = forward * Math.cos(pitch) + up * Math.sin(pitch);
  return {
    x: position.x + left * Math.cos(yaw) - level * Math.sin(yaw),
    y: position.y + up * Math.cos(pitch) - forward * Math.sin(pitch),
    z: position.z + left * Math.sin(yaw) + level * Math.cos(yaw),
  };
}

function worldPosition([x, y, z]: readonly string[], base: Vec3, center: boolean): Vec3 {
  return { x: coordinate(x, base.x, center), y: coordinate(y, base.y), z: coordinate(z, base.z, center) };
}

/** Reads three words such as `10 ~ ~-2` or `^ ^ ^5`. */
export function parsePosition(input: string, stance: Stance, center: boolean): Vec3 | undefined {
  const words = input.split(/ +/);
  const found = input.startsWith('^') ? localPosition(words, stance) : worldPosition(words, stance.position, center);
  return [found.x, found.y, found.z].every((value) => Math.abs(value) <= WORLD_LIMIT) ? found : undefined;
}

/** The same direction, from -180 up to 180. */
export function wrapDegrees(degrees: number): number {
  return degrees - 360 * Math.floor((degrees + 180) / 360);
}

/** Reads a yaw and a pitch, such as `90 ~`. */
export function parseRotation(input: string, base: Rotation): Rotation | undefined {
  const words = input.split(/ +/);
  const yaw = coordinate(words[0], base.yaw);
  const pitch = coordinate(words[1], base.pitch);
  return Number.isNaN(yaw + pitch) ? undefined : { yaw: wrapDegrees(yaw), pitch: Math.max(-90, Math.min(90, pitch)) };
}

/** How to look from one point at another. */
export function rotationTowards(from: Vec3, to: Vec3): Rotation {
  const east = to.x - from.x;
  const south = to.z - from.z;
  return {
    yaw: Math.atan2(from.x - to.x, south) / RADIANS,
    pitch: Math.atan2(from.y - to.y, Math.hypot(east, south)) / RADIANS,
  };
}
