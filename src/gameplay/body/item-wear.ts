import { ItemWearEvent } from '@froglight/api';
import type { EquipmentSlot } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { GamePlayer } from '../../entity/game-player.js';
import { EventBus } from '../../events/event-bus.js';
import { showToAll } from './living.js';

/** Wears out what players hold and wear. */
@Component()
export class ItemWear {
  constructor(private readonly events: EventBus) {}

  wearOut(player: GamePlayer, slot: EquipmentSlot, points: number): void {
    const { inventory } = player;
    const stack = inventory.getEquipment(slot);
    if (!stack?.maxDamage || stack.unbreakable || player.gameMode === 'creative') return;
    const share = 1 / (1 + (stack.enchantments.unbreaking ?? 0));
    const chance = slot.endsWith('_hand') ? share : 0.6 + 0.4 * share;
    // Rounded by chance, so that small amounts add up to what they should.
    const taken = Math.floor(points * chance + Math.random());
    if (taken === 0) return;
    const event = this.events.emit(new ItemWearEvent(player, stack, slot, taken));
    if (event.cancelled || !(event.points >= 1) || inventory.getEquipment(slot) !== stack) return;
    const damage = stack.damage + Math.floor(event.points);
    if (damage < stack.maxDamage) return inventory.setEquipment(slot, stack.with({ damage }));
    // The client makes the splinters from what it still holds.
    showToAll(player, { type: 'gesture', entityId: player.id, gesture: `break_${slot}` });
    inventory.setEquipment(slot, undefined);
  }
}
