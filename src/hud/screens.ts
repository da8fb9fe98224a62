import { Events, PlayerQuitEvent } from '@froglight/api';
import type { Player } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Feature } from '../core/feature.js';
import { Services } from '../core/services.js';
import { ActionRouter } from '../entity/action-router.js';
import { GamePlayer } from '../entity/game-player.js';
import { Players } from '../entity/players.js';
import { Scenes } from '../entity/scenes.js';
import { Ticker } from '../scheduler/ticker.js';
import { shown } from '../world/checks.js';
import { ResourcePackPart } from './parts/resource-pack-part.js';
import type { ScreenPart } from './parts/screen-part.js';

export type PartClass<P> = new (player: GamePlayer) => P;

/** What must know of players who come and go. */
export interface ScreenWatcher {
  joined?(player: GamePlayer): void;
  /** Their client has been configured, and shows nothing. */
  emptied?(player: GamePlayer): void;
  changedLanguage?(player: GamePlayer): void;
  quit?(player: GamePlayer): void;
}

interface Screen {
  locale: string;
  /** Made when first needed. */
  readonly parts: Map<PartClass<unknown>, ScreenPart>;
}

export function checkPlayer(player: Player): GamePlayer {
  if (player instanceof GamePlayer) return player;
  throw new TypeError(`A player is needed, not ${shown(player)}.`);
}

/** Keeps the parts of each player's screen, and draws those that have changed at the end of the tick. */
@Component()
export class Screens implements Feature {
  readonly watchers: Set<ScreenWatcher> = new Set();
  readonly #screens = new Map<GamePlayer, Screen>();
  /** The parts to draw, each with whether its text is in the wrong language. */
  readonly #changed = new Map<ScreenPart, boolean>();
  /** The parts to draw at a later tick. */
  readonly #due = new Map<ScreenPart, number>();

  constructor(
    private readonly services: Services,
    readonly players: Players,
    scenes: Scenes,
    router: ActionRouter,
    ticker: Ticker,
  ) {
    scenes.onShown((player, start) => {
      if (start === 'join') this.#empty(player);
      this.#repeatOffers(player);
    });
    router.on('settings', (player) => this.#followLanguage(player));
    ticker.on('views', () => this.#draw(ticker.current));
  }

  prepare(): void {
    this.services.get(Events).on(PlayerQuitEvent, ({ player }) => this.#quit(player as GamePlayer));
  }

  /** A part of a connected player's screen. */
  partOf<P extends ScreenPart>(player: GamePlayer, type: PartClass<P>): P {
    const { parts } = this.#screenOf(player);
    if (!parts.has(type)) parts.set(type, new type(player));
    return parts.get(type) as P;
  }

  redraw(part: ScreenPart): void {
    if (part.player.connected && !this.#changed.has(part)) this.#changed.set(part, false);
  }

  #screenOf(player: GamePlayer): Screen {
    let screen = this.#screens.get(player);
    if (!screen) {
      this.#screens.set(player, (screen = { locale: player.locale, parts: new Map() }));
      for (const watcher of this.watchers) watcher.joined?.(player);
    }
    return screen;
  }

  #empty(player: GamePlayer): void {
    if (!player.connected) return;
    const screen = this.#screenOf(player);
    screen.locale = player.locale;
    for (const part of screen.parts.values()) {
      part.forget();
      this.redraw(part);
    }
    for (const watcher of this.watchers) watcher.emptied?.(player);
  }

  #repeatOffers(player: GamePlayer): void {
    const packs = this.#screens.get(player)?.parts.get(ResourcePackPart);
    if (!(packs instanceof ResourcePackPart)) return;
    packs.askAgain();
    this.redraw(packs);
  }

  #followLanguage(player: GamePlayer): void {
    const screen = this.#screenOf(player);
    if (screen.locale === player.locale) return;
    screen.locale = player.locale;
    for (const part of screen.parts.values()) this.#changed.set(part, true);
    for (const watcher of this.watchers) watcher.changedLanguage?.(player);
  }

  #quit(player: GamePlayer): void {
    for (const part of this.#screens.get(player)?.parts.values() ?? []) {
      this.#changed.delete(part);
      this.#due.delete(part);
      for (const element of part.elements) element.hide(player);
    }
    this.#screens.delete(player);
    for (const watcher of this.watchers) watcher.quit?.(player);
  }

  #draw(tick: number): void {
    for (const [part, due] of this.#due) if (due <= tick) this.redraw(part);
    for (const [part, retranslate] of this.#changed) {
      // A client that is being configured gets everything when it is back.
      const due = part.player.outbox.isOpen ? part.draw(tick, retranslate) : undefined;
      this.#changed.delete(part);
      if (due === undefined) this.#due.delete(part);
      else this.#due.set(part, due);
    }
  }
}
