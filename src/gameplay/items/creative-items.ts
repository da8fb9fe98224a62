import { ItemDropEvent } from '@froglight/api';
import type { ItemStack } from '@froglight/api';
import type { ActionOf } from '../../client/actions.js';
import { markOf } from '../../client/item-mark.js';
import { Component } from '../../core/component.js';
import { ActionRouter } from '../../entity/action-router.js';
import type { GamePlayer } from '../../entity/game-player.js';
import { WINDOW_SIZE } from '../../entity/player/inventory-holder.js';
import { EventBus } from '../../events/event-bus.js';
import { Ticker } from '../../scheduler/ticker.js';
import { range } from '../windows/layouts.js';
import { Tosses } from './tosses.js';

const THROWN = -1;
/** Enough for a player who lifts every stack that they have. */
const MOST_LIFTED = 64;
/** A creative player can throw items without end, so they get a burst of this many and then one a second. */
const THROW_BURST = 64;
const TICKS_PER_THROW = 20;

/**
 * The creative screen, where the client simply says what each slot now holds. Its word is taken for the type and count.
 * All else comes from the stack that the item's mark names, which must be one that this player has or has just lifted.
 */
@Component()
export class CreativeItems {
  /** By mark, the stacks that have left their slots since the screen was opened. Its cursor is the client's secret. */
  readonly #lifted = new WeakMap<GamePlayer, Map<string, ItemStack>>();
  /** The tick at which each player's throws are paid off. */
  readonly #throwDebts = new WeakMap<GamePlayer, number>();
  readonly #refused: [GamePlayer, ItemStack][] = [];

  constructor(
    router: ActionRouter,
    private readonly ticker: Ticker,
    private readonly events: EventBus,
    private readonly tosses: Tosses,
  ) {
    router.on('creativeSlot', (player, action) => this.#take(player, action));
    router.on('closeWindow', (player) => this.#lifted.delete(player));
    // The client reports a throw first and the emptied slot after it, which would overwrite what was given back.
    ticker.on('views', () => {
      for (const [player, stack] of this.#refused.splice(0)) player.inventory.add(stack);
    });
  }

  #take(player: GamePlayer, { slot, item, mark }: ActionOf<'creativeSlot'>): void {
    const { inventory } = player;
    const known = item && mark ? this.#find(player, mark) : undefined;
    const stack = item && (known?.with({ count: item.count }) ?? item);
    const isAllowed =
      player.gameMode === 'creative' && (!stack || stack.count <= Math.max(stack.maxCount, known?.count ?? 0));
    if (slot === THROWN) {
      if (isAllowed && stack) this.#throw(player, stack);
      return;
    }
    if (isAllowed) {
      this.#remember(player, inventory.getWindowSlot(slot));
      inventory.acceptWindowSlot(slot, stack);
    }
    if (!isAllowed || (mark !== undefined && !known)) inventory.sendWindowSlot(slot);
  }

  #find(player: GamePlayer, mark: string): ItemStack | undefined {
    const carried = range(1, WINDOW_SIZE).map((slot) => player.inventory.getWindowSlot(slot));
    return this.#lifted.get(player)?.get(mark) ?? carried.find((stack) => stack && markOf(stack) === mark);
  }

  #remember(player: GamePlayer, stack: ItemStack | undefined): void {
    if (!stack) return;
    const lifted = this.#lifted.get(player) ?? new Map<string, ItemStack>();
    this.#lifted.set(player, lifted);
    lifted.delete(markOf(stack));
    lifted.set(markOf(stack), stack);
    if (lifted.size > MOST_LIFTED) lifted.delete(lifted.keys().next().value!);
  }

  #throw(player: GamePlayer, stack: ItemStack): void {
    const now = this.ticker.current;
    const debt = Math.max(this.#throwDebts.get(player) ?? 0, now) + TICKS_PER_THROW;
    const isTooMany = debt - now > THROW_BURST * TICKS_PER_THROW;
    if (!isTooMany) this.#throwDebts.set(player, debt);
    if (isTooMany || this.events.emit(new ItemDropEvent(player, stack)).cancelled) this.#refused.push([player, stack]);
    else this.tosses.toss(player, stack);
  }
}
