import { Logger } from '@froglight/api';
import { Component } from '../core/component.js';
import { ServerStore } from '../storage/store/server-store.js';

/** Everything that `/save-all` and the background save write. Each part saves by itself when the server stops. */
@Component()
export class Saves {
  readonly #parts = new Set<{ readonly name: string; readonly save: () => Promise<unknown> }>();

  constructor(
    private readonly stores: ServerStore,
    private readonly log: Logger,
  ) {}

  /** `save` resolves once all that changed before the call is durable. The result takes the part off the list. */
  register(name: string, save: () => Promise<unknown>): () => void {
    const part = { name, save };
    this.#parts.add(part);
    return () => this.#parts.delete(part);
  }

  /** Waits for every part, and resolves to the names of those that failed, which it has logged. */
  async saveAll(): Promise<string[]> {
    const failed: string[] = [];
    const saving = [...this.#parts].map(async ({ name, save }) => {
      try {
        await save();
      } catch (error) {
        failed.push(name);
        const reason = error instanceof Error ? error.message : String(error);
        this.log.error(`Could not save ${name}, and will try again: ${reason}`);
      }
    });
    await Promise.all(saving);
    // Writes that nobody awaits came before the save too.
    await this.stores.settled();
    return failed;
  }
}
