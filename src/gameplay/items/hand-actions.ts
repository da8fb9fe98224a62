import { InventoryClickEvent, ItemDropEvent } from '@froglight/api';
import type { SoundName } from '@froglight/api';
import { Component } from '../../core/component.js';
import { ActionRouter } from '../../entity/action-router.js';
import type { GamePlayer } from '../../entity/game-player.js';
import { withCount } from '../../entity/player/slot-searches.js';
import { EventBus } from '../../events/event-bus.js';
import { Interactions } from '../interactions.js';
import type { ItemUse } from '../interactions.js';
import { Tosses } from './tosses.js';
import { isBound, wornSlotOf } from './worn-slots.js';

/** Heads, pumpkins and shields are worn too, but a right click does something else with them. */
const ARMOR = /:(?:([a-z]+)_(?:helmet|chestplate|leggings|boots)|(elytra))$/;
const SOUND_NAMES: Readonly<Record<string, string>> = { golden: 'gold', chainmail: 'chain' };

/** What a player does with the items in their hands while no screen is open. */
@Component()
export class HandActions {
  constructor(
    router: ActionRouter,
    interactions: Interactions,
    private readonly events: EventBus,
    private readonly tosses: Tosses,
  ) {
    router.on('heldSlot', (player, { slot }) => player.inventory.acceptHeldSlot(slot));
    router.on('swapHands', (player) => this.#swapHands(player));
    router.on('drop', (player, { wholeStack }) => this.#drop(player, wholeStack));
    interactions.onItem(wear);
  }

  #swapHands(player: GamePlayer): void {
    const { inventory } = player;
    const items = [inventory.getEquipment('main_hand'), inventory.getEquipment('off_hand')].filter((stack) => !!stack);
    if (player.gameMode === 'spectator' || items.length === 0) return;
    if (this.events.emit(new InventoryClickEvent(player, items, undefined)).cancelled) return;
    const held = inventory.getEquipment('main_hand');
    inventory.setEquipment('main_hand', inventory.getEquipment('off_hand'));
    inventory.setEquipment('off_hand', held);
  }

  #drop(player: GamePlayer, wholeStack: boolean): void {
    const { inventory } = player;
    const slot = inventory.equipmentWindowSlot('main_hand');
    const held = inventory.getWindowSlot(slot);
    if (!held || player.gameMode === 'spectator') return inventory.sendWindowSlot(slot);
    const dropped = wholeStack ? held : held.with({ count: 1 });
    const { cancelled } = this.events.emit(new ItemDropEvent(player, dropped));
    if (cancelled || !player.connected || inventory.getWindowSlot(slot) !== held) return inventory.sendWindowSlot(slot);
    inventory.setWindowSlot(slot, withCount(held, held.count - dropped.count));
    this.tosses.toss(player, dropped);
  }
}

/** Puts armour on, in exchange for what was worn. A creative player keeps the piece too, if nothing takes its place. */
function wear({ player, hand, stack }: ItemUse): boolean {
  const { inventory, world } = player;
  const [, material, elytra] = ARMOR.exec(stack.type) ?? [];
  const slot = (material ?? elytra) && wornSlotOf(stack);
  if (!slot || stack.count > 1) return false;
  const worn = inventory.getEquipment(slot);
  const creative = player.gameMode === 'creative';
  if (stack.stacksWith(worn) || (isBound(worn) && !creative)) return false;
  inventory.setEquipment(slot, stack);
  inventory.setEquipment(hand, worn ?? (creative ? stack : undefined));
  const sound = `item.armor.equip_${SOUND_NAMES[material] ?? material ?? elytra}` as SoundName;
  world.playSound(sound, player.position, { category: 'player' });
  return true;
}
