import { AddPlayerToWorldEvent, DrainPlayerFromWorldEvent } from '@froglight/api';
import { Component } from '../core/component.js';
import { EventBus } from '../events/event-bus.js';
import type { GamePlayer } from './game-player.js';

/** Fires the events of entering and leaving a world strictly in pairs, even if a listener kicks the player between. */
@Component()
export class WorldPresence {
  readonly #added = new WeakSet<GamePlayer>();

  constructor(private readonly events: EventBus) {}

  add(player: GamePlayer): void {
    if (!player.connected) return;
    this.#added.add(player);
    this.events.emit(new AddPlayerToWorldEvent(player.world, player));
  }

  drain(player: GamePlayer): void {
    if (this.#added.delete(player)) this.events.emit(new DrainPlayerFromWorldEvent(player.world, player));
  }
}
