import type { Hunger } from '@froglight/api';
import type { GamePlayer } from '../game-player.js';

export const WELL_FED: Hunger = Object.freeze({ food: 20, saturation: 5 });

/** A player's health and hunger, as their client is told them. What changes them is decided elsewhere. */
export class Condition {
  #health = 20;
  #hunger = WELL_FED;

  constructor(private readonly player: GamePlayer) {}

  get health(): number {
    return this.#health;
  }

  get hunger(): Hunger {
    return this.#hunger;
  }

  set(health: number, hunger: Hunger = this.#hunger): void {
    if (health === this.#health && hunger === this.#hunger) return;
    this.#health = health;
    this.#hunger = hunger;
    this.player.image.setField('health', health);
    this.send();
  }

  send(): void {
    this.player.send({ type: 'health', health: this.#health, ...this.#hunger });
  }
}
