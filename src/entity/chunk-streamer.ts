import { OutputPace } from '../client/output-pace.js';
import { commonSettings } from '../core/common-settings.js';
import { Component } from '../core/component.js';
import { Environment } from '../core/environment.js';
import { Settings } from '../core/settings.js';
import { Ticker } from '../scheduler/ticker.js';
import type { ChunkView } from './player/chunk-view.js';

/** What one tick spends on sending chunks, to all players together. */
const MILLISECONDS_PER_TICK = 8;
const CHUNKS_PER_TICK = 2048;

/** Gives the views that lack chunks their turns, so that many arrivals at once do not stall those who are playing. */
@Component()
export class ChunkStreamer {
  readonly viewDistance: number;
  /** The one that has waited longest comes first. */
  readonly #waiting = new Set<ChunkView>();

  constructor(
    settings: Settings,
    ticker: Ticker,
    private readonly environment: Environment,
    private readonly pace: OutputPace,
  ) {
    this.viewDistance = settings.get(commonSettings).viewDistance;
    ticker.on('views', () => this.#stream());
  }

  serve(view: ChunkView): void {
    this.#waiting.add(view);
  }

  #stream(): void {
    let turns = this.#waiting.size;
    if (turns === 0) return;
    const deadline = this.environment.inMemory ? Infinity : performance.now() + MILLISECONDS_PER_TICK;
    let sent = 0;
    for (const view of this.#waiting) {
      this.#waiting.delete(view);
      sent += view.stream(deadline);
      if (view.pending) this.#waiting.add(view);
      if (--turns === 0 || sent >= CHUNKS_PER_TICK) return;
      if (performance.now() + this.pace.owedMilliseconds >= deadline) return;
    }
  }
}
