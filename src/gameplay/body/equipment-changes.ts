import { PlayerEquipmentChangeEvent } from '@froglight/api';
import type { EquipmentSlot } from '@froglight/api';
import { Component } from '../../core/component.js';
import { GamePlayer } from '../../entity/game-player.js';
import { EntityTracker } from '../../entity/tracking/entity-tracker.js';
import { EventBus } from '../../events/event-bus.js';
import { Ticker } from '../../scheduler/ticker.js';
import { applyMiningEnchantments } from '../survival/dig-speed.js';

/** Tells of changes to what players hold and wear, once a tick and outside the click or call that made them. */
@Component()
export class EquipmentChanges {
  #changed = new Map<GamePlayer, Set<EquipmentSlot>>();

  constructor(
    tracker: EntityTracker,
    ticker: Ticker,
    private readonly events: EventBus,
  ) {
    tracker.onEquipment = (entity, slot) => {
      if (entity instanceof GamePlayer) this.#changed.set(entity, (this.#changed.get(entity) ?? new Set()).add(slot));
    };
    ticker.on('entities', () => this.#announce());
  }

  #announce(): void {
    const changed = this.#changed;
    if (changed.size === 0) return;
    this.#changed = new Map();
    for (const [player, slots] of changed) {
      if (!player.connected) continue;
      applyMiningEnchantments(player);
      this.events.emit(new PlayerEquipmentChangeEvent(player, [...slots]));
    }
  }
}
