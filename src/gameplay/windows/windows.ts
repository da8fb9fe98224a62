import { ItemDropEvent, PlayerQuitEvent } from '@froglight/api';
import { Component } from '../../core/component.js';
import { ActionRouter } from '../../entity/action-router.js';
import type { GamePlayer } from '../../entity/game-player.js';
import { CURSOR_SLOT, RESULT_SLOT, TABLE_START } from '../../entity/player/inventory-holder.js';
import { Scenes } from '../../entity/scenes.js';
import { EventBus } from '../../events/event-bus.js';
import { Ticker } from '../../scheduler/ticker.js';
import { RecipeBook } from '../crafting/recipe-book.js';
import { Tosses } from '../items/tosses.js';
import { INVENTORY_LAYOUT, range } from './layouts.js';
import type { Screen } from './screen.js';
import { isSameStack, Window } from './window.js';

const MAX_WINDOW_ID = 100;
/** What a player holds only while a screen is open. */
const LOOSE_SLOTS = [CURSOR_SLOT, ...INVENTORY_LAYOUT.grid, ...range(TABLE_START, 9)];

/** Opens and closes the screens that players see. Only a player who has one open costs anything in a tick. */
@Component()
export class Windows {
  readonly #open = new Map<GamePlayer, Window>();
  readonly #own = new WeakMap<GamePlayer, Window>();
  readonly #lastIds = new WeakMap<GamePlayer, number>();

  constructor(
    router: ActionRouter,
    ticker: Ticker,
    scenes: Scenes,
    private readonly events: EventBus,
    private readonly recipes: RecipeBook,
    private readonly tosses: Tosses,
  ) {
    router.on('closeWindow', (player, { window }) => {
      if (window === this.of(player).id) this.#finish(player);
    });
    // A client that enters a world has closed its screen.
    scenes.onShown((player) => this.#finish(player));
    events.on(PlayerQuitEvent, ({ player }) => this.#finish(player as GamePlayer), { priority: 'first' });
    ticker.on('views', () => this.#refresh());
  }

  /** The window that the player's clicks go to. */
  of(player: GamePlayer): Window {
    let window = this.#open.get(player) ?? this.#own.get(player);
    if (!window) this.#own.set(player, (window = new Window(player, 0)));
    return window;
  }

  /** Replaces any screen that is open, unless closing that one makes a plugin open yet another. */
  open(player: GamePlayer, screen: Screen): void {
    if (!player.connected || !player.outbox.isOpen || this.#open.get(player)?.screen === screen) return;
    this.#finish(player);
    if (this.#open.has(player) || !player.connected) return;
    if (!screen.staysOpen(player)) return player.send({ type: 'closeWindow', window: this.#lastIds.get(player) ?? 0 });
    const id = ((this.#lastIds.get(player) ?? 0) % MAX_WINDOW_ID) + 1;
    const window = new Window(player, id, screen);
    this.#lastIds.set(player, id);
    this.#open.set(player, window);
    player.inventory.covering = window;
    this.updateResult(window);
    screen.opened?.(player);
    window.show();
  }

  /** Closes whatever is open, and puts the cursor and the crafting grid back into the inventory. */
  close(player: GamePlayer): void {
    player.send({ type: 'closeWindow', window: this.of(player).id });
    this.#finish(player);
  }

  /** Works out what the window's grid makes, and says whether that has changed. The client is not told. */
  updateResult({ player: { inventory }, layout }: Window): boolean {
    if (layout.grid.length === 0) return false;
    const result = this.recipes.resultOf(layout.grid.map((cell) => inventory.getWindowSlot(layout.sources[cell])));
    if (isSameStack(result, inventory.getWindowSlot(RESULT_SLOT))) return false;
    inventory.acceptWindowSlot(RESULT_SLOT, result);
    return true;
  }

  #finish(player: GamePlayer): void {
    const { inventory } = player;
    const screen = this.#open.get(player)?.screen;
    this.#open.delete(player);
    this.#own.delete(player);
    inventory.covering = undefined;
    const loose = LOOSE_SLOTS.filter((slot) => inventory.getWindowSlot(slot));
    for (const slot of loose) this.#putBack(player, slot);
    if (screen || loose.length > 0 || inventory.getWindowSlot(RESULT_SLOT)) {
      this.updateResult(this.of(player));
      inventory.sendAll();
    }
    screen?.closed?.(player);
  }

  /** What neither fits nor may be dropped stays where it is until the next close. For one who quits, that is their return. */
  #putBack(player: GamePlayer, slot: number): void {
    const { inventory } = player;
    const stack = inventory.getWindowSlot(slot);
    const rest = stack && inventory.add(stack);
    inventory.acceptWindowSlot(slot, rest);
    if (!rest || !player.connected || this.events.emit(new ItemDropEvent(player, rest)).cancelled) return;
    if (!player.connected || inventory.getWindowSlot(slot) !== rest) return;
    inventory.acceptWindowSlot(slot, undefined);
    this.tosses.toss(player, rest);
  }

  #refresh(): void {
    for (const [player, window] of this.#open) {
      if (window.screen!.staysOpen(player)) window.sendChanges();
      else this.close(player);
    }
  }
}
