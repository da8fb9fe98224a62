import { isDeepStrictEqual } from 'node:util';
import { Profiles, Universe } from '@froglight/api';
import type { GameProfile } from '@froglight/api';
import { Component } from '../core/component.js';
import { Services } from '../core/services.js';
import { AccessRecords } from './access-records.js';
import { blankAccount, mergeAccounts } from './records.js';
import type { Account } from './records.js';

/** Names an account, whether or not it has a record. */
export interface AccountId {
  readonly key: string;
  readonly name: string;
}

export const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const OFFLINE = 'offline:';
const UNCLAIMED = 'online:';

/** Whether the authentication service gave out this UUID. */
export function isOnlineUuid(uuid: string): boolean {
  return uuid[14] === '4';
}

export function offlineKey(name: string): string {
  return OFFLINE + name.toLowerCase();
}

export function isOfflineKey(key: string): boolean {
  return key.startsWith(OFFLINE);
}

/** Where an online account's record waits until its first login tells its UUID. */
export function unclaimedKey(name: string): string {
  return UNCLAIMED + name.toLowerCase();
}

/**
 * Finds the record of an account. An online one is kept by UUID, and follows a change of name. An offline one is
 * nothing but its name, so it is kept by that, whatever its case and the scheme of offline UUIDs. The keys of the two
 * kinds never meet.
 */
@Component()
export class Accounts {
  constructor(
    private readonly records: AccessRecords,
    private readonly services: Services,
  ) {}

  get #authMode(): Profiles['authMode'] {
    return this.services.get(Profiles).authMode;
  }

  idOf({ uuid, name }: GameProfile): AccountId {
    if (typeof uuid !== 'string' || typeof name !== 'string') {
      throw new TypeError('An account is named by a profile, such as player.profile.');
    }
    return { key: isOnlineUuid(uuid) || this.#authMode === 'online' ? uuid : offlineKey(name), name };
  }

  of(profile: GameProfile): Account | undefined {
    return this.records.accounts.get(this.idOf(profile).key);
  }

  /** How commands write an account: where both kinds mix, an offline one begins with `-`. */
  labelOf({ key, name }: AccountId): string {
    return isOfflineKey(key) && this.#authMode === 'hybrid' ? `-${name}` : name;
  }

  /** The accounts whose records pass a test. */
  where(test: (account: Account) => boolean): AccountId[] {
    return [...this.records.accounts.all]
      .filter(([, account]) => test(account))
      .map(([key, { name }]) => ({ key, name }));
  }

  /** The names of the offline accounts that pass a test, if no login can be theirs any more. */
  strandedNames(test: (account: Account) => boolean): string[] {
    if (this.#authMode !== 'online') return [];
    return this.where(test).flatMap(({ key, name }) => (isOfflineKey(key) ? name : []));
  }

  /** The account that a name or UUID means. It asks no service, so a name that never joined always works. */
  async find(typed: string): Promise<AccountId | undefined> {
    const player = this.services.get(Universe).getPlayer(typed);
    if (player) return this.idOf(player.profile);
    if (UUID.test(typed)) return this.#findByUuid(typed.toLowerCase());
    const marked = this.#authMode === 'hybrid' && typed.startsWith('-');
    const name = marked ? typed.slice(1) : typed;
    // Wider than the game's own names, since a proxy may mark those of its guests.
    if (!/^[\w.*$-]{1,16}$/.test(name)) return undefined;
    const key = marked || this.#authMode === 'offline' ? offlineKey(name) : unclaimedKey(name);
    const recorded = this.records.accounts.get(key);
    if (recorded) return { key, name: recorded.name };
    const met = await this.services.get(Profiles).find(typed, { cachedOnly: true });
    if (met) return this.idOf(met);
    const isNamed = (account: Account): boolean => account.name.toLowerCase() === name.toLowerCase();
    const namesakes = key.startsWith(UNCLAIMED) ? this.where(isNamed) : [];
    return namesakes.find((id) => UUID.test(id.key)) ?? { key, name };
  }

  /** Resolves to whether it made a difference. A record that says nothing any more is removed. */
  async change({ key, name }: AccountId, change: (account: Account) => Account): Promise<boolean> {
    return this.records.accounts.change(key, (current) => {
      const changed = change(current ?? blankAccount(name));
      return isDeepStrictEqual(changed, blankAccount(changed.name)) ? undefined : changed;
    });
  }

  /** Reads the record of someone who is logging in afresh, and gives them what was waiting under their name. */
  async arrive(profile: GameProfile): Promise<void> {
    const { accounts } = this.records;
    const id = this.idOf(profile);
    const { key, name } = id;
    const own = await accounts.refresh(key);
    if (own && own.name !== name) await this.change(id, (account) => ({ ...account, name }));
    if (isOfflineKey(key)) return;
    // In offline mode only a proxy brings online accounts, and a name has no other owner.
    const waitingKey = this.#authMode === 'offline' ? offlineKey(name) : unclaimedKey(name);
    const waiting = await accounts.refresh(waitingKey);
    if (!waiting) return;
    await this.change(id, (account) => mergeAccounts(account, { ...waiting, name }));
    await accounts.change(waitingKey, (current) => (isDeepStrictEqual(current, waiting) ? undefined : current));
  }

  async #findByUuid(uuid: string): Promise<AccountId | undefined> {
    const recorded = this.records.accounts.get(uuid);
    if (recorded) return { key: uuid, name: recorded.name };
    const met = await this.services.get(Profiles).find(uuid, { cachedOnly: true });
    if (met) return this.idOf(met);
    return isOnlineUuid(uuid) ? { key: uuid, name: uuid } : undefined;
  }
}
