import { Logger } from '@froglight/api';
import { OutputPace } from '../client/output-pace.js';
import { commonSettings } from '../core/common-settings.js';
import { Component } from '../core/component.js';
import { Environment } from '../core/environment.js';
import { Settings } from '../core/settings.js';
import { Ticker } from '../scheduler/ticker.js';
import type { ChunkView } from './player/chunk-view.js';

/** Chunks are sent for a moment in the tick, and then in slices between it and the next. */
const IN_TICK_MILLISECONDS = 1;
const SLICE_MILLISECONDS = 4;
/** From the start of the first slice, so that the last is over before the next tick is due. */
const WINDOW_MILLISECONDS = 32;
/** What their encryption may add to the next tick. */
const ENCRYPTION_MILLISECONDS = 8;
const CHUNKS_PER_TICK = 2048;

/** Gives the views that lack chunks their turns, so that many arrivals at once do not stall those who are playing. */
@Component()
export class ChunkStreamer {
  readonly viewDistance: number;
  readonly #waiting = new Set<ChunkView>();
  /** Those that have a turn left in this tick. The one that has waited longest comes first. */
  readonly #due = new Set<ChunkView>();
  #windowEnd = 0;
  #sent = 0;
  #next: NodeJS.Immediate | undefined;

  constructor(
    settings: Settings,
    ticker: Ticker,
    private readonly environment: Environment,
    private readonly pace: OutputPace,
    private readonly log: Logger,
  ) {
    this.viewDistance = settings.get(commonSettings).viewDistance;
    ticker.on('views', () => this.#beginRound());
  }

  serve(view: ChunkView): void {
    this.#waiting.add(view);
  }

  #beginRound(): void {
    if (this.#waiting.size === 0) return;
    clearImmediate(this.#next);
    for (const view of this.#waiting) {
      view.refill();
      this.#due.add(view);
    }
    this.#windowEnd = performance.now() + WINDOW_MILLISECONDS;
    this.#sent = 0;
    this.#slice(IN_TICK_MILLISECONDS);
  }

  #slice(milliseconds: number): void {
    const deadline = this.environment.manualClock ? Infinity : performance.now() + milliseconds;
    for (const view of this.#due) {
      if (this.#sent >= CHUNKS_PER_TICK || this.pace.owedMilliseconds >= ENCRYPTION_MILLISECONDS) return;
      this.#due.delete(view);
      this.#sent += view.stream(deadline);
      if (!view.pending) this.#waiting.delete(view);
      if (performance.now() < deadline) continue;
      if (view.pending) this.#due.add(view);
      this.#next = setImmediate(() => this.#resume());
      return;
    }
  }

  #resume(): void {
    try {
      if (performance.now() < this.#windowEnd) this.#slice(SLICE_MILLISECONDS);
    } catch (error) {
      this.log.error('Sending chunks failed.', error);
    }
  }
}
