import type { PluginTiming } from '@froglight/api';
import type { Work } from '../../core/scope.js';

const TICK_MS = 50;
/** Figures cover the period under way and the one before it. */
const PERIOD_TICKS = 600;

class Tally {
  calls: number = 0;
  totalMs: number = 0;
  maxMs: number = 0;
}

/** Adds up the calls of one piece of a plugin. It does nothing between calls. */
export class Meter {
  #period = 0;
  #current = new Tally();
  #previous = new Tally();

  constructor(readonly work: Work) {}

  add(tick: number, ms: number): void {
    this.#turnTo(tick);
    const tally = this.#current;
    tally.calls++;
    tally.totalMs += ms;
    if (ms > tally.maxMs) tally.maxMs = ms;
  }

  read(tick: number): Tally {
    this.#turnTo(tick);
    const [now, before] = [this.#current, this.#previous];
    return {
      calls: now.calls + before.calls,
      totalMs: now.totalMs + before.totalMs,
      maxMs: Math.max(now.maxMs, before.maxMs),
    };
  }

  #turnTo(tick: number): void {
    const period = Math.floor(tick / PERIOD_TICKS);
    if (period === this.#period) return;
    this.#previous = period === this.#period + 1 ? this.#current : new Tally();
    this.#current = new Tally();
    this.#period = period;
  }
}

/** What one version of a plugin costs. Pieces of one kind and name share a meter. */
export class Timings {
  readonly #meters = new Map<string, Meter>();

  constructor(private readonly firstTick: number) {}

  meter({ kind, name }: Work): Meter {
    const key = `${kind} ${name}`;
    let meter = this.#meters.get(key);
    if (!meter) this.#meters.set(key, (meter = new Meter({ kind, name })));
    return meter;
  }

  /** The dearest first. Hooks are left out: they run once, and are no part of a tick. */
  read(tick: number): PluginTiming[] {
    const since = Math.max(this.firstTick, (Math.floor(tick / PERIOD_TICKS) - 1) * PERIOD_TICKS);
    const windowMs = Math.max(1, tick - since) * TICK_MS;
    return [...this.#meters.values()]
      .map((meter) => ({ ...meter.work, ...meter.read(tick) }))
      .filter(({ kind, calls }) => kind !== 'hook' && calls > 0)
      .map((timing) => ({ ...timing, tickShare: timing.totalMs / windowMs }))
      .sort((a, b) => b.totalMs - a.totalMs);
  }
}
