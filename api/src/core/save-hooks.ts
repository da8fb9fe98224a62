import type { Disposable } from './disposable.js';

/** Lets a plugin that keeps changes in memory write them whenever the server saves. */
export abstract class SaveHooks {
  /**
   * Runs `save` with each background save, for `/save-all`, which waits for it, and when the server stops. If it
   * rejects, the save has failed, so keep the changes for the next. It does not run when only the plugin is disabled.
   */
  abstract add(save: () => unknown): Disposable;
}
