// What is stored of a player, and the changes to it. A change may be applied more than once, each time to a fresh copy.
import type { Achievement } from '@froglight/api';

/** How far a player is with one achievement. */
export interface Standing {
  readonly earnedAt?: number;
  readonly criteria?: readonly string[];
  readonly count?: number;
}

/** By the achievements' full ids. Those that no plugin defines just now are kept. */
export type Standings = Record<string, Standing>;

/** As much of an achievement as a change needs. */
type Aim = Pick<Achievement, 'id' | 'goal' | 'criteria'>;

/** Without a criterion, a grant or revocation is of the whole achievement. */
export type Change =
  | { readonly kind: 'grant' | 'revoke'; readonly achievement: Aim; readonly criterion?: string }
  | { readonly kind: 'count'; readonly achievement: Aim; readonly amount: number };

export function countOf(achievement: Aim, standing: Standing | undefined): number {
  if (standing?.earnedAt !== undefined) return achievement.goal;
  if (achievement.criteria.length === 0) return Math.min(standing?.count ?? 0, achievement.goal);
  return achievement.criteria.filter((criterion) => standing?.criteria?.includes(criterion)).length;
}

function advanceTo(standings: Standings, achievement: Aim, standing: Standing): void {
  standings[achievement.id] = countOf(achievement, standing) >= achievement.goal ? { earnedAt: Date.now() } : standing;
}

function grant(standings: Standings, achievement: Aim, criterion: string | undefined): boolean {
  const { earnedAt, criteria = [] } = standings[achievement.id] ?? {};
  if (earnedAt !== undefined || (criterion !== undefined && criteria.includes(criterion))) return false;
  if (criterion === undefined) standings[achievement.id] = { earnedAt: Date.now() };
  else advanceTo(standings, achievement, { criteria: [...criteria, criterion] });
  return true;
}

function revoke(standings: Standings, achievement: Aim, criterion: string | undefined): boolean {
  const standing = standings[achievement.id];
  if (!standing) return false;
  if (criterion === undefined) return delete standings[achievement.id];
  const met = standing.earnedAt === undefined ? (standing.criteria ?? []) : achievement.criteria;
  standings[achievement.id] = { criteria: met.filter((other) => other !== criterion) };
  return met.includes(criterion);
}

function advance(standings: Standings, achievement: Aim, amount: number): boolean {
  const { earnedAt, count = 0 } = standings[achievement.id] ?? {};
  if (earnedAt === undefined) advanceTo(standings, achievement, { count: count + amount });
  return earnedAt === undefined;
}

/** Says whether it made a difference. */
export function applyChange(standings: Standings, change: Change): boolean {
  if (change.kind === 'count') return advance(standings, change.achievement, change.amount);
  return (change.kind === 'grant' ? grant : revoke)(standings, change.achievement, change.criterion);
}

/**
 * Those that may wait for a later start, as JSON. A revocation may not, nor what came before it: it could undo what was
 * earned on another server meanwhile.
 */
export function keepable(changes: readonly Change[], later: readonly Change[]): Change[] {
  const all = [...changes, ...later];
  const isRevoked = ({ achievement: { id } }: Change, index: number): boolean =>
    all.slice(index).some(({ kind, achievement }) => kind === 'revoke' && achievement.id === id);
  return changes
    .filter((change, index) => !isRevoked(change, index))
    .map(({ achievement: { id, goal, criteria }, ...rest }) => ({ ...rest, achievement: { id, goal, criteria } }));
}
