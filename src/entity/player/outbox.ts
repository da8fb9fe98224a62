import type { Client } from '../../client/client.js';
import type { Update } from '../../client/updates.js';

const MAX_HELD_MESSAGES = 100;

/**
 * Passes updates to a client while it is in a world. Otherwise it keeps the chat for later and drops the rest, which
 * entering a world sends anew.
 */
export class Outbox {
  #held: Update[] | undefined = [];

  constructor(private readonly client: Client) {}

  get isOpen(): boolean {
    return this.#held === undefined;
  }

  send(update: Update): void {
    if (!this.#held) this.client.send(update);
    else if (update.type === 'message' && this.#held.length < MAX_HELD_MESSAGES) this.#held.push(update);
  }

  /** Begins with `join`, which must come before anything else. */
  open(join: Update): void {
    for (const update of [join, ...(this.#held ?? [])]) this.client.send(update);
    this.#held = undefined;
  }

  close(): void {
    this.#held ??= [];
  }
}
