import { setImmediate as nextTurn } from 'node:timers/promises';
import { Workers } from '../core/workers.js';
import type { ServerLife } from '../server/server-life.js';
import { TickLoop } from '../server/tick-loop.js';
import type { MemoryClient } from './memory-client.js';

const MOST_TICKS = 2000;

/** Advances a server's game by hand, letting everything that a tick started finish before the next. */
export class ManualClock {
  readonly clients: Set<MemoryClient> = new Set();

  constructor(private readonly life: ServerLife) {}

  /** Waits for promises and background work, without ticking. */
  async settle(): Promise<void> {
    const workers = this.life.component(Workers);
    do {
      await Promise.allSettled(workers.underWay);
      await nextTurn();
    } while (workers.underWay.length > 0);
  }

  async tick(count: number): Promise<void> {
    if (!Number.isSafeInteger(count) || count < 0) throw new RangeError(`Cannot advance by ${count} ticks.`);
    await this.settle();
    for (let done = 0; done < count; done++) {
      this.life.component(TickLoop).step();
      for (const client of this.clients) {
        client.ticks++;
        client.answer();
      }
      await this.settle();
    }
  }

  /** Ticks only as far as needed. */
  async until<T>(goal: Promise<T> | (() => T), mostTicks: number = MOST_TICKS): Promise<T> {
    let settled = false;
    const note = (): boolean => (settled = true);
    if (typeof goal !== 'function') goal.then(note, note);
    await this.settle();
    for (let ticks = 0; ; ticks++) {
      const result = typeof goal === 'function' ? goal() : undefined;
      if (result) return result;
      if (settled) return goal as Promise<T>;
      if (ticks >= mostTicks) {
        const what = typeof goal === 'function' ? `${goal} did not come true` : 'The promise did not settle';
        throw new Error(`${what} within ${mostTicks} ticks.`);
      }
      await this.tick(1);
    }
  }

  /** For the server's own start and stop, which may wait for the disk as well as for ticks, and bound their own time. */
  async throughout<T>(work: Promise<T>): Promise<T> {
    return this.until(work, Infinity);
  }
}
