import { Commands, Logger } from '@froglight/api';
import type { CommandSender } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import { Accounts } from '../accounts.js';
import type { AccountId } from '../accounts.js';
import { AccountArguments } from './account-arguments.js';

/** `/op` and `/deop`. */
@Component()
export class OperatorCommands implements Feature {
  constructor(
    private readonly targets: AccountArguments,
    private readonly accounts: Accounts,
    private readonly services: Services,
    private readonly log: Logger,
  ) {}

  prepare(): void {
    const commands = this.services.get(Commands);
    const operators = this.targets.listed('targets', ({ operator }) => operator);
    commands.register(
      'op',
      { args: [this.targets.any('targets')], permission: 'froglight.command.op', descriptionKey: 'op.about' },
      (sender, targets) => this.#set(sender, targets, true),
    );
    commands.register(
      'deop',
      { args: [operators], permission: 'froglight.command.deop', descriptionKey: 'deop.about' },
      (sender, targets) => this.#set(sender, targets, false),
    );
  }

  async #set(sender: CommandSender, targets: readonly AccountId[], operator: boolean): Promise<void> {
    const command = operator ? 'op' : 'deop';
    const replies = { changed: `${command}.changed`, unchanged: `${command}.unchanged` };
    const changed = await this.targets.change(sender, targets, replies, (account) => ({ ...account, operator }));
    if (sender === this.services.get(Commands).console) return;
    for (const id of changed) {
      this.log.info(`${sender.name} made ${this.accounts.labelOf(id)} ${operator ? 'an' : 'no longer an'} operator.`);
    }
  }
}
