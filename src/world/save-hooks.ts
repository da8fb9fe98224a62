import { SaveHooks } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Feature } from '../core/feature.js';
import { OperatorError } from '../core/operator-error.js';
import { Services } from '../core/services.js';
import { checkFunction } from './checks.js';
import { Saves } from './saves.js';

/** Makes plugins' own saves a part of the server's. It stops ahead of the plugins, and saves for them once more. */
@Component()
export class PluginSaves implements Feature {
  readonly #hooks = new Set<{ readonly name: string; readonly save: () => Promise<unknown> }>();

  constructor(services: Services, saves: Saves) {
    services.provide(SaveHooks, (scope) => ({
      add: (save) => {
        checkFunction('A save hook', save);
        const call = scope.supervise({ kind: 'callback', name: 'save', source: save }, save);
        const hook = { name: `the data of "${scope.id}"`, save: async () => call() };
        const unregister = saves.register(hook.name, hook.save);
        this.#hooks.add(hook);
        return scope.own(() => {
          unregister();
          this.#hooks.delete(hook);
        });
      },
    }));
  }

  async stop(): Promise<void> {
    const failures: string[] = [];
    const saving = [...this.#hooks].map(({ name, save }) =>
      save().catch((error: unknown) => {
        failures.push(`Could not save ${name}: ${error instanceof Error ? error.message : String(error)}`);
      }),
    );
    await Promise.all(saving);
    if (failures.length > 0) throw new OperatorError(failures.join('\n'));
  }
}
