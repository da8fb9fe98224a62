/** The way from a player's chunk to another, in chunks. */
export interface ChunkOffset {
  readonly x: number;
  readonly z: number;
}

/** A client draws a chunk only once it has the neighbours, so a view reaches one ring past what is drawn. */
const SENT_SLACK = 2;
/** Chunks go one ring later than they come, so that pacing along a border sends nothing twice. */
const KEPT_SLACK = 3;

const offsetsByRadius = new Map<number, readonly ChunkOffset[]>();

function isWithin(x: number, z: number, radius: number, slack: number): boolean {
  return Math.max(0, Math.abs(x) - slack) ** 2 + Math.max(0, Math.abs(z) - slack) ** 2 < radius ** 2;
}

export function isKept(x: number, z: number, radius: number): boolean {
  return isWithin(x, z, radius, KEPT_SLACK);
}

/** The chunks to send for a view distance, the farthest first. */
export function offsetsWithin(radius: number): readonly ChunkOffset[] {
  const known = offsetsByRadius.get(radius);
  if (known) return known;
  const offsets: ChunkOffset[] = [];
  const reach = radius + SENT_SLACK;
  for (let x = -reach; x <= reach; x++) {
    for (let z = -reach; z <= reach; z++) if (isWithin(x, z, radius, SENT_SLACK)) offsets.push({ x, z });
  }
  offsets.sort((a, b) => b.x ** 2 + b.z ** 2 - (a.x ** 2 + a.z ** 2));
  offsetsByRadius.set(radius, offsets);
  return offsets;
}
