import { performance } from 'node:perf_hooks';

/** The most passes through loops between two looks at the clock. */
const LONGEST_STRIDE = 256;

/** Thrown into a plugin's code to end a loop. */
export class StuckError extends Error {
  override readonly name: string = 'StuckError';
}

export interface LoopWatchOptions {
  /** `Infinity` when the watchdog is off. */
  readonly limitMs: number;
  /** A number that changes whenever the server gets on with something else. */
  turn(): number;
  stuck(error: StuckError): void;
}

/**
 * The compiler puts `if (--loops.fuel < 0) loops.check();` into every loop and recursive function of a bundle. That
 * finds a stuck one wherever it runs, after an `await` too, and ends it with an ordinary exception that names its line.
 */
export class LoopWatch {
  fuel: number = 0;
  #stride = 1;
  #turn = -1;
  #checkedAt = 0;
  #spentMs = 0;
  #error: StuckError | undefined;

  constructor(private readonly options: LoopWatchOptions) {}

  /** Called when the server enters the plugin afresh. */
  reset(): void {
    this.#turn = -1;
    this.fuel = 0;
  }

  check(): void {
    const { limitMs } = this.options;
    const now = performance.now();
    const turn = this.options.turn();
    if (turn === this.#turn) {
      const gap = now - this.#checkedAt;
      // One long gap may be the fault of another plugin, or of a debugger.
      this.#spentMs += Math.min(gap, limitMs / 4);
      this.#stride = gap < 1 ? Math.min(this.#stride * 2, LONGEST_STRIDE) : 1;
    } else {
      this.#turn = turn;
      this.#spentMs = 0;
      this.#stride = 1;
      this.#error = undefined;
    }
    this.#checkedAt = now;
    if (this.#spentMs < limitMs) {
      this.fuel = this.#stride - 1;
      return;
    }
    // Fuel stays at nothing, so a loop that catches the error and goes round again gets it once more.
    this.fuel = 0;
    if (!this.#error) {
      this.#error = new StuckError(`Interrupted after ${limitMs / 1000} seconds in a loop.`);
      Error.captureStackTrace(this.#error, LoopWatch.prototype.check);
      this.options.stuck(this.#error);
    }
    throw this.#error;
  }
}
