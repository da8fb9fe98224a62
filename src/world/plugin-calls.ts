import type { Scope } from '../core/scope.js';

const PATIENCE_SECONDS = 30;

/**
 * Wraps a provider's function so that the call always ends. It rejects if the plugin is disabled first, which cancels
 * the timers that it may be waiting for, or if it never answers.
 */
export function untilDisabled<A extends unknown[], R>(
  scope: Scope,
  name: string,
  code: (...args: A) => R,
): (...args: A) => Promise<Awaited<R>> {
  const call = scope.supervise({ kind: 'callback', name }, code);
  return (...args) =>
    new Promise((resolve, reject) => {
      if (scope.disposed) throw new Error(`The plugin "${scope.id}" has been disabled.`);
      const result = call(...args);
      if (!(result instanceof Promise)) return resolve(result as Awaited<R>);
      const timer = setTimeout(() => {
        reject(new Error(`It gave no answer in ${PATIENCE_SECONDS} seconds.`));
        waiting.dispose();
      }, PATIENCE_SECONDS * 1000);
      const waiting = scope.own(() => {
        clearTimeout(timer);
        reject(new Error(`The plugin "${scope.id}" has been disabled.`));
      });
      void result.then(resolve, reject).finally(waiting.dispose);
    });
}
