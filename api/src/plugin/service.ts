import { checkOptionKeys } from '../core/option-keys.js';
import type { Token } from '../core/token.js';
import { setMark } from './marks.js';

/** Options of {@link Service}. */
export interface ServiceOptions<T extends object = object> {
  /** An abstract class under which the service is injected too, here and in plugins that depend on this one. */
  readonly provides?: Token<T>;
  /**
   * Makes one instance for each plugin that injects it. The `PluginScope` injected into that instance is that
   * plugin's, so what it registers through the service can end with it. All else that it injects is the provider's.
   */
  readonly perPlugin?: boolean;
}

/**
 * Marks an injectable class. Its plugin has one instance, which the plugins that depend on it share, and its
 * `@Command`, `@On` and `@Every` methods are registered. Without decorators: `const Bank = Service()(class {})`.
 */
export function Service<T extends object = object>(
  options: ServiceOptions<T> = {},
): <C extends new (...args: never[]) => T>(target: C) => C {
  if (typeof options === 'function') throw new TypeError('@Service needs its brackets: write @Service().');
  checkOptionKeys('@Service', options, ['provides', 'perPlugin']);
  return (target) => {
    setMark(target, 'service', options);
    return target;
  };
}
