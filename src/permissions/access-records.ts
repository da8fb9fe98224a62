import { Component } from '../core/component.js';
import type { Feature } from '../core/feature.js';
import { ServerStore } from '../storage/store/server-store.js';
import { RecordTable } from './record-table.js';
import { isAccount, isBan, isHolder } from './records.js';
import type { Account, Ban, Holder } from './records.js';

/** The namespace in the shared store. */
export const ACCESS_NAMESPACE = 'access';

/** Who may join and what they may do: in the network's store, and all in memory. */
@Component()
export class AccessRecords implements Feature {
  /** By the keys of `Accounts`. */
  readonly accounts: RecordTable<Account>;
  readonly groups: RecordTable<Holder>;
  /** By the result of `normalAddress`. */
  readonly addressBans: RecordTable<Ban>;
  /** Only `whitelist`, which says whether that is on. */
  readonly switches: RecordTable<boolean>;

  constructor(stores: ServerStore) {
    const store = stores.shared(ACCESS_NAMESPACE);
    this.accounts = new RecordTable(store, 'account/', isAccount);
    this.groups = new RecordTable(store, 'group/', isHolder);
    this.addressBans = new RecordTable(store, 'address/', isBan);
    this.switches = new RecordTable<boolean>(store, 'switch/', (on) => typeof on === 'boolean');
  }

  get #tables(): readonly Pick<RecordTable<unknown>, 'prefix' | 'load' | 'refresh'>[] {
    return [this.accounts, this.groups, this.addressBans, this.switches];
  }

  prepare(): Promise<void> {
    return this.reload();
  }

  /** Reads everything again, as is needed after changes by other servers may have been missed. */
  async reload(): Promise<void> {
    await Promise.all(this.#tables.map((table) => table.load()));
  }

  /** Takes note that another server has changed this key of {@link ACCESS_NAMESPACE}. */
  async changedElsewhere(key: string): Promise<void> {
    const table = this.#tables.find(({ prefix }) => key.startsWith(prefix));
    await table?.refresh(key.slice(table.prefix.length));
  }
}
