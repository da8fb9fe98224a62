// Stored worlds depend on every bit of these results. So this is our own, and uses only arithmetic that is exact
// on every machine. Gradients come from a hash rather than a table, so the noise never repeats and needs no set-up.

const SKEW = (Math.sqrt(3) - 1) / 2;
const UNSKEW = (3 - Math.sqrt(3)) / 6;
/** These bring the greatest possible sums just under 1. */
const GAIN_2D = 99;
const GAIN_3D = 76;

/** Sixteen unit vectors, none along an axis, as x and y. */
const DIRECTIONS = Float64Array.from(
  [
    [0.98078528, 0.19509032],
    [0.83146961, 0.55557023],
    [0.55557023, 0.83146961],
    [0.19509032, 0.98078528],
  ].flatMap(([x, y]) => [x, y, -y, x, -x, -y, y, -x]),
);

/** The midpoints of a cube's twelve edges, and four of them again, as x, y and z. */
const EDGES = Float64Array.from(
  [
    [1, 1],
    [1, -1],
    [-1, 1],
    [-1, -1],
  ].flatMap(([a, b]) => [a, b, 0, a, 0, b, 0, a, b, ...(a === b ? [a, -b, 0] : [0, a, b])]),
);

/** From 0 to 15. */
function gradientAt(seed: number, i: number, j: number, k: number): number {
  const mixed = seed ^ Math.imul(i, 0x1b873593) ^ Math.imul(j, 0x5bd1e995) ^ Math.imul(k, 0x27d4eb2f);
  const spread = Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d);
  return Math.imul(spread ^ (spread >>> 13), 0x297a2d39) >>> 28;
}

function corner2D(seed: number, i: number, j: number, x: number, y: number): number {
  const nearness = 0.5 - x * x - y * y;
  if (nearness <= 0) return 0;
  const at = gradientAt(seed, i, j, 0) * 2;
  const squared = nearness * nearness;
  return squared * squared * (DIRECTIONS[at] * x + DIRECTIONS[at + 1] * y);
}

function corner3D(seed: number, i: number, j: number, k: number, x: number, y: number, z: number): number {
  const nearness = 0.5 - x * x - y * y - z * z;
  if (nearness <= 0) return 0;
  const at = gradientAt(seed, i, j, k) * 3;
  const squared = nearness * nearness;
  return squared * squared * (EDGES[at] * x + EDGES[at + 1] * y + EDGES[at + 2] * z);
}

export function simplex2D(seed: number, u: number, v: number): number {
  const skew = (u + v) * SKEW;
  const column = Math.floor(u + skew);
  const row = Math.floor(v + skew);
  const unskew = (column + row) * UNSKEW;
  const x = u - column + unskew;
  const y = v - row + unskew;
  const i = column | 0;
  const j = row | 0;
  const across = x > y ? 1 : 0;
  const first = corner2D(seed, i, j, x, y);
  const middle = corner2D(seed, i + across, j + 1 - across, x - across + UNSKEW, y - 1 + across + UNSKEW);
  const last = corner2D(seed, i + 1, j + 1, x - 1 + 2 * UNSKEW, y - 1 + 2 * UNSKEW);
  return GAIN_2D * (first + middle + last);
}

export function simplex3D(seed: number, u: number, v: number, w: number): number {
  const skew = (u + v + w) / 3;
  const i = Math.floor(u + skew) | 0;
  const j = Math.floor(v + skew) | 0;
  const k = Math.floor(w + skew) | 0;
  const unskew = (i + j + k) / 6;
  const x = u - i + unskew;
  const y = v - j + unskew;
  const z = w - k + unskew;
  // The way through the cube steps first along the axis with the greatest offset, and last along that with the least.
  const rankX = Number(x >= y) + Number(x >= z);
  const rankY = Number(y > x) + Number(y >= z);
  const rankZ = 3 - rankX - rankY;
  let sum = 0;
  for (let step = 0; step < 4; step++) {
    const di = (rankX + step + 1) >> 2;
    const dj = (rankY + step + 1) >> 2;
    const dk = (rankZ + step + 1) >> 2;
    const back = step / 6;
    sum += corner3D(seed, i + di, j + dj, k + dk, x - di + back, y - dj + back, z - dk + back);
  }
  return GAIN_3D * sum;
}
