import { ResourcePackStatusEvent, StatisticsScreenEvent } from '@froglight/api';
import type { ActionOf } from '../client/actions.js';
import { Component } from '../core/component.js';
import { ActionRouter } from '../entity/action-router.js';
import type { GamePlayer } from '../entity/game-player.js';
import { EventBus } from '../events/event-bus.js';
import { ServerMessages } from '../i18n/server-messages.js';
import { Ticker } from '../scheduler/ticker.js';
import { ResourcePackPart } from './parts/resource-pack-part.js';
import { Screens } from './screens.js';

/** Turns what clients say about their screens into events. */
@Component()
export class ScreenActions {
  /** Answered once a tick, however often they ask. */
  readonly #wantStatistics = new Set<GamePlayer>();

  constructor(
    router: ActionRouter,
    ticker: Ticker,
    private readonly screens: Screens,
    private readonly events: EventBus,
    private readonly messages: ServerMessages,
  ) {
    router.on('resourcePackStatus', (player, action) => this.#packStatus(player, action));
    router.on('requestStatistics', (player) => this.#wantStatistics.add(player));
    ticker.on('tasks', () => {
      for (const player of this.#wantStatistics) this.#showStatistics(player);
    });
  }

  #packStatus(player: GamePlayer, { uuid, status }: ActionOf<'resourcePackStatus'>): void {
    const pack = this.screens.partOf(player, ResourcePackPart).accept(uuid, status);
    if (!pack) return;
    this.events.emit(new ResourcePackStatusEvent(player, pack, status));
    if (status === 'declined' && pack.offer.required) player.kick(this.messages.t('resource-pack.required'));
  }

  /** Also with no listener, since the screen waits for the answer. */
  #showStatistics(player: GamePlayer): void {
    this.#wantStatistics.delete(player);
    if (!player.connected) return;
    const { values } = this.events.emit(new StatisticsScreenEvent(player));
    const counts = [...values].filter(([name, value]) => typeof name === 'string' && value >= 0);
    player.send({ type: 'statistics', values: new Map(counts.map(([name, value]) => [name, Math.floor(value)])) });
  }
}
