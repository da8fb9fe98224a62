import { arg, Command, Commands, GENERAL_STATISTICS, Messages, Service, text, Universe } from '@froglight/api';
import type { CommandSender, GameProfile, Player, StatisticName, TextLike } from '@froglight/api';
import { Counters } from './counters.js';
import { Ledger } from './ledger.js';
import { MovementCounts } from './movement-counts.js';
import { RANKING_SIZE } from './rankings.js';
import { parseName, TOTALS } from './statistic-names.js';

const SUMMARY: readonly StatisticName[] = [
  'play_time',
  'distance',
  'jump',
  'mined',
  'used',
  'crafted',
  'deaths',
  'player_kills',
  'mob_kills',
];
const PAGE_SIZE = 10;
const TICKS_PER_MINUTE = 1200;

/** `/stats`. */
@Service()
export class StatsCommand {
  constructor(
    private readonly ledger: Ledger,
    private readonly counters: Counters,
    private readonly movement: MovementCounts,
    private readonly universe: Universe,
    private readonly messages: Messages,
    commands: Commands,
  ) {
    const statistic = arg.custom('statistic', {
      parse: (input) => parseName(input.toLowerCase()),
      suggest: () => [...counters.byName.keys(), ...TOTALS, ...GENERAL_STATISTICS],
      expected: messages.t('statistics.expected'),
    });
    const page = arg.integer('page', { min: 1, max: RANKING_SIZE / PAGE_SIZE }).default(1);
    commands.register(
      'stats top',
      { args: [statistic, page], descriptionKey: 'statistics.about-top' },
      (sender, name, number) => this.#showTop(sender, name, number),
    );
  }

  @Command('stats', { playersOnly: true, descriptionKey: 'statistics.about' })
  showOwn(player: Player): Promise<void> {
    return this.show(player, player);
  }

  @Command('stats', { args: [arg.profile('player')], descriptionKey: 'statistics.about-other' })
  async show(sender: CommandSender, player: GameProfile): Promise<void> {
    this.movement.gather(this.universe.getPlayer(player.uuid));
    const tally = await this.ledger.read(player, true);
    sender.sendMessage(this.messages.t('statistics.heading', { player: tally.name }));
    for (const name of [...SUMMARY, ...this.counters.byName.keys()]) {
      const value = this.#valueOf(name, tally.value(name));
      const line = this.messages.t('statistics.line', { name: this.#titleOf(name), value });
      sender.sendMessage(line.click('suggest_command', `/stats top ${name}`));
    }
  }

  async #showTop(sender: CommandSender, name: StatisticName, page: number): Promise<void> {
    const skipped = (page - 1) * PAGE_SIZE;
    const lines = (await this.ledger.top(name, page * PAGE_SIZE)).slice(skipped);
    const heading = lines.length > 0 ? 'statistics.top' : 'statistics.top-empty';
    sender.sendMessage(this.messages.t(heading, { name: this.#titleOf(name) }));
    for (const [index, line] of lines.entries()) {
      const values = { rank: skipped + index + 1, player: line.name, value: this.#valueOf(name, line.value) };
      sender.sendMessage(this.messages.t('statistics.top-line', values));
    }
  }

  #titleOf(name: StatisticName): TextLike {
    if (SUMMARY.includes(name)) return this.messages.t(`statistics.name.${name.replace('_', '-')}`);
    return this.counters.byName.get(name)?.title ?? text.translatable(`stat.minecraft.${name}`, { fallback: name });
  }

  #valueOf(name: StatisticName, value: number): TextLike | number {
    const unit = this.counters.byName.get(name)?.unit;
    if (unit === 'ticks' || name === 'play_time') {
      const minutes = Math.floor(value / TICKS_PER_MINUTE);
      if (minutes < 60) return this.messages.t('statistics.minutes', { minutes, seconds: Math.floor(value / 20) % 60 });
      return this.messages.t('statistics.hours', { hours: Math.floor(minutes / 60), minutes: minutes % 60 });
    }
    if (unit === 'centimeters' || name === 'distance' || name.endsWith('_one_cm')) {
      if (value < 100_000) return this.messages.t('statistics.metres', { length: Math.floor(value / 100) });
      return this.messages.t('statistics.kilometres', { length: Math.floor(value / 1000) / 100 });
    }
    return value;
  }
}
