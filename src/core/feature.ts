import type { Section } from './settings.js';

/**
 * A part of the server with a life of its own. Every feature is constructed, then every one prepared, then every one
 * started, in the order of `server/features.ts`. They stop in reverse.
 */
export interface Feature {
  /** Opens what plugins need from their first hook on. No world exists yet. */
  prepare?(): void | Promise<void>;
  start?(): void | Promise<void>;
  /** Also called when starting failed half way. Throwing makes the process exit non-zero; the others still stop. */
  stop?(): void | Promise<void>;
}

/** What one folder of `src/` adds to the server. */
export interface Layer {
  /** Classes marked `@Component()`, which implement whatever they need of {@link Feature}. */
  readonly features: readonly (new (...args: never[]) => object)[];
  readonly settings?: readonly Section[];
}
