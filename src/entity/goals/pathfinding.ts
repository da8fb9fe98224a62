import { Component } from '../../core/component.js';
import { Settings } from '../../core/settings.js';
import { entitySettings } from '../settings.js';
import type { PathSearch } from './path-search.js';

/** How many nodes a search gets before the next has its turn, so that a hopeless one holds up no others. */
const TURN = 100;

/** Works through all searches for paths, within a budget for each tick. */
@Component()
export class Pathfinding {
  /** The one that has waited longest comes first. */
  readonly waiting: Set<PathSearch> = new Set();
  readonly #budget: number;

  constructor(settings: Settings) {
    this.#budget = settings.get(entitySettings).pathBudget;
  }

  work(): void {
    let budget = this.#budget;
    for (const search of this.waiting) {
      if (budget === 0) return;
      this.waiting.delete(search);
      for (let turn = 0; turn < TURN && budget > 0 && !search.result; turn++, budget--) search.step();
      if (!search.result) this.waiting.add(search);
    }
  }
}
