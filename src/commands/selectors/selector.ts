import type { Box, CommandSender, Entity, Vec3, World } from '@froglight/api';
import { isPlayer } from '@froglight/api';

export const SORTS = ['arbitrary', 'nearest', 'furthest', 'random'] as const;
const WORLD_RADIUS = 2e7;

/** Tests an entity, given the point that the selector measures from. */
export type Filter = (entity: Entity, origin: Vec3) => boolean;

/** Whether a player must have, or must lack, an achievement or one of its criteria. */
export interface AchievementTest {
  readonly id: string;
  readonly criterion: string | undefined;
  readonly wanted: boolean;
}

/** A parsed selector such as `@a[distance=..5]`. */
export interface Selector {
  /** `players` may be taken from the list of players alone. */
  among: 'self' | 'players' | 'entities';
  limit: number;
  sort: (typeof SORTS)[number];
  /** Whether it finds only what is in the sender's world, as every filter by place does. */
  local: boolean;
  /** The most that `distance` allows. */
  reach: number;
  /** What `x`, `y` and `z` replace of the sender's position. */
  readonly origin: { x?: number; y?: number; z?: number };
  /** What `dx`, `dy` and `dz` gave. */
  readonly size: { x?: number; y?: number; z?: number };
  readonly filters: Filter[];
  /** What `advancements` gave. `AchievementFilter` turns it into a filter. */
  achievements?: readonly AchievementTest[];
}

/** Gives the candidates in one world, or with `undefined` in all. It may leave out those that do not touch `within`. */
export type EntityPool<E extends Entity> = (world: World | undefined, within: Box | undefined) => Iterable<E>;

export function distanceBetween(a: Vec3, b: Vec3): number {
  return Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);
}

/** As in the game, the volume is one block larger than its size. */
function touchesVolume({ boundingBox }: Entity, origin: Vec3, size: Selector['size']): boolean {
  return (['x', 'y', 'z'] as const).every((axis) => {
    const length = size[axis] ?? 0;
    const low = origin[axis] + Math.min(length, 0);
    return boundingBox.max[axis] > low && boundingBox.min[axis] < low + Math.abs(length) + 1;
  });
}

/** A box that holds all that a selector can find, unless that would be most of a world. */
function boundsOf({ x, y, z }: Vec3, reach: number, size: Selector['size']): Box | undefined {
  const lengths = Object.values(size).map((length) => Math.abs(length) + 1);
  const far = lengths.length > 0 ? Math.max(...lengths) : reach;
  if (Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) + far > WORLD_RADIUS) return undefined;
  return { min: { x: x - far, y: y - far, z: z - far }, max: { x: x + far, y: y + far, z: z + far } };
}

/** What a selector finds for a sender at a place, in its order. */
export function select<E extends Entity>(
  { among, limit, sort, local, reach, size, filters, ...selector }: Selector,
  sender: CommandSender,
  place: { readonly world: World; readonly position: Vec3 },
  pool: EntityPool<E>,
): E[] {
  const origin = { ...place.position, ...selector.origin };
  const hasVolume = Object.keys(size).length > 0;
  const self: Entity | undefined = isPlayer(sender) ? sender : undefined;
  const found = [
    ...pool(local || among === 'self' ? place.world : undefined, boundsOf(origin, reach + 1, size)),
  ].filter(
    (entity) =>
      (among !== 'self' || entity.uuid === self?.uuid) &&
      (!hasVolume || touchesVolume(entity, origin, size)) &&
      filters.every((filter) => filter(entity, origin)),
  );
  if (sort === 'arbitrary') return found.slice(0, limit);
  // Another world is farther away than anything in this one.
  const distanceTo = (entity: E): number =>
    entity.world === place.world ? distanceBetween(entity.position, origin) : Number.MAX_VALUE;
  return found
    .map((entity) => ({ entity, rank: sort === 'random' ? Math.random() : distanceTo(entity) }))
    .sort((a, b) => (sort === 'furthest' ? b.rank - a.rank : a.rank - b.rank))
    .slice(0, limit)
    .map(({ entity }) => entity);
}
