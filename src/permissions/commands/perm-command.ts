import { CommandError, Commands } from '@froglight/api';
import type { CommandSender, MessageValues } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { AccessRecords } from '../access-records.js';
import { Accounts } from '../accounts.js';
import type { AccountId } from '../accounts.js';
import { DEFAULT_GROUP, EMPTY_HOLDER, withGrant, withGroup } from '../records.js';
import type { Holder } from '../records.js';
import { ancestorsOf } from '../rights.js';
import { AccountArguments } from './account-arguments.js';
import { PermArguments, permOptions } from './perm-arguments.js';
import { PermReports } from './perm-reports.js';

type Edit = <H extends Holder>(holder: H) => H;

const VALUES = { allow: true, deny: false, unset: undefined };

/** The forms of `/perm` that change something. */
@Component()
export class PermCommand implements Feature {
  constructor(
    private readonly args: PermArguments,
    private readonly targets: AccountArguments,
    private readonly reports: PermReports,
    private readonly accounts: Accounts,
    private readonly records: AccessRecords,
    private readonly services: Services,
    private readonly messages: ServerMessages,
  ) {}

  prepare(): void {
    const commands = this.services.get(Commands);
    const player = this.targets.any('player');
    const group = this.args.group('group');
    const grant = [this.args.node(), this.args.world()] as const;
    for (const [word, value] of Object.entries(VALUES)) {
      commands.register(
        `perm user ${word}`,
        { ...permOptions(word), args: [player, ...grant] },
        async (sender, ids, node, world) => {
          await this.#editUsers(sender, ids, (holder) => withGrant(holder, node, value, world), `perm.${word}`, {
            node: this.reports.nodeIn(node, world),
          });
          if (value !== undefined) this.#warnOfSlip(sender, node);
        },
      );
      commands.register(
        `perm group ${word}`,
        { ...permOptions(word), args: [group, ...grant] },
        async (sender, name, node, world) => {
          await this.#editGroup(sender, name, (holder) => withGrant(holder, node, value, world), `perm.${word}`, {
            node: this.reports.nodeIn(node, world),
          });
          if (value !== undefined) this.#warnOfSlip(sender, node);
        },
      );
    }
    for (const word of ['join', 'leave']) {
      const member = word === 'join';
      commands.register(`perm user ${word}`, { ...permOptions(word), args: [player, group] }, (sender, ids, name) => {
        this.#refuseDefault(name);
        return this.#editUsers(sender, ids, (holder) => withGroup(holder, name, member), `perm.${word}`, {
          group: name,
        });
      });
      commands.register(
        `perm group ${word}`,
        { ...permOptions(`group-${word}`), args: [group, this.args.group('parent')] },
        (sender, name, parent) => this.#setParent(sender, name, parent, member),
      );
    }
    commands.register('perm group create', { ...permOptions('create'), args: [this.args.newGroup()] }, (sender, name) =>
      this.#create(sender, name),
    );
    commands.register('perm group delete', { ...permOptions('delete'), args: [group] }, (sender, name) =>
      this.#delete(sender, name),
    );
  }

  #warnOfSlip(sender: CommandSender, node: string): void {
    const meant = this.args.meantNode(node);
    if (meant) sender.sendMessage(this.messages.t('perm.unknown-node', { node, meant }));
  }

  #refuseDefault(group: string): void {
    if (group === DEFAULT_GROUP) throw new CommandError(this.messages.t('perm.default-group'));
  }

  #confirm(sender: CommandSender, changed: boolean, key: string, values: MessageValues): void {
    if (!changed) throw new CommandError(this.messages.t('perm.unchanged'));
    sender.sendMessage(this.messages.t(key, values));
    this.reports.warnOfProvider(sender);
  }

  async #editUsers(sender: CommandSender, ids: AccountId[], edit: Edit, key: string, values: object): Promise<void> {
    this.targets.warnOfTwins(sender, ids);
    const changes = await Promise.all(ids.map((id) => this.accounts.change(id, edit)));
    const holder = ids.map((id) => this.accounts.labelOf(id)).join(', ');
    this.#confirm(sender, changes.includes(true), key, { ...values, holder });
  }

  async #editGroup(sender: CommandSender, name: string, edit: Edit, key: string, values: object): Promise<void> {
    const changed = await this.records.groups.change(name, (current) => {
      if (current) return edit(current);
      // Any other group has been deleted meanwhile, and stays so.
      return name === DEFAULT_GROUP ? edit(EMPTY_HOLDER) : undefined;
    });
    this.#confirm(sender, changed, key, { ...values, holder: this.messages.t('perm.group', { group: name }) });
  }

  #setParent(sender: CommandSender, name: string, parent: string, member: boolean): Promise<void> {
    this.#refuseDefault(parent);
    if (member && ancestorsOf([parent], this.records.groups.all).flat().includes(name)) {
      throw new CommandError(this.messages.t('perm.cycle', { group: name, parent }));
    }
    const key = member ? 'perm.join' : 'perm.leave';
    return this.#editGroup(sender, name, (holder) => withGroup(holder, parent, member), key, { group: parent });
  }

  async #create(sender: CommandSender, group: string): Promise<void> {
    this.#refuseDefault(group);
    const made = await this.records.groups.change(group, (current) => current ?? EMPTY_HOLDER);
    this.#confirm(sender, made, 'perm.created', { group });
  }

  /** Its members leave first, so that a later group of that name does not find them in it. */
  async #delete(sender: CommandSender, group: string): Promise<void> {
    this.#refuseDefault(group);
    const { groups } = this.records;
    const isMember = (holder: Holder): boolean => holder.groups.includes(group);
    const leave: Edit = (holder) => withGroup(holder, group, false);
    const heirs = [...groups.all].filter(([, holder]) => isMember(holder));
    await Promise.all([
      ...this.accounts.where(isMember).map((id) => this.accounts.change(id, leave)),
      ...heirs.map(([name]) => groups.change(name, (current) => current && leave(current))),
    ]);
    this.#confirm(sender, await groups.change(group, () => undefined), 'perm.deleted', { group });
  }
}
