import type { Disposable } from '../core/disposable.js';

/** The life of one version of a plugin, for tying to it what the server does not know of, such as a socket. */
export abstract class PluginScope {
  /** The plugin's id. */
  abstract readonly id: string;
  /** Runs `cleanup` when the plugin is disabled, or earlier through the result. */
  abstract own(cleanup: () => void): Disposable;
  /**
   * Wraps a function of the plugin. Its time is counted as the plugin's under `name`, and what it throws or rejects
   * with is reported as the plugin's, the result then being `undefined`.
   */
  abstract guard<A extends unknown[], R>(name: string, code: (...args: A) => R): (...args: A) => R | undefined;
}
