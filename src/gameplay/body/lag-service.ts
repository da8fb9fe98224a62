import { Lag } from '@froglight/api';
import type { Entity, Vec3 } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import { entityOf } from '../../entity/game-entity.js';
import { PlayerContext } from '../../entity/player/player-context.js';
import { EntityTracker } from '../../entity/tracking/entity-tracker.js';
import { Ticker } from '../../scheduler/ticker.js';
import { gamePlayerOf } from './living.js';

const TICK_MILLISECONDS = 50;

/** Provides {@link Lag}. */
@Component()
export class LagService {
  #keepers = 0;

  constructor(
    services: Services,
    ticker: Ticker,
    tracker: EntityTracker,
    private readonly context: PlayerContext,
  ) {
    // Just before moves are published, so that the clock is read once for all of them.
    ticker.on('entities', () => (tracker.trailTime = this.#keepers > 0 ? context.now() : undefined));
    services.provide(Lag, (scope) => ({
      qualityOf: (player) => gamePlayerOf(player).client.quality,
      keepTrails: () => {
        this.#keepers++;
        return scope.own(() => this.#keepers--);
      },
      trailOf: (entity, milliseconds) => this.#trailOf(entity, milliseconds),
    }));
  }

  #trailOf(entity: Entity, milliseconds: number): Vec3[] {
    const since = this.context.now() - milliseconds / TICK_MILLISECONDS;
    return [entity.position, ...entityOf(entity).image.shownSince(since)];
  }
}
