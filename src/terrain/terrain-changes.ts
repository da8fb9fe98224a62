import type { Disposable } from '@froglight/api';
import { Component } from '../core/component.js';
import { Environment } from '../core/environment.js';
import type { Scope } from '../core/scope.js';

const RELOAD_PATIENCE_MS = 5000;

/** Follows the coming and going of populators and deposits, so that a reload leaves no chunk without them. */
@Component()
export class TerrainChanges {
  /** Rises whenever one comes or goes. */
  revision: number = 0;
  readonly #awaited = new Map<string, { readonly back: Promise<void>; readonly end: () => void }>();

  constructor(private readonly environment: Environment) {}

  /** Resolves when nothing that went with its plugin is expected back any more. */
  get settled(): Promise<unknown> | undefined {
    return this.#awaited.size > 0 ? Promise.all([...this.#awaited.values()].map(({ back }) => back)) : undefined;
  }

  /** Call it when one is added. `remove` takes it away again. */
  own(scope: Scope, key: string, remove: () => void): Disposable {
    this.revision++;
    this.#awaited.get(key)?.end();
    return scope.own(() => {
      remove();
      this.revision++;
      // The test kit has no real time to wait in.
      if (scope.disposed && !this.environment.inMemory) this.#expect(key);
    });
  }

  #expect(key: string): void {
    let release!: () => void;
    const back = new Promise<void>((resolve) => (release = resolve));
    const end = (): void => {
      clearTimeout(timer);
      this.#awaited.delete(key);
      release();
    };
    const timer = setTimeout(end, RELOAD_PATIENCE_MS).unref();
    this.#awaited.set(key, { back, end });
  }
}
