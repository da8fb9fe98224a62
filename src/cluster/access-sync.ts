import { Logger } from '@froglight/api';
import { Component } from '../core/component.js';
import type { Feature } from '../core/feature.js';
import { AccessRecords } from '../permissions/access-records.js';
import { Database } from '../storage/store/postgres/database.js';
import { ACCESS_CHANNEL } from '../storage/store/postgres/schema.js';
import { Repeater } from './repeater.js';

/** Applies other servers' changes to permissions, bans and the whitelist as they are made. */
@Component()
export class AccessSync implements Feature {
  /** One read at a time, so that a slow read of everything cannot undo a later change. */
  readonly #reader = new Repeater(() => this.#catchUp());
  readonly #changed = new Set<string>();
  #missedSome = false;
  #begun = false;

  constructor(
    private readonly records: AccessRecords,
    private readonly database: Database,
    private readonly log: Logger,
  ) {
    database.listen(ACCESS_CHANNEL, (key) => {
      this.#changed.add(key);
      this.#reader.request();
    });
    database.watch({
      returned: () => {
        this.#missedSome = true;
        this.#reader.request();
      },
    });
  }

  /** The records have been read by now, and what changed meanwhile has been noted. */
  prepare(): Promise<void> {
    this.#begun = true;
    return this.#reader.run();
  }

  async #catchUp(): Promise<void> {
    if (!this.#begun) return;
    const reads = [...this.#changed].map((key) => this.records.changedElsewhere(key));
    if (this.#missedSome) reads.push(this.records.reload());
    this.#changed.clear();
    this.#missedSome = false;
    const failed = (await Promise.allSettled(reads)).find((result) => result.status === 'rejected');
    if (failed && this.database.available) {
      this.log.error("Another server's change to permissions or bans could not be read.", failed.reason);
    }
  }
}
