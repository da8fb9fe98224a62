import { Achievements, CommandError, Logger, Universe } from '@froglight/api';
import type { Entity, Player } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import type { AchievementTest, Selector } from './selector.js';

async function passes(achievements: Achievements, player: Player, tests: readonly AchievementTest[]): Promise<boolean> {
  for (const { id, criterion, wanted } of tests) {
    const { earnedAt, criteria } = await achievements.progress(player, id);
    if ((criterion === undefined ? earnedAt !== undefined : criteria.includes(criterion)) !== wanted) return false;
  }
  return true;
}

/** The filter `advancements`, which alone has to ask a module and wait for it. */
@Component()
export class AchievementFilter {
  constructor(
    private readonly services: Services,
    private readonly messages: ServerMessages,
    private readonly log: Logger,
  ) {}

  /** Calls `search` with a selector that needs nothing more: at once, unless it has this filter. */
  settle<T>(selector: Selector, search: (settled: Selector) => T): T | Promise<T> {
    const tests = selector.achievements;
    if (!tests) return search(selector);
    const achievements = this.services.borrow(Achievements);
    if (!achievements) throw new CommandError(this.messages.t('selector.no-achievements'));
    const defined = achievements.list();
    for (const { id, criterion } of tests) {
      const known = defined.find((achievement) => achievement.id === id);
      if (!known) throw new CommandError(this.messages.t('selector.unknown-achievement', { id }));
      if (criterion !== undefined && !known.criteria.includes(criterion)) {
        throw new CommandError(this.messages.t('achievements.no-criterion', { id, criterion }));
      }
    }
    return this.#passing(achievements, tests).then((passing) =>
      search({ ...selector, filters: [...selector.filters, (entity) => passing.has(entity)] }),
    );
  }

  async #passing(achievements: Achievements, tests: readonly AchievementTest[]): Promise<Set<Entity>> {
    const players = [...this.services.get(Universe).players];
    try {
      const results = await Promise.all(players.map((player) => passes(achievements, player, tests)));
      return new Set(players.filter((_player, index) => results[index]));
    } catch (error) {
      this.log.warn(`Achievements could not be read for a selector: ${String(error)}`);
      throw new CommandError(this.messages.t('selector.no-achievements'));
    }
  }
}
