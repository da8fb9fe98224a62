import { Logger } from '@froglight/api';
import { Component } from '../core/component.js';

/** The parts of a tick, in order. `views` tells players what changed, and `flush` writes it to their sockets. */
export const TICK_PHASES = ['input', 'tasks', 'worlds', 'entities', 'views', 'flush'] as const;
export type TickPhase = (typeof TICK_PHASES)[number];

/** One step of the game. The tick loop calls it 20 times a second, and the test kit when a test says so. */
@Component()
export class Ticker {
  /** How many ticks have begun. */
  current: number = 0;
  readonly #steps: (() => void)[][] = TICK_PHASES.map(() => []);

  constructor(private readonly log: Logger) {}

  /** Adds a step for the life of the server. */
  on(phase: TickPhase, step: () => void): void {
    this.#steps[TICK_PHASES.indexOf(phase)].push(step);
  }

  tick(): void {
    this.current++;
    for (const steps of this.#steps) {
      for (const step of steps) {
        try {
          step();
        } catch (error) {
          this.log.error('A step of the tick failed.', error);
        }
      }
    }
  }
}
