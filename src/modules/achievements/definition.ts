import { text } from '@froglight/api';
import type { Achievement, AchievementOptions, AdvancementEntry, ToastOptions } from '@froglight/api';

const ID = /^[a-z0-9_./-]{1,64}$/;
const CRITERION = /^\S{1,64}$/;
/** The most that the advancements screen is given. A higher goal shows as a percentage. */
const MAX_STEPS = 100;

/** An achievement, with what only this module needs. */
export interface Definition {
  readonly achievement: Achievement;
  readonly entry: AdvancementEntry;
  /** Whether `advance` counts towards it. */
  readonly counted: boolean;
  readonly toast: ToastOptions | undefined;
  readonly announce: boolean;
}

function checkRules(id: string, { criteria, goal, statistic }: AchievementOptions): void {
  if (goal !== undefined && (!Number.isSafeInteger(goal) || goal < 1)) {
    throw new RangeError(`The goal of "${id}" must be a whole number of 1 or more, not ${String(goal)}.`);
  }
  if (statistic !== undefined && goal === undefined) throw new RangeError(`"${id}" has a statistic, but no goal.`);
  if (criteria === undefined) return;
  if (goal !== undefined) throw new RangeError(`"${id}" can have criteria or a goal, not both.`);
  const areWords =
    Array.isArray(criteria) && criteria.every((name) => typeof name === 'string' && CRITERION.test(name));
  if (!areWords || criteria.length === 0 || new Set(criteria).size < criteria.length) {
    throw new RangeError(`The criteria of "${id}" must be an array of different words, not ${String(criteria)}.`);
  }
}

/** Checks what concerns this module. The tab that is made of the entries checks the rest. */
export function definitionOf(owner: string, options: AchievementOptions): Definition {
  if (typeof options?.id !== 'string' || !ID.test(options.id)) {
    throw new RangeError(`An achievement's id must be 1 to 64 of a-z, 0-9 and _ . - /, not "${options?.id}".`);
  }
  const { criteria = [], goal, statistic, toast = true, announce = true, ...look } = options;
  const id = `${owner}:${options.id}`;
  checkRules(id, options);
  const achievement: Achievement = Object.freeze({
    id,
    parent: look.parent === undefined ? undefined : `${owner}:${look.parent}`,
    title: text(look.title),
    description: text(look.description),
    frame: look.frame ?? 'task',
    hidden: look.hidden ?? false,
    criteria: Object.freeze([...criteria]),
    goal: goal ?? Math.max(criteria.length, 1),
    statistic,
  });
  return {
    achievement,
    entry: { ...look, steps: Math.min(achievement.goal, MAX_STEPS) },
    counted: goal !== undefined && statistic === undefined,
    toast: toast ? { title: look.title, icon: look.icon, frame: look.frame } : undefined,
    announce,
  };
}

/** The last step is shown only for an achievement that has been earned. */
export function stepsOf({ achievement, entry }: Definition, count: number, earned: boolean): number {
  const steps = entry.steps!;
  return earned ? steps : Math.min(Math.floor((count * steps) / achievement.goal), steps - 1);
}
