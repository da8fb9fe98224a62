import type { CustomGoal, Goal, TargetedGoal } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Scope } from '../../core/scope.js';
import { EventBus } from '../../events/event-bus.js';
import { checkChoice, checkFunction, checkNumber, checkOptions, shown } from '../../world/checks.js';
import { checkedVector } from '../coordinates.js';
import { requireEntityType } from '../entity-types.js';
import { EntityIndex } from '../lookup/entity-index.js';
import type { Spawned } from '../spawned/spawned.js';
import { attack, follow, look, wander } from './built-in-goals.js';
import { MAX_SPEED, Mind } from './mind.js';
import type { Pursuit } from './mind.js';
import { Pathfinding } from './pathfinding.js';
import { TargetFinder } from './target-finder.js';

type BuiltInGoal = Exclude<Goal, CustomGoal>;

const TYPES = ['wander', 'look', 'follow', 'attack', 'custom'];
const OPTIONS = {
  wander: ['type', 'range', 'around', 'speed', 'pause'],
  look: ['type', 'target', 'range'],
  follow: ['type', 'target', 'range', 'distance', 'speed'],
  attack: ['type', 'target', 'range', 'cooldown', 'speed'],
};
const LONGEST_WAIT = 1_000_000;

/** A target as it is saved: the name of a type, or an object with a UUID. */
function plainTarget({ target = 'player' }: TargetedGoal): string | { uuid: string } {
  if (typeof target === 'string') return requireEntityType(target).name;
  if (typeof target?.uuid === 'string') return { uuid: target.uuid };
  throw new TypeError(`A goal's target must be an entity or the name of a type, not ${shown(target)}.`);
}

function customPursuit(goal: CustomGoal, scope: Scope): Pursuit {
  checkFunction("A custom goal's tick", goal.tick);
  const tick = scope.guard({ kind: 'callback', name: 'goal', source: goal.tick }, (mind: Mind) => goal.tick(mind));
  return { tick: (mind) => tick(mind) === true };
}

/** Gives entities their goals. */
@Component()
export class Minds {
  constructor(
    private readonly index: EntityIndex,
    private readonly pathfinding: Pathfinding,
    private readonly events: EventBus,
  ) {}

  setGoals(entity: Spawned, goals: readonly Goal[], scope: Scope): void {
    if (!Array.isArray(goals)) throw new TypeError(`Goals must be a list, not ${shown(goals)}.`);
    const pursuits = goals.map((goal: Goal) => {
      checkChoice("A goal's type", goal?.type, TYPES);
      return goal.type === 'custom' ? customPursuit(goal, scope) : this.#builtIn(goal);
    });
    entity.mind?.end();
    entity.mind = undefined;
    entity.changed();
    if (pursuits.length === 0) return;
    const mind = (entity.mind = new Mind(entity, this.pathfinding));
    mind.pursuits = pursuits;
    for (const pursuit of pursuits) if (!pursuit.stored) pursuit.ownership = scope.own(() => mind.drop(pursuit));
    entity.wake();
  }

  #builtIn(goal: BuiltInGoal): Pursuit {
    checkOptions(`The options of the goal ${goal.type}`, goal, OPTIONS[goal.type]);
    const speed = checkNumber("A goal's speed", ('speed' in goal ? goal.speed : undefined) ?? 1, 0.01, MAX_SPEED);
    if (goal.type === 'wander') {
      const around = goal.around && checkedVector("A goal's around", goal.around);
      const range = checkNumber("A goal's range", goal.range ?? 8, 1, 32);
      const pause = checkNumber("A goal's pause", goal.pause ?? 100, 0, LONGEST_WAIT);
      return { stored: { ...goal, around }, tick: wander(range, around, speed, pause) };
    }
    const target = plainTarget(goal);
    const range = checkNumber("A goal's range", goal.range ?? (goal.type === 'look' ? 8 : 16), 0, 64);
    const wanted = typeof target === 'string' ? { type: requireEntityType(target).name } : target;
    const finder = new TargetFinder(this.index, wanted, range, goal.type === 'attack');
    const stored = { ...goal, target };
    if (goal.type === 'look') return { stored, tick: look(finder) };
    if (goal.type === 'follow') {
      return { stored, tick: follow(finder, checkNumber("A goal's distance", goal.distance ?? 2, 0, 64), speed) };
    }
    const cooldown = checkNumber("A goal's cooldown", goal.cooldown ?? 20, 1, LONGEST_WAIT);
    return { stored, tick: attack(finder, cooldown, speed, this.events) };
  }
}
