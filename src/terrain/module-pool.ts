import type { CompiledModule } from '../core/module-compiler.js';
import { remote } from '../core/workers.js';
import type { Remote } from '../core/workers.js';
import type { WorkerCall } from '../core/worker-calls.js';
import { WorkerThread } from '../core/worker-thread.js';
import type { Allowance } from './module-job.js';

type Job = Remote<typeof import('./module-job.js')>;

interface Runner {
  /** The test kit has none. */
  readonly thread: WorkerThread | undefined;
  readonly job: Job;
  loaded: boolean;
}

export interface PoolOptions {
  /** 0 runs the module on this thread, through `here`. */
  readonly threads: number;
  here(call: WorkerCall): Promise<unknown>;
  /** Makes the test kit wait for the work between its ticks. */
  track<T>(work: Promise<T>): Promise<T>;
  readonly seconds: number;
  compile(): Promise<CompiledModule>;
  report(error: unknown): void;
}

const JOB = new URL('./module-job.js', import.meta.url);
/** After this many chunks in a row have run out of time, no more are tried, so that none waits behind them. */
const MOST_TIMEOUTS = 3;
/** The module's own loop watch says where it is stuck, so it gets to speak first. */
const GRACE_MS = 500;

/** The threads of one plugin module. They are its own, so whatever it does holds up no other generator. */
export class ModulePool {
  readonly #runners: readonly Runner[];
  readonly #idle: Runner[];
  readonly #waiting: ((runner: Runner) => void)[] = [];
  #compiled: Promise<CompiledModule> | undefined;
  #refusal: Error | undefined;
  #timeouts = 0;

  constructor(private readonly options: PoolOptions) {
    this.#runners = Array.from({ length: Math.max(1, options.threads) }, () => {
      const thread = options.threads > 0 ? new WorkerThread() : undefined;
      return { thread, job: remote(JOB, (call) => (thread ? thread.call(call) : options.here(call))), loaded: false };
    });
    this.#idle = [...this.#runners];
  }

  /** Compiles the module now, so that a mistake in it is reported before any world needs it. */
  prepare(): void {
    this.#compile().catch((error) => this.#refusal ?? this.options.report(error));
  }

  run<T>(call: (job: Job, allowance: Allowance) => Promise<T>): Promise<T> {
    return this.options.track(this.#run(call));
  }

  async #run<T>(call: (job: Job, allowance: Allowance) => Promise<T>): Promise<T> {
    const { script, mend } = await this.#compile();
    const { seconds } = this.options;
    const runner = this.#idle.pop() ?? (await new Promise<Runner>((resolve) => this.#waiting.push(resolve)));
    try {
      if (this.#refusal) throw this.#refusal;
      if (!runner.loaded || runner.thread?.started === false) {
        runner.loaded = false;
        await runner.job.ready();
        await this.#inTime(runner, () => runner.job.load(script, seconds));
        runner.loaded = true;
      }
      const result = await this.#inTime(runner, () => call(runner.job, { filename: script.filename, seconds }));
      this.#timeouts = 0;
      return result;
    } catch (error) {
      if ((error as { stuck?: boolean }).stuck && ++this.#timeouts >= MOST_TIMEOUTS) {
        this.#refusal ??= new Error(
          `It ran out of time ${MOST_TIMEOUTS} times in a row, and is off until it is reloaded.`,
        );
      }
      throw mend(error);
    } finally {
      const next = this.#waiting.shift();
      if (next) next(runner);
      else this.#idle.push(runner);
    }
  }

  stop(): void {
    this.#refusal = new Error('It has been disposed, or its plugin has been disabled.');
    for (const { thread, job, loaded } of this.#runners) {
      if (thread) void thread.stop();
      else if (loaded) void this.#compile().then(({ script }) => job.unload(script.filename));
    }
  }

  #compile(): Promise<CompiledModule> {
    return (this.#compiled ??= this.options.compile());
  }

  /** A call that never answers costs its thread, and the next call starts a new one. */
  #inTime<T>(runner: Runner, call: () => Promise<T>): Promise<T> {
    if (this.#refusal) return Promise.reject(this.#refusal);
    const { seconds } = this.options;
    return new Promise((resolve, reject) => {
      const giveUp = (): void => {
        reject(Object.assign(new Error(`It gave no answer in ${seconds} s.`), { stuck: true }));
        void runner.thread?.stop();
      };
      const timer = setTimeout(giveUp, seconds * 1000 + GRACE_MS);
      void call()
        .then(resolve, reject)
        .finally(() => clearTimeout(timer));
    });
  }
}
