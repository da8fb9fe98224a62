import type { Disposable, Logger } from '@froglight/api';

/** Names a piece of a plugin's code in error reports and timings. */
export interface Work {
  readonly kind: 'listener' | 'command' | 'task' | 'timer' | 'hook' | 'callback';
  readonly name: string;
}

/** Everything that one version of one plugin has registered or created, and the way into its code. */
export class Scope {
  readonly #cleanups = new Set<() => void>();
  #disposed = false;

  constructor(
    readonly id: string,
    readonly log: Logger,
  ) {}

  get disposed(): boolean {
    return this.#disposed;
  }

  /** Runs `cleanup` when the result or the scope is disposed, and at once if the scope already is. */
  own(cleanup: () => void): Disposable {
    const dispose = (): void => {
      if (this.#cleanups.delete(dispose)) cleanup();
    };
    this.#cleanups.add(dispose);
    if (this.#disposed) dispose();
    return { dispose };
  }

  /**
   * Wraps a plugin's function, once, when it is registered. What it throws or rejects with is reported in the plugin's
   * name, and the result is then `undefined`. Every call from the server into a plugin goes through here.
   */
  guard<A extends unknown[], R>(work: Work, code: (...args: A) => R): (...args: A) => R | undefined {
    return (...args) => {
      try {
        const result = code(...args);
        return result instanceof Promise ? (result.catch((error) => this.report(work, error)) as R) : result;
      } catch (error) {
        this.report(work, error);
        return undefined;
      }
    };
  }

  report(work: Work, error: unknown): void {
    this.log.error(`The ${work.kind} ${work.name} failed.`, error);
  }

  /** Runs every cleanup, the newest first. */
  dispose(): void {
    this.#disposed = true;
    for (const dispose of [...this.#cleanups].reverse()) this.guard({ kind: 'callback', name: 'cleanup' }, dispose)();
  }
}
