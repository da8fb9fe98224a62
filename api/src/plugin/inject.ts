import type { Token } from '../core/token.js';
import { currentInjector } from './injector.js';

/** Options of {@link inject}. */
export interface InjectOptions {
  /** Gives `undefined` instead of an error when nothing provides the service, as when a soft dependency is absent. */
  readonly optional?: boolean;
}

/**
 * Gives a service to a field initialiser or constructor of a plugin or of one of its services. The twin of a
 * constructor parameter, and the way to inject in plain JavaScript.
 *
 * @example
 * ```ts
 * private readonly log = inject(Logger);
 * ```
 */
export function inject<T>(token: Token<T>): T;
/** Gives a service that may be absent. */
export function inject<T>(token: Token<T> | undefined, options: InjectOptions): T | undefined;
export function inject(token: unknown, options: InjectOptions = {}): unknown {
  const injector = currentInjector();
  if (!injector) {
    throw new Error('inject() works only in a field initialiser or constructor of a @Plugin or @Service class.');
  }
  return injector(token, options.optional === true);
}
