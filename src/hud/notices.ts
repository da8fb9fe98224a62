import type { ActionBarOptions, Disposable, TextLike, TitleOptions } from '@froglight/api';
import type { Update, UpdateOf } from '../client/updates.js';
import type { Scope } from '../core/scope.js';
import type { GamePlayer } from '../entity/game-player.js';
import { checkInteger, checkOptions } from '../world/checks.js';
import { checkPriority, checkText } from './option-checks.js';
import { ACTION_BAR_TICKS, ActionBarPart } from './parts/action-bar-part.js';
import type { Notice, TimedPart } from './parts/timed-part.js';
import { TitlePart } from './parts/title-part.js';
import type { PartClass, Screens } from './screens.js';

/** Almost a year. Three of them still fit the game's counter. */
export const MAX_TICKS: number = 2 ** 29;
const TITLE_OPTIONS = ['subtitle', 'fadeIn', 'stay', 'fadeOut', 'priority'];

/** The last update made, so that one shown to many players in turn is encoded once. */
class LastUpdate<U> {
  #made: { readonly from: readonly unknown[]; readonly update: U } | undefined;

  get(from: readonly unknown[], make: () => U): U {
    if (!this.#made?.from.every((value, index) => value === from[index])) this.#made = { from, update: make() };
    return this.#made!.update;
  }
}

function checkStay(stay: number): number {
  return stay === Infinity ? MAX_TICKS : checkInteger('The ticks to stay', stay, 0, MAX_TICKS);
}

/** One plugin's titles and action bars. */
export class Notices {
  readonly #lastTitle = new LastUpdate<UpdateOf<'title'>>();
  readonly #lastLine = new LastUpdate<UpdateOf<'message'>>();

  constructor(
    private readonly screens: Screens,
    private readonly scope: Scope,
  ) {}

  showTitle(player: GamePlayer, title: TextLike, options: TitleOptions = {}): Disposable {
    checkOptions("A title's options", options, TITLE_OPTIONS);
    const { subtitle = '', fadeIn = 10, stay = 70, fadeOut = 20 } = options;
    const update = this.#lastTitle.get([title, subtitle, fadeIn, stay, fadeOut], () => ({
      type: 'title',
      title: checkText('A title', title),
      subtitle: checkText('A subtitle', subtitle),
      fadeIn: checkInteger('The ticks to fade in', fadeIn, 0, MAX_TICKS),
      stay: checkStay(stay),
      fadeOut: checkInteger('The ticks to fade out', fadeOut, 0, MAX_TICKS),
    }));
    return this.#show(player, TitlePart, update, update.fadeIn + update.stay + update.fadeOut, options.priority);
  }

  showActionBar(player: GamePlayer, text: TextLike, options: ActionBarOptions = {}): Disposable {
    checkOptions("An action bar's options", options, ['stay', 'priority']);
    const update = this.#lastLine.get([text], () => ({
      type: 'message',
      text: checkText('An action bar', text),
      actionBar: true,
    }));
    return this.#show(player, ActionBarPart, update, checkStay(options.stay ?? ACTION_BAR_TICKS), options.priority);
  }

  #show<U extends Update>(
    player: GamePlayer,
    type: PartClass<TimedPart<U>>,
    update: U,
    ticks: number,
    givenPriority: number | undefined,
  ): Disposable {
    const priority = checkPriority(givenPriority);
    if (!player.connected || this.scope.disposed) return { dispose: () => {} };
    const owner = this.scope.id;
    const part = this.screens.partOf(player, type);
    for (const other of part.elements) if (other.owner === owner) other.hide(player);
    const registration = this.scope.own(() => {
      part.elements.delete(notice);
      this.screens.redraw(part);
    });
    const notice: Notice<U> = { owner, priority, update, ticks, end: undefined, hide: registration.dispose };
    part.elements.add(notice);
    this.screens.redraw(part);
    return registration;
  }
}
