import type { ItemStack, PlayerInventory, Vec3 } from '@froglight/api';
import { Component } from '../core/component.js';
import { ActionRouter } from '../entity/action-router.js';
import type { GamePlayer } from '../entity/game-player.js';
import { itemOfBlock } from './blocks/block-items.js';
import { canReach } from './build-rights.js';

const HOTBAR_SIZE = 9;

/** The middle click, which puts a block's item in the hand: one that is carried, or in creative mode a new one. */
@Component()
export class BlockPicking {
  constructor(router: ActionRouter) {
    router.on('pickBlock', (player, { position }) => pick(player, position));
  }
}

function pick(player: GamePlayer, position: Vec3): void {
  const { gameMode, inventory, world } = player;
  if (gameMode === 'spectator' || !canReach(player, position)) return;
  const wanted = itemOfBlock(world.getBlock(position.x, position.y, position.z));
  if (!wanted) return;
  const carried = findSlot(inventory, (stack) => wanted.stacksWith(stack));
  if (carried === undefined && gameMode !== 'creative') return;
  if (carried !== undefined && carried < HOTBAR_SIZE) {
    inventory.heldSlot = carried;
    return;
  }
  const fromHand = Array.from({ length: HOTBAR_SIZE }, (_, step) => (inventory.heldSlot + step) % HOTBAR_SIZE);
  const target = fromHand.find((slot) => !inventory.get(slot)) ?? inventory.heldSlot;
  const displaced = inventory.get(target);
  inventory.set(target, carried === undefined ? wanted : inventory.get(carried));
  const spare = carried ?? (displaced && findSlot(inventory, (stack) => !stack));
  if (spare !== undefined) inventory.set(spare, displaced);
  inventory.heldSlot = target;
}

function findSlot(inventory: PlayerInventory, matches: (stack: ItemStack | undefined) => boolean): number | undefined {
  return Array.from({ length: inventory.size }, (_, slot) => slot).find((slot) => matches(inventory.get(slot)));
}
