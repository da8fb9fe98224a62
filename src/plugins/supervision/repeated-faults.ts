/** A minute. */
const WINDOW_TICKS = 1200;
const IN_FULL = 3;

interface Tally {
  since: number;
  count: number;
}

/** Keeps a task or listener that fails on every tick from flooding the log. */
export class RepeatedFaults {
  readonly #tallies = new Map<string, Tally>();

  /** The line to log for one more such failure, or `undefined` if it is only counted. */
  admit(line: string, tick: number): string | undefined {
    const tally = this.#tallies.get(line);
    if (!tally || tick - tally.since >= WINDOW_TICKS) {
      const unlogged = (tally?.count ?? 0) - IN_FULL;
      // What still fails stays at one entry a minute.
      this.#tallies.set(line, { since: tick, count: unlogged > 0 ? IN_FULL : 1 });
      return unlogged > 0 ? `${line} Repeats since it was last logged: ${unlogged}.` : line;
    }
    tally.count++;
    if (tally.count > IN_FULL) return undefined;
    return tally.count === IN_FULL ? `${line} From now on this is logged once a minute at most.` : line;
  }
}
