import { Component } from '../core/component.js';
import { Environment } from '../core/environment.js';
import { Settings } from '../core/settings.js';
import { Ticker } from '../scheduler/ticker.js';
import { worldServerSettings } from './world-settings.js';

/** Work that begins between two ticks may run straight into the next one's, so it gets less. */
const SHARE_BETWEEN_TICKS = 0.4;

/** Runs long work on the game thread in pieces, only so much of it from one tick to the next. */
@Component()
export class TickBudget {
  readonly #allowance: number;
  readonly #waiting = new Set<() => void>();
  #spent = 0;
  #share = SHARE_BETWEEN_TICKS;
  #stopped = false;

  constructor(ticker: Ticker, settings: Settings, environment: Environment) {
    // The test kit has no real time, and a test that awaits a chunk should not have to advance ticks for it.
    this.#allowance = environment.inMemory ? Infinity : settings.get(worldServerSettings).terrainBudget;
    ticker.on('worlds', () => {
      this.#spent = 0;
      this.#share = this.#waiting.size > 0 ? 1 : SHARE_BETWEEN_TICKS;
      this.#drain();
    });
  }

  /** Runs a piece as soon as there is time, but never before this returns. Pieces run in order. */
  run<T>(piece: () => T): Promise<Awaited<T>> {
    return new Promise((resolve, reject) => {
      this.#waiting.add(() => {
        try {
          if (this.#stopped) throw new Error('The server is stopping.');
          resolve(piece() as Awaited<T>);
        } catch (error) {
          reject(error);
        }
      });
      if (this.#waiting.size === 1) queueMicrotask(() => this.#drain());
    });
  }

  /** Counts time that a piece will cost later in the tick, such as that of sending what it changed. */
  charge(milliseconds: number): void {
    this.#spent += milliseconds;
  }

  stop(): void {
    this.#stopped = true;
    this.#drain();
  }

  #drain(): void {
    for (const piece of this.#waiting) {
      if (this.#spent >= this.#allowance * this.#share && !this.#stopped) return;
      this.#waiting.delete(piece);
      const start = performance.now();
      piece();
      this.#spent += performance.now() - start;
    }
  }
}
