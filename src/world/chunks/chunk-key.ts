/** The farthest block from the origin, as in the game. */
export const MAX_COORDINATE = 30_000_000;

const NEAR = 1 << 14;
const FAR = 1 << 21;

/** One number for a chunk's position. Near the origin it is a small integer, which a `Map` finds much faster. */
export function chunkKey(x: number, z: number): number {
  if (x >= -NEAR && x < NEAR && z >= -NEAR && z < NEAR) return ((x + NEAR) << 15) | (z + NEAR);
  return 2 ** 30 + (x + FAR) * 2 * FAR + (z + FAR);
}
