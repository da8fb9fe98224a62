import { createContext, Script } from 'node:vm';
import type { Logs } from '../../core/logs.js';

const TICKS_A_SECOND = 20;
/** Each call under the limit starts a thread, which takes 0.1 to 0.25 ms. */
const MOST_CALLS_A_SECOND = 100;

/** Thrown in place of whatever the code would have done. */
export class HardLimitError extends Error {}

/**
 * Ends a call that a `LoopWatch` cannot: one of a plugin passed in code, or a regular expression. The code
 * stops dead, with no `finally` block run, so this is the last resort. It is too dear for every call, and is rationed.
 */
export class HardLimit {
  #sandbox: { script: Script; context: { call?: () => unknown } } | undefined;
  #inUse = false;
  #second = -1;
  #total = 0;
  readonly #used = new Map<object, number>();

  constructor(
    private readonly limitMs: number,
    private readonly logs: Logs,
  ) {}

  /** Whether the next call of `piece` should be limited, given how many of its calls a second deserve it. */
  admits(piece: object, ration: number, tick: number): boolean {
    if (this.#inUse) return false;
    const second = Math.floor(tick / TICKS_A_SECOND);
    if (second !== this.#second) {
      this.#second = second;
      this.#total = 0;
      this.#used.clear();
    }
    const used = this.#used.get(piece) ?? 0;
    if (used >= ration || this.#total >= MOST_CALLS_A_SECOND) return false;
    this.#used.set(piece, used + 1);
    this.#total++;
    return true;
  }

  run<R>(call: () => R): R {
    const { script, context } = (this.#sandbox ??= { script: new Script('call()'), context: createContext({}) });
    let outcome: { value: R } | { error: unknown } | undefined;
    context.call = () => {
      try {
        outcome = { value: call() };
      } catch (error) {
        outcome = { error };
      }
    };
    // A stream that is cut off in the middle of a write never writes or closes again, so none is near at the end.
    const releaseLog = this.logs.holdFrom(performance.now() + this.limitMs / 2);
    this.#inUse = true;
    try {
      script.runInContext(context, { timeout: Math.ceil(this.limitMs) });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    } finally {
      this.#inUse = false;
      context.call = undefined;
      releaseLog();
    }
    if (!outcome) throw new HardLimitError();
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  }
}
