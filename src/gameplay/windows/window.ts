import type { ItemStack } from '@froglight/api';
import { traitsKey } from '@froglight/api/host';
import type { PredictedItem, Prediction } from '../../client/actions.js';
import type { GamePlayer } from '../../entity/game-player.js';
import { CURSOR_SLOT } from '../../entity/player/inventory-holder.js';
import type { CoveringWindow } from '../../entity/player/inventory-holder.js';
import { Draft } from './draft.js';
import type { Stacks } from './draft.js';
import { chestLayout, INVENTORY_LAYOUT } from './layouts.js';
import type { Layout } from './layouts.js';
import type { Screen } from './screen.js';

const NO_SLOTS: Stacks = [];

export const isSameStack = (a: ItemStack | undefined, b: ItemStack | undefined): boolean => a === b || !!a?.equals(b);

/** One player's view of a screen, or without one of their own inventory. It keeps the client in step. */
export class Window implements CoveringWindow {
  readonly layout: Layout;
  /** The button and the slots of a drag that is under way. */
  drag: { readonly button: number; readonly slots: Set<number> } | undefined;
  /** The screen's slots as the client was last told them. */
  #shown: Stacks;
  #gauges: readonly number[] = [];

  constructor(
    readonly player: GamePlayer,
    readonly id: number,
    readonly screen?: Screen,
  ) {
    this.#shown = screen?.read() ?? NO_SLOTS;
    this.layout = screen ? (screen.layout ?? chestLayout(this.#shown.length)) : INVENTORY_LAYOUT;
  }

  indexOf(slot: number): number {
    const index = this.layout.sources.indexOf(slot);
    return index < this.layout.size ? index : -1;
  }

  draft(): Draft {
    const { inventory, gameMode } = this.player;
    const own = this.screen?.read() ?? NO_SLOTS;
    const slots = this.layout.sources.map((slot, index) => (slot < 0 ? own[index] : inventory.getWindowSlot(slot)));
    return new Draft(this.layout, slots, inventory.getWindowSlot(CURSOR_SLOT), gameMode === 'creative');
  }

  /** Makes a draft real without telling the client. False if the screen refuses. */
  commit(draft: Draft, changed: readonly number[]): boolean {
    const { inventory } = this.player;
    const { sources } = this.layout;
    const changesScreen = changed.some((index) => sources[index] < 0);
    if (changesScreen && !this.screen?.write?.(draft.slots.slice(0, this.#shown.length))) return false;
    for (const index of changed)
      if (sources[index] >= 0) inventory.acceptWindowSlot(sources[index], draft.slots[index]);
    inventory.acceptWindowSlot(CURSOR_SLOT, draft.cursor);
    return true;
  }

  /** Opens it on the client, which also takes a new title this way. */
  show(): void {
    const { kind } = this.layout;
    if (!this.screen || !kind) return;
    this.player.send({ type: 'openWindow', window: this.id, kind, title: this.screen.title });
    this.sendAll();
  }

  sendAll(): void {
    const { slots } = this.draft();
    this.#shown = this.screen?.read() ?? NO_SLOTS;
    this.player.inventory.sendItems(this.id, slots.slice(0, this.layout.size));
  }

  /** Sends what others have changed in the screen. */
  sendChanges(): void {
    this.#sendGauges();
    const now = this.screen?.read() ?? NO_SLOTS;
    if (now === this.#shown) return;
    now.forEach((stack, index) => {
      if (stack !== this.#shown[index]) this.player.inventory.sendSlot(this.id, index, stack);
    });
    this.#shown = now;
  }

  #sendGauges(): void {
    const gauges = this.screen?.gauges?.();
    if (!gauges) return;
    gauges.forEach((value, gauge) => {
      if (value !== this.#gauges[gauge]) this.player.send({ type: 'windowGauge', window: this.id, gauge, value });
    });
    this.#gauges = gauges;
  }

  /** After a click that began at `before`, sends the slots that the client has predicted wrongly, or all if we cannot tell. */
  correct(before: Draft, prediction: Prediction | undefined, swapped: boolean): void {
    const { inventory } = this.player;
    const { size, sources } = this.layout;
    const now = this.draft();
    // A client predicts a swap with an off hand that the window does not show, and does not report it.
    if (swapped && size < sources.length) inventory.sendWindowSlot(sources[size]);
    if (!prediction) return this.sendAll();
    this.#shown = this.screen?.read() ?? NO_SLOTS;
    for (let index = 0; index < size; index++) {
      const stack = now.slots[index];
      const isRight = prediction.slots.has(index)
        ? isPredicted(stack, prediction.slots.get(index))
        : isSameStack(stack, before.slots[index]);
      // The game answers every change to a grid with its result, and bots wait for that.
      const isAnswer = now.isResult(index) && this.layout.grid.some((cell) => now.slots[cell] !== before.slots[cell]);
      if (!isRight || isAnswer) inventory.sendSlot(this.id, index, stack);
    }
    if (!isPredicted(now.cursor, prediction.cursor)) inventory.sendWindowSlot(CURSOR_SLOT);
  }
}

/** A client's components are not read, so a stack that has any is always sent again. */
function isPredicted(stack: ItemStack | undefined, predicted: PredictedItem): boolean {
  if (!stack || !predicted) return !stack && !predicted;
  return predicted.plain && stack.type === predicted.type && stack.count === predicted.count && traitsKey(stack) === '';
}
