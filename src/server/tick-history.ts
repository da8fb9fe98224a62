import type { TickStats } from '@froglight/api';
import { Component } from '../core/component.js';

const KEPT_TICKS = 20 * 60 * 5;

/** When the ticks of the last five minutes began, and how long they took. */
@Component()
export class TickHistory {
  readonly #began = new Float64Array(KEPT_TICKS);
  readonly #took = new Float32Array(KEPT_TICKS);
  #count = 0;

  record(began: number, milliseconds: number): void {
    const slot = this.#count++ % KEPT_TICKS;
    this.#began[slot] = began;
    this.#took[slot] = milliseconds;
  }

  stats(seconds: number, now: number = performance.now()): TickStats {
    if (!(seconds > 0)) throw new RangeError(`The time to look back must be above 0 seconds, not ${seconds}.`);
    const oldest = Math.max(0, this.#count - KEPT_TICKS);
    const times: number[] = [];
    for (let tick = this.#count - 1; tick >= oldest && this.#began[tick % KEPT_TICKS] > now - seconds * 1000; tick--) {
      times.push(this.#took[tick % KEPT_TICKS]);
    }
    times.sort((a, b) => a - b);
    const span = Math.min(seconds * 1000, now - this.#began[oldest % KEPT_TICKS]);
    return {
      ticksPerSecond: Math.min(20, (times.length * 1000) / Math.max(span, 1)),
      mean: times.reduce((sum, time) => sum + time, 0) / Math.max(times.length, 1),
      p99: times[Math.floor(times.length * 0.99)] ?? 0,
      max: times.at(-1) ?? 0,
    };
  }
}
