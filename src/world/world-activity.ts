import { Component } from '../core/component.js';
import { Ticker } from '../scheduler/ticker.js';

/** Returns whether it wants to run again. */
export type Chore = () => boolean;

const TICKS_PER_SWEEP = 20;

/** The work that worlds have for the tick. A world where nothing happens has none here, and so costs nothing. */
@Component()
export class WorldActivity {
  /** Run in the `worlds` phase. */
  readonly ticking = new Set<Chore>();
  /** Run first in the `views` phase, so that block changes go out ahead of acknowledgements. */
  readonly publishing = new Set<Chore>();
  /** Run once a second. */
  readonly sweeping = new Set<Chore>();

  constructor(ticker: Ticker) {
    ticker.on('worlds', () => {
      runAll(this.ticking);
      if (ticker.current % TICKS_PER_SWEEP === 0) runAll(this.sweeping);
    });
    ticker.on('views', () => runAll(this.publishing));
  }
}

function runAll(chores: Set<Chore>): void {
  if (chores.size === 0) return;
  for (const chore of Array.from(chores)) {
    chores.delete(chore);
    if (chore()) chores.add(chore);
  }
}
