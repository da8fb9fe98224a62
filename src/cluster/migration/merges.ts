// How an entry of one server's folder joins what other servers have put under the same key.
import { isDeepStrictEqual } from 'node:util';
import type { RankedPlayer } from '@froglight/api';
import { ACCESS_NAMESPACE } from '../../permissions/access-records.js';
import { isInForce } from '../../permissions/records.js';
import type { Account, Ban, Holder } from '../../permissions/records.js';
import { PROFILES_NAMESPACE } from '../../storage/store/namespaces.js';

/** The version of each stored form that is known here. Any other is not merged. */
const KNOWN_VERSION = 1;
const RANKING_SIZE = 100;

export interface Merged {
  /** What the database is to hold. */
  readonly value: unknown;
  /** Whether it holds all that the folder's entry said. If not, that entry is set aside. */
  readonly whole: boolean;
}

interface Stored {
  readonly version?: number;
  readonly record?: unknown;
  readonly totals?: Readonly<Record<string, number>>;
  readonly players?: readonly RankedPlayer[];
  readonly achievements?: Readonly<Record<string, Standing>>;
}

interface Standing {
  readonly earnedAt?: number;
  readonly criteria?: readonly string[];
  readonly count?: number;
}

function union<T>(present: readonly T[] = [], added: readonly T[] = []): T[] {
  return [...new Set([...present, ...added])];
}

function combine<T>(present: object = {}, added: object = {}, both: (a: T, b: T) => T): Record<string, T> {
  const result = new Map<string, T>(Object.entries(present));
  for (const [key, value] of Object.entries(added))
    result.set(key, result.has(key) ? both(result.get(key)!, value) : value);
  return Object.fromEntries(result);
}

function longerBan(present: Ban | null, added: Ban | null): Ban | null {
  return isInForce(added) && (!present || (added.expires ?? Infinity) > (present.expires ?? Infinity))
    ? added
    : present;
}

function mergeHolders(present: Holder, added: Holder): { readonly value: Holder; readonly whole: boolean } {
  const rivalOf = ({ node, world }: Holder['grants'][number]): boolean | undefined =>
    present.grants.find((grant) => grant.node === node && grant.world === world)?.value;
  const grants = [...present.grants, ...added.grants.filter((grant) => rivalOf(grant) === undefined)];
  return {
    value: { ...present, grants, groups: union(present.groups, added.groups) },
    whole: added.grants.every((grant) => rivalOf(grant) !== !grant.value),
  };
}

function mergeAccess(key: string, present: unknown, added: unknown): Merged {
  if (present === null || added === null) return { value: present ?? added, whole: true };
  if (key.startsWith('group/')) return mergeHolders(present as Holder, added as Holder);
  if (key.startsWith('address/')) return { value: longerBan(present as Ban, added as Ban), whole: true };
  if (!key.startsWith('account/')) return { value: present, whole: false };
  const [a, b] = [present as Account, added as Account];
  const { value, whole } = mergeHolders(a, b);
  const [operator, whitelisted] = [a.operator || b.operator, a.whitelisted || b.whitelisted];
  return { value: { ...value, operator, whitelisted, ban: longerBan(a.ban, b.ban) }, whole };
}

function mergeStandings(a: Standing, b: Standing): Standing {
  const earnedAt = Math.min(a.earnedAt ?? Infinity, b.earnedAt ?? Infinity);
  if (earnedAt < Infinity) return { earnedAt };
  return a.criteria || b.criteria
    ? { criteria: union(a.criteria, b.criteria) }
    : { count: (a.count ?? 0) + (b.count ?? 0) };
}

function mergeRankings(present: readonly RankedPlayer[], added: readonly RankedPlayer[]): RankedPlayer[] {
  const [a, b] = [present, added].map((lines) => Object.fromEntries(lines.map((line) => [line.uuid, line])));
  const lines = combine<RankedPlayer>(a, b, (line, other) => ({ ...line, value: line.value + other.value }));
  return Object.values(lines)
    .sort((x, y) => y.value - x.value)
    .slice(0, RANKING_SIZE);
}

function addCounts(namespace: string, present: Stored, added: Stored): Stored | undefined {
  if (namespace === 'shared/plugin/achievements' && added.achievements) {
    return { ...present, achievements: combine(present.achievements, added.achievements, mergeStandings) };
  }
  if (namespace !== 'shared/plugin/statistics') return undefined;
  if (added.totals) return { ...present, totals: combine<number>(present.totals, added.totals, (a, b) => a + b) };
  return added.players && { ...present, players: mergeRankings(present.players ?? [], added.players) };
}

/** `again` says that this server has brought another value for the key before, whose counts must not be added twice. */
export function merge(namespace: string, key: string, present: unknown, added: unknown, again: boolean): Merged {
  // Profiles are a cache, which each join refreshes.
  if (namespace === `shared/${PROFILES_NAMESPACE}`) return { value: present, whole: true };
  const [a, b] = [present as Stored | null, added as Stored | null];
  const areKnown = a?.version === KNOWN_VERSION && b?.version === KNOWN_VERSION;
  const counted = areKnown && !again ? addCounts(namespace, a, b) : undefined;
  if (counted) return { value: counted, whole: true };
  if (isDeepStrictEqual(present, added)) return { value: present, whole: true };
  if (!areKnown || namespace !== `shared/${ACCESS_NAMESPACE}`) return { value: present, whole: false };
  const { value: record, whole } = mergeAccess(key, a.record, b.record);
  return { value: { ...a, record }, whole };
}
