import { Logger } from '@froglight/api';
import { Component } from '../core/component.js';
import { Ticker } from '../scheduler/ticker.js';
import { TickHistory } from './tick-history.js';

const TICK_MILLISECONDS = 50;
const MOST_CATCH_UP_MILLISECONDS = 2000;

/** Ticks against the clock. Each tick is due at a fixed time, so that a slow one is made up for and nothing drifts. */
@Component()
export class TickLoop {
  #timer: NodeJS.Timeout | undefined;
  #due = 0;

  constructor(
    private readonly ticker: Ticker,
    private readonly history: TickHistory,
    private readonly log: Logger,
  ) {}

  start(): void {
    this.#due = performance.now();
    this.#schedule();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /** Runs one tick now, and records how long it took. */
  step(): void {
    const began = performance.now();
    this.ticker.tick();
    this.history.record(began, performance.now() - began);
  }

  #schedule(): void {
    this.#due += TICK_MILLISECONDS;
    const late = performance.now() - this.#due;
    if (late > MOST_CATCH_UP_MILLISECONDS) {
      this.log.warn(
        `The server is ${Math.round(late)} ms behind, and skips ${Math.floor(late / TICK_MILLISECONDS)} ticks.`,
      );
      this.#due += late;
    }
    this.#timer = setTimeout(
      () => {
        this.step();
        if (this.#timer) this.#schedule();
      },
      Math.max(0, Math.round(-late)),
    );
  }
}
