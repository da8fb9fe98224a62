import type { Vec3 } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Feature } from '../core/feature.js';
import type { GamePlayer } from '../entity/game-player.js';
import { Ticker } from '../scheduler/ticker.js';
import type { GameWorld } from '../world/game-world.js';
import { distanceToBlock } from './build-rights.js';

/** A client predicts nothing this far away, and should not be told what is there. */
const FARTHEST_CORRECTION = 64;

/** A client shows its own guess at what a click did until the click is acknowledged. */
@Component()
export class Predictions implements Feature {
  readonly #sequences = new Map<GamePlayer, number>();

  constructor(private readonly ticker: Ticker) {}

  /** Not in the constructor: the step must come after the worlds' own, which sends the tick's block changes. */
  start(): void {
    this.ticker.on('views', () => {
      for (const [player, sequence] of this.#sequences) player.send({ type: 'acknowledge', sequence });
      this.#sequences.clear();
    });
  }

  /** Ends the prediction when this tick's block changes have been sent, whatever comes of the action. */
  acknowledge(player: GamePlayer, sequence: number): void {
    this.#sequences.set(player, Math.max(sequence, this.#sequences.get(player) ?? 0));
  }

  /** Shows the player what is really there, unless a listener has meanwhile taken them out of that world. */
  correct(player: GamePlayer, world: GameWorld, positions: readonly Vec3[]): void {
    if (player.world !== world) return;
    for (const { x, y, z } of positions) {
      const isNear = distanceToBlock(player, { x, y, z }) <= FARTHEST_CORRECTION;
      if (isNear && !world.getBlock(x, y, z).is('void_air')) world.resendBlock(player, x, y, z);
    }
  }
}
