import * as timers from 'node:timers';
import * as promises from 'node:timers/promises';
import { promisify } from 'node:util';
import type { Scope } from '../../core/scope.js';

type Callback = (...args: unknown[]) => unknown;
type Handle = NodeJS.Timeout | NodeJS.Immediate;

/** Stand-ins for `node:timers` and `node:timers/promises` whose timers end with a plugin. */
export interface OwnedTimers {
  readonly callbacks: Record<string, unknown>;
  readonly promises: object;
}

function ownedPromises(scope: Scope): object {
  /** Like `Scheduler.wait`, it never settles once the plugin is disabled, so that the code after it does not run. */
  const own = <T>(options: { signal?: AbortSignal } | undefined, start: (options: object) => Promise<T>): Promise<T> =>
    new Promise((resolve, reject) => {
      const ending = new AbortController();
      const abort = (): void => ending.abort(options?.signal?.reason);
      if (options?.signal?.aborted) abort();
      options?.signal?.addEventListener('abort', abort);
      const registration = scope.own(() => {
        options?.signal?.removeEventListener('abort', abort);
        if (scope.disposed) abort();
      });
      start({ ...options, signal: ending.signal })
        .then(
          (value) => scope.disposed || resolve(value),
          (error) => scope.disposed || reject(error),
        )
        .finally(registration.dispose);
    });
  const setTimeout = (ms?: number, value?: unknown, options?: object): Promise<unknown> =>
    own(options, (owned) => promises.setTimeout(ms, value, owned));
  const setImmediate = (value?: unknown, options?: object): Promise<unknown> =>
    own(options, (owned) => promises.setImmediate(value, owned));
  return {
    setTimeout,
    setImmediate,
    async *setInterval(ms?: number, value?: unknown, options?: object): AsyncGenerator {
      for (;;) yield await setTimeout(ms, value, options);
    },
    scheduler: {
      wait: (ms: number, options?: object) => setTimeout(ms, undefined, options),
      yield: () => setImmediate(),
    },
  };
}

export function ownedTimers(scope: Scope): OwnedTimers {
  const pending = new Map<Handle, (handle: never) => void>();
  scope.own(() => {
    for (const [handle, clear] of pending) clear(handle as never);
    pending.clear();
  });

  function start<H extends Handle>(
    name: string,
    code: Callback,
    set: (run: Callback) => H,
    clear: (handle: H) => void,
  ): H {
    if (typeof code !== 'function') throw new TypeError(`${name} needs a function, not ${typeof code}.`);
    const guarded = scope.guard({ kind: 'timer', name: code.name.replace(/^bound /, '') || name }, code);
    const handle = set((...args) => {
      if (name !== 'setInterval') pending.delete(handle);
      // A timeout that has fired can be set going again with `refresh()`.
      if (!scope.disposed) guarded(...args);
    });
    if (scope.disposed) clear(handle);
    else pending.set(handle, clear);
    return handle;
  }

  const clearTimeout = (handle?: NodeJS.Timeout): void => {
    pending.delete(handle as Handle);
    timers.clearTimeout(handle);
  };
  const clearImmediate = (handle?: NodeJS.Immediate): void => {
    pending.delete(handle as Handle);
    timers.clearImmediate(handle);
  };
  const setTimeout = (code: Callback, ms?: number, ...args: unknown[]): Handle =>
    start<NodeJS.Timeout>('setTimeout', code, (run) => timers.setTimeout(run, ms, ...args), timers.clearTimeout);
  const setInterval = (code: Callback, ms?: number, ...args: unknown[]): Handle =>
    start<NodeJS.Timeout>('setInterval', code, (run) => timers.setInterval(run, ms, ...args), timers.clearInterval);
  const setImmediate = (code: Callback, ...args: unknown[]): Handle =>
    start<NodeJS.Immediate>('setImmediate', code, (run) => timers.setImmediate(run, ...args), timers.clearImmediate);

  const owned = ownedPromises(scope);
  Reflect.set(setTimeout, promisify.custom, Reflect.get(owned, 'setTimeout'));
  Reflect.set(setImmediate, promisify.custom, Reflect.get(owned, 'setImmediate'));
  return {
    callbacks: {
      setTimeout,
      clearTimeout,
      setInterval,
      clearInterval: clearTimeout,
      setImmediate,
      clearImmediate,
      promises: owned,
    },
    promises: owned,
  };
}
