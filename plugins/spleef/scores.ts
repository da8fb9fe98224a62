import { Achievements, Logger, Messages, Service, Statistics } from '@froglight/api';
import type { Player, RankedPlayer } from '@froglight/api';

/** Statistics and achievements. Their modules are soft dependencies: with one switched off, the game goes on. */
@Service()
export class Scores {
  constructor(
    messages: Messages,
    log: Logger,
    private readonly statistics?: Statistics,
    private readonly achievements?: Achievements,
  ) {
    if (!statistics) log.info('The statistics module is off, so wins are not counted and /spleef top stays empty.');
    if (!achievements) log.info('The achievements module is off, so winners get no achievement.');
    for (const name of ['played', 'wins', 'blocks']) {
      statistics?.define(`spleef:${name}`, { title: messages.t(`statistic.${name}`) });
    }
    achievements?.define({
      title: messages.t('name'),
      description: messages.t('achievement.tree'),
      icon: 'diamond_shovel',
      background: 'block/snow',
      achievements: [
        {
          id: 'winner',
          title: messages.t('achievement.winner'),
          description: messages.t('achievement.winner-about'),
          icon: 'snow_block',
        },
      ],
    });
  }

  count(player: Player, what: 'played' | 'blocks'): void {
    this.statistics?.add(player.profile, `spleef:${what}`);
  }

  async countWin(player: Player): Promise<void> {
    this.statistics?.add(player.profile, 'spleef:wins');
    await this.achievements?.grant(player, 'winner');
  }

  async best(): Promise<RankedPlayer[]> {
    return (await this.statistics?.top('spleef:wins')) ?? [];
  }
}
