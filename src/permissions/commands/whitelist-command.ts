import { Commands } from '@froglight/api';
import type { CommandSender } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { AccessRecords } from '../access-records.js';
import { Accounts } from '../accounts.js';
import type { Account } from '../records.js';
import { AccountArguments } from './account-arguments.js';
import { shortList } from './short-list.js';

function isListed({ whitelisted }: Account): boolean {
  return whitelisted;
}

/** `/whitelist`. */
@Component()
export class WhitelistCommand implements Feature {
  constructor(
    private readonly targets: AccountArguments,
    private readonly accounts: Accounts,
    private readonly records: AccessRecords,
    private readonly services: Services,
    private readonly messages: ServerMessages,
  ) {}

  prepare(): void {
    const commands = this.services.get(Commands);
    const about = (word: string): { permission: string; descriptionKey: string } => ({
      permission: 'froglight.command.whitelist',
      descriptionKey: `whitelist.about-${word}`,
    });
    for (const word of ['on', 'off']) {
      commands.register(`whitelist ${word}`, about(word), async (sender) => {
        await this.records.switches.change('whitelist', () => word === 'on');
        this.#showState(sender);
      });
    }
    for (const [word, whitelisted] of [
      ['add', true],
      ['remove', false],
    ] as const) {
      const targets = whitelisted ? this.targets.any('targets') : this.targets.listed('targets', isListed);
      const replies = { changed: `whitelist.${word}-changed`, unchanged: `whitelist.${word}-unchanged` };
      commands.register(`whitelist ${word}`, { ...about(word), args: [targets] }, (sender, ids) =>
        this.targets.change(sender, ids, replies, (account) => ({ ...account, whitelisted })),
      );
    }
    commands.register('whitelist list', about('list'), (sender) => this.#list(sender));
    commands.register('whitelist reload', about('reload'), async (sender) => {
      await this.records.reload();
      this.#list(sender);
    });
  }

  #showState(sender: CommandSender): void {
    sender.sendMessage(this.messages.t(this.records.switches.get('whitelist') ? 'whitelist.on' : 'whitelist.off'));
  }

  #list(sender: CommandSender): void {
    const names = this.targets.labels(isListed);
    this.#showState(sender);
    sender.sendMessage(this.messages.t('whitelist.list', { number: names.length, names: shortList(names) }));
    const stranded = this.accounts.strandedNames(isListed);
    if (stranded.length > 0)
      sender.sendMessage(this.messages.t('command.offline-entries', { names: shortList(stranded) }));
  }
}
