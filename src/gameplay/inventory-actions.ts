import type { ActionOf } from '../client/actions.js';
import { Component } from '../core/component.js';
import { ActionRouter } from '../entity/action-router.js';
import type { GamePlayer } from '../entity/game-player.js';

/** What a player does with their own items. Clicks, drops and the use of items have no effect, and are undone. */
@Component()
export class InventoryActions {
  constructor(router: ActionRouter) {
    router.on('heldSlot', (player, { slot }) => player.inventory.acceptHeldSlot(slot));
    router.on('creativeSlot', takeCreativeSlot);
    router.on('swapHands', swapHands);
    router.on('clickWindow', (player) => player.inventory.sendAll());
    router.on('drop', ({ inventory }) => inventory.sendWindowSlot(inventory.equipmentWindowSlot('main_hand')));
  }
}

function takeCreativeSlot({ gameMode, inventory }: GamePlayer, { slot, item }: ActionOf<'creativeSlot'>): void {
  // -1 throws the item away, and 0 is the crafting result.
  if (slot < 1) return;
  if (gameMode === 'creative' && (!item || item.count <= item.maxCount)) inventory.acceptWindowSlot(slot, item);
  else inventory.sendWindowSlot(slot);
}

function swapHands({ gameMode, inventory }: GamePlayer): void {
  if (gameMode === 'spectator') return;
  const held = inventory.getEquipment('main_hand');
  inventory.setEquipment('main_hand', inventory.getEquipment('off_hand'));
  inventory.setEquipment('off_hand', held);
}
