import { InventoryClickEvent, ItemCraftEvent, ItemDropEvent } from '@froglight/api';
import type { ItemStack } from '@froglight/api';
import type { ActionOf } from '../../client/actions.js';
import { Component } from '../../core/component.js';
import { ActionRouter } from '../../entity/action-router.js';
import type { GamePlayer } from '../../entity/game-player.js';
import { RESULT_SLOT } from '../../entity/player/inventory-holder.js';
import { EventBus } from '../../events/event-bus.js';
import { Tosses } from '../items/tosses.js';
import { applyClick, applyDrag } from './clicks.js';
import type { Click } from './clicks.js';
import type { Draft } from './draft.js';
import { isSameStack } from './window.js';
import type { Window } from './window.js';
import { Windows } from './windows.js';

/** A drag is a packet for each of these. The two low bits of the button tell them apart. */
const DRAG_STAGES = ['start', 'visit', 'end'] as const;

/** Works out each click on the server, asks the listeners, and only then moves anything. */
@Component()
export class WindowClicks {
  constructor(
    router: ActionRouter,
    private readonly windows: Windows,
    private readonly events: EventBus,
    private readonly tosses: Tosses,
  ) {
    router.on('clickWindow', (player, action) => this.#click(player, action));
  }

  #click(player: GamePlayer, action: ActionOf<'clickWindow'>): void {
    const window = this.windows.of(player);
    const { screen } = window;
    if (action.window !== window.id) return;
    if (screen && !screen.staysOpen(player)) return this.windows.close(player);
    if (action.mode === 'drag' && continuesDrag(window, action)) return;

    window.sendChanges();
    if (this.windows.updateResult(window)) player.inventory.sendWindowSlot(RESULT_SLOT);
    const { revision } = player.inventory;
    const before = window.draft();
    try {
      if (screen?.click) screen.click(player, action);
      else if (player.gameMode !== 'spectator') this.#move(window, action);
    } finally {
      window.drag = undefined;
      // A prediction is worth nothing if it crossed an update of ours on the way.
      const isCurrent = action.revision === revision && player.inventory.revision === revision;
      if (this.windows.of(player) !== window) player.inventory.sendAll();
      else window.correct(before, isCurrent ? action.prediction : undefined, action.mode === 'swap');
    }
  }

  #move(window: Window, click: Click): void {
    const { drag } = window;
    if (click.mode === 'drag') {
      if (drag) this.attempt(window, (draft) => applyDrag(draft, drag.button, [...drag.slots]));
      return;
    }
    // A shift-click on a result goes on for as long as the grid makes the same thing.
    const { inventory } = window.player;
    let crafted = this.attempt(window, (draft) => applyClick(draft, click))?.crafted;
    while (click.mode === 'quickMove' && crafted?.result.equals(inventory.getWindowSlot(RESULT_SLOT))) {
      crafted = this.attempt(window, (draft) => applyClick(draft, click))?.crafted;
    }
  }

  /** Gives the draft if it became real. */
  attempt(window: Window, edit: (draft: Draft) => void): Draft | undefined {
    const before = window.draft();
    const draft = window.draft();
    edit(draft);
    const changed = changedSlots(before, draft);
    const moved = changed.map((index) => before.slots[index]);
    if (!isSameStack(before.cursor, draft.cursor)) moved.push(before.cursor);
    if (moved.length === 0) return undefined;
    const items = moved.filter((stack) => stack !== undefined);
    if (!this.#isAllowed(window, draft, items) || !this.#isUntouched(window, before)) return undefined;
    if (!window.commit(draft, changed)) return undefined;
    this.windows.updateResult(window);
    for (const stack of draft.dropped) this.tosses.toss(window.player, stack);
    return draft;
  }

  #isAllowed({ player, screen }: Window, { crafted, dropped }: Draft, items: readonly ItemStack[]): boolean {
    const announcements = [
      new InventoryClickEvent(player, items, screen?.position),
      ...(crafted ? [new ItemCraftEvent(player, crafted.result, crafted.ingredients)] : []),
      ...dropped.map((stack) => new ItemDropEvent(player, stack)),
    ];
    return announcements.every((event) => !this.events.emit(event).cancelled);
  }

  /** A listener may have closed the window or changed what is in it. What it did stands, and the click is void. */
  #isUntouched(window: Window, before: Draft): boolean {
    const { player, screen } = window;
    if (!player.connected || this.windows.of(player) !== window || screen?.staysOpen(player) === false) return false;
    const now = window.draft();
    return changedSlots(before, now).length === 0 && isSameStack(before.cursor, now.cursor);
  }
}

function changedSlots(before: Draft, after: Draft): number[] {
  return [...before.slots.keys()].filter((index) => !isSameStack(before.slots[index], after.slots[index]));
}

/** Notes a step of a drag. False for its end, which is the click that moves items. */
function continuesDrag(window: Window, { slot, button }: Click): boolean {
  const stage = DRAG_STAGES[button & 3];
  if (stage === 'start') window.drag = { button: button >> 2, slots: new Set() };
  if (stage === 'visit' && slot >= 0 && slot < window.layout.size) window.drag?.slots.add(slot);
  return stage !== 'end';
}
