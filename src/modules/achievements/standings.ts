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

/** Says whether it made a difference. */
export type Change = (standings: Standings) => boolean;

export function countOf(achievement: Achievement, standing: Standing | undefined): number {
  if (standing?.earnedAt !== undefined) return achievement.goal;
  if (achievement.criteria.length === 0) return Math.min(standing?.count ?? 0, achievement.goal);
  return achievement.criteria.filter((criterion) => standing?.criteria?.includes(criterion)).length;
}

function advanceTo(standings: Standings, achievement: Achievement, standing: Standing): void {
  standings[achievement.id] = countOf(achievement, standing) >= achievement.goal ? { earnedAt: Date.now() } : standing;
}

export function granting(achievement: Achievement, criterion: string | undefined): Change {
  return (standings) => {
    const { earnedAt, criteria = [] } = standings[achievement.id] ?? {};
    if (earnedAt !== undefined || (criterion !== undefined && criteria.includes(criterion))) return false;
    if (criterion === undefined) standings[achievement.id] = { earnedAt: Date.now() };
    else advanceTo(standings, achievement, { criteria: [...criteria, criterion] });
    return true;
  };
}

export function revoking(achievement: Achievement, criterion: string | undefined): Change {
  return (standings) => {
    const standing = standings[achievement.id];
    if (!standing) return false;
    if (criterion === undefined) return delete standings[achievement.id];
    const met = standing.earnedAt === undefined ? (standing.criteria ?? []) : achievement.criteria;
    standings[achievement.id] = { criteria: met.filter((other) => other !== criterion) };
    return met.includes(criterion);
  };
}

export function counting(achievement: Achievement, amount: number): Change {
  return (standings) => {
    const { earnedAt, count = 0 } = standings[achievement.id] ?? {};
    if (earnedAt === undefined) advanceTo(standings, achievement, { count: count + amount });
    return earnedAt === undefined;
  };
}
