import { arg, CommandError, Universe } from '@froglight/api';
import type { Arg, CommandSender } from '@froglight/api';
import { PlayerParsers } from '../../commands/arguments/player-parsers.js';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { Accounts, isOfflineKey } from '../accounts.js';
import type { AccountId } from '../accounts.js';
import type { Account } from '../records.js';

/** What a command says when it has changed an account, and when that was so already. */
export interface Replies {
  readonly changed: string;
  readonly unchanged: string;
}

/** Arguments for accounts that may never have joined, and so have no profile yet. */
@Component()
export class AccountArguments {
  constructor(
    private readonly accounts: Accounts,
    private readonly players: PlayerParsers,
    private readonly services: Services,
    private readonly messages: ServerMessages,
  ) {}

  /** A name, a UUID or a selector. */
  any(name: string): Arg<AccountId[]> {
    return arg.custom(name, {
      parse: (input, sender) => this.#find(input, sender),
      suggest: (_sender, typed) => this.players.suggest(typed),
      expected: this.messages.t('command.expected.player'),
    });
  }

  /** For taking accounts off a list. A name on that list is found even if it has another owner by now. */
  listed(name: string, isListed: (account: Account) => boolean): Arg<AccountId[]> {
    return arg.custom(name, {
      parse: (input, sender) => {
        const isMeant = (id: AccountId): boolean => this.accounts.labelOf(id).toLowerCase() === input.toLowerCase();
        const meant = this.accounts.where(isListed).filter(isMeant);
        return meant.length > 0 ? meant : this.#find(input, sender);
      },
      suggest: () => this.labels(isListed),
      expected: this.messages.t('command.expected.player'),
    });
  }

  labels(isListed: (account: Account) => boolean): string[] {
    const labels = this.accounts.where(isListed).map((id) => this.accounts.labelOf(id));
    return labels.sort((a, b) => a.localeCompare(b));
  }

  /** Points out when a name meant an absent online account while its offline namesake is here. */
  warnOfTwins(sender: CommandSender, targets: readonly AccountId[]): void {
    const universe = this.services.get(Universe);
    for (const { key, name } of targets) {
      if (isOfflineKey(key) || universe.getPlayer(name) || !universe.getPlayer(`-${name}`)) continue;
      sender.sendMessage(this.messages.t('command.offline-twin', { player: name }));
    }
  }

  /** Changes each account and tells the sender. Returns those that changed, and fails the command if none did. */
  async change(
    sender: CommandSender,
    targets: readonly AccountId[],
    replies: Replies,
    change: (account: Account) => Account,
  ): Promise<AccountId[]> {
    this.warnOfTwins(sender, targets);
    const differences = await Promise.all(targets.map((id) => this.accounts.change(id, change)));
    const changed = targets.filter((_id, index) => differences[index]);
    const names = (ids: readonly AccountId[]): string => ids.map((id) => this.accounts.labelOf(id)).join(', ');
    if (changed.length === 0) throw new CommandError(this.messages.t(replies.unchanged, { player: names(targets) }));
    sender.sendMessage(this.messages.t(replies.changed, { player: names(changed) }));
    return changed;
  }

  async #find(input: string, sender: CommandSender): Promise<AccountId[] | undefined> {
    if (input.startsWith('@'))
      return (await this.players.search(input, sender))?.map(({ profile }) => this.accounts.idOf(profile));
    const id = await this.accounts.find(input);
    return id && [id];
  }
}
