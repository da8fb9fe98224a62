// Terrain uses no sine, power or the like, whose last bit may differ between versions of Node.js.

export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** 0 at `from` and 1 at `to`, whichever is greater, with a smooth step between. */
export function ramp(value: number, from: number, to: number): number {
  const share = clamp((value - from) / (to - from), 0, 1);
  return share * share * (3 - 2 * share);
}

export function distance(dx: number, dz: number): number {
  return Math.sqrt(dx * dx + dz * dz);
}

/** From 0 up to 1, and the same for the same whole numbers. For single blocks, where a `Random` would cost too much. */
export function roll(salt: number, x: number, y: number, z: number): number {
  const mixed = salt ^ Math.imul(x, 0x1b873593) ^ Math.imul(y, 0x5bd1e995) ^ Math.imul(z, 0x27d4eb2f);
  const once = Math.imul(mixed ^ (mixed >>> 16), 0x7feb352d);
  const twice = Math.imul(once ^ (once >>> 15), 0x846ca68b);
  return (twice >>> 8) / 0x1000000;
}

/** The choice that a roll falls on, if any. Each has its own probability, and together they have at most 1. */
export function choose<T>(choices: readonly (readonly [chance: number, choice: T])[], rolled: number): T | undefined {
  let left = rolled;
  for (const entry of choices) {
    left -= entry[0];
    if (left < 0) return entry[1];
  }
  return undefined;
}
