import { Events, inject, Logger, Service, StatisticChangeEvent, Statistics } from '@froglight/api';
import type { AchievementProgress, Disposable, GameProfile, Player } from '@froglight/api';
import type { Member } from './catalogue.js';
import { Progress } from './progress.js';

/** Joins achievements to the statistics that count towards them. */
@Service()
export class StatisticGoals {
  /** Absent while that module is off. */
  readonly statistics: Statistics | undefined = inject(Statistics, { optional: true });

  constructor(
    private readonly events: Events,
    private readonly progress: Progress,
    private readonly log: Logger,
  ) {}

  /** Why one of these cannot follow its statistic, if so. */
  faultOf(members: readonly Member[]): string | undefined {
    for (const { id, statistic } of members.map(({ achievement }) => achievement)) {
      if (statistic === undefined || this.statistics?.isName(statistic)) continue;
      const reason = this.statistics ? `there is no statistic "${statistic}"` : 'the statistics module is off';
      return `"${id}" follows a statistic, but ${reason}.`;
    }
    return undefined;
  }

  watch(members: readonly Member[]): Disposable[] {
    return members
      .filter(({ achievement }) => achievement.statistic !== undefined)
      .map((member) =>
        this.events.on(
          StatisticChangeEvent,
          ({ player, value }) => this.progress.followStatistic(player, member, value),
          { key: member.achievement.statistic },
        ),
      );
  }

  /** Counts what a player did before they joined, or before these were defined. */
  async catchUp(player: Player, members: readonly Member[]): Promise<void> {
    try {
      for (const member of members) {
        const { statistic } = member.achievement;
        if (statistic) this.progress.followStatistic(player, member, await this.statistics!.get(player, statistic));
      }
    } catch (error) {
      this.log.error(`The statistics of ${player.name} could not be counted towards their achievements.`, error);
    }
  }

  /** The progress of a player who may be absent, with the statistics as they are now. */
  async read(player: GameProfile, members: readonly Member[]): Promise<AchievementProgress[]> {
    const known = await this.progress.read(player, members);
    const reading = members.map(async ({ achievement: { statistic, goal } }, index) => {
      if (!statistic || known[index].earnedAt !== undefined) return known[index];
      return { ...known[index], count: Math.min(await this.statistics!.get(player, statistic), goal) };
    });
    return Promise.all(reading);
  }
}
