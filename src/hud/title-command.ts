import { arg, Commands, Hud } from '@froglight/api';
import type { Arg, CommandSender, Player, Text, TitleOptions } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Feature } from '../core/feature.js';
import { Services } from '../core/services.js';
import { ServerMessages } from '../i18n/server-messages.js';
import { parseTextArgument } from './component-text.js';
import { MAX_TICKS } from './notices.js';
import { TitlePart } from './parts/title-part.js';
import { checkPlayer, Screens } from './screens.js';

const permission = 'froglight.command.title';
const TICKS_PER_UNIT: Readonly<Record<string, number>> = { '': 1, t: 1, s: 20, d: 24_000 };

/** The game's time argument, such as `10`, `0.5s` or `1d`. */
function parseTicks(input: string): number | undefined {
  const match = /^(\d+\.?\d*|\.\d+)([tsd]?)$/.exec(input);
  const ticks = match ? Math.round(Number(match[1]) * TICKS_PER_UNIT[match[2]]) : Infinity;
  return ticks <= MAX_TICKS ? ticks : undefined;
}

/** `/title`. As in the game, times hold until they are reset, and a subtitle waits for the next title. */
@Component()
export class TitleCommand implements Feature {
  readonly #times = new WeakMap<Player, TitleOptions>();
  readonly #subtitles = new WeakMap<Player, Text>();

  constructor(
    private readonly services: Services,
    private readonly messages: ServerMessages,
    private readonly screens: Screens,
  ) {}

  prepare(): void {
    const commands = this.services.get(Commands);
    const targets = arg.players('targets');
    const expected = this.messages.t('title.expected-text');
    const text = arg.custom('text', { parse: parseTextArgument, reads: 'rest', expected });
    const time = (name: string): Arg<number> =>
      arg.custom(name, { parse: parseTicks, expected: this.messages.t('title.expected-time') });

    const places = arg.choice('place', ['title', 'subtitle', 'actionbar']);
    commands.register(
      'title',
      { permission, descriptionKey: 'title.about', args: [targets, places, text] },
      (sender, players, place, value) =>
        this.#each(sender, players, 'title.shown', (player) => this.#show(player, place, value)),
    );
    const times = [arg.choice('times', ['times']), time('fadeIn'), time('stay'), time('fadeOut')] as const;
    commands.register(
      'title',
      { permission, descriptionKey: 'title.about-times', args: [targets, ...times] },
      (sender, players, _, fadeIn, stay, fadeOut) =>
        this.#each(sender, players, 'title.timed', (player) => this.#times.set(player, { fadeIn, stay, fadeOut })),
    );
    commands.register(
      'title',
      { permission, descriptionKey: 'title.about-clear', args: [targets, arg.choice('action', ['clear', 'reset'])] },
      (sender, players, action) =>
        this.#each(sender, players, 'title.cleared', (player) => this.#clear(player, action)),
    );
  }

  #each(sender: CommandSender, players: readonly Player[], key: string, act: (player: Player) => void): void {
    for (const player of players) act(player);
    sender.sendMessage(this.messages.t(key, { count: players.length }));
  }

  #show(player: Player, place: 'title' | 'subtitle' | 'actionbar', text: Text): void {
    const hud = this.services.get(Hud);
    if (place === 'actionbar') return void hud.showActionBar(player, text);
    const owner = this.services.serverScope.id;
    const showing = [...this.#titlesOf(player).elements].find((title) => title.owner === owner)?.update;
    if (place === 'subtitle' && !showing) return void this.#subtitles.set(player, text);
    const subtitle = place === 'subtitle' ? text : (this.#subtitles.get(player) ?? showing?.subtitle);
    this.#subtitles.delete(player);
    hud.showTitle(player, place === 'title' ? text : showing!.title, { ...this.#times.get(player), subtitle });
  }

  /** Takes the titles of plugins off the screen too. */
  #clear(player: Player, action: 'clear' | 'reset'): void {
    const titles = this.#titlesOf(player);
    for (const title of titles.elements) title.hide(titles.player);
    this.#subtitles.delete(player);
    if (action === 'reset') this.#times.delete(player);
  }

  #titlesOf(player: Player): TitlePart {
    return this.screens.partOf(checkPlayer(player), TitlePart);
  }
}
