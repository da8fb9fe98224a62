import { Commands, Universe } from '@froglight/api';
import type { CommandSender, Player, Text, TextLike } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { AccessRecords } from '../access-records.js';
import { Accounts } from '../accounts.js';
import type { AccountId } from '../accounts.js';
import { DeclaredNodes } from '../declared-nodes.js';
import { PermissionChecks } from '../permission-checks.js';
import { EMPTY_HOLDER } from '../records.js';
import type { Holder } from '../records.js';
import { Rights } from '../rights.js';
import { AccountArguments } from './account-arguments.js';
import { PermArguments, permOptions } from './perm-arguments.js';
import { shortList } from './short-list.js';

interface Explanation {
  readonly allowed: boolean;
  readonly why: Text;
}

/** The forms of `/perm` that only tell. */
@Component()
export class PermReports implements Feature {
  constructor(
    private readonly args: PermArguments,
    private readonly targets: AccountArguments,
    private readonly checks: PermissionChecks,
    private readonly declared: DeclaredNodes,
    private readonly accounts: Accounts,
    private readonly records: AccessRecords,
    private readonly services: Services,
    private readonly messages: ServerMessages,
  ) {}

  prepare(): void {
    const commands = this.services.get(Commands);
    const player = this.targets.any('player');
    commands.register(
      'perm check',
      { ...permOptions('check'), args: [player, this.args.node(), this.args.world()] },
      (sender, ids, node, world) => {
        for (const id of ids) this.#check(sender, id, node, world);
      },
    );
    commands.register('perm user info', { ...permOptions('user-info'), args: [player] }, (sender, ids) => {
      for (const id of ids) this.#showUser(sender, id);
    });
    commands.register(
      'perm group info',
      { ...permOptions('group-info'), args: [this.args.group('group')] },
      (sender, group) => this.#showGroup(sender, group),
    );
    commands.register('perm group list', permOptions('list'), (sender) => {
      sender.sendMessage(this.messages.t('perm.groups', { names: shortList(this.args.groupNames) }));
    });
  }

  /** A node, with its world if it has one. */
  nodeIn(node: string, world: string | undefined): TextLike {
    return world === undefined ? node : this.messages.t('perm.in-world', { node, world });
  }

  warnOfProvider(sender: CommandSender): void {
    const plugin = this.checks.provider?.owner;
    if (plugin !== undefined) sender.sendMessage(this.messages.t('perm.provider-in-use', { plugin }));
  }

  #check(sender: CommandSender, id: AccountId, node: string, asked: string | undefined): void {
    const { players } = this.services.get(Universe);
    const online = players.find(({ profile }) => this.accounts.idOf(profile).key === id.key);
    const { provider } = this.checks;
    const holder = this.accounts.labelOf(id);
    if (provider && !online) return this.warnOfProvider(sender);
    // A provider answers only for where the player is.
    const world = (provider ? undefined : asked) ?? online?.world.name;
    const { allowed, why } = this.#explain(id, online, node, world);
    const values = { holder, node: this.nodeIn(node, world), why };
    sender.sendMessage(this.messages.t(allowed ? 'perm.check-yes' : 'perm.check-no', values));
    const description = this.declared.covering(node)?.description;
    if (description !== undefined) sender.sendMessage(this.messages.t('perm.description', { description }));
  }

  #explain(id: AccountId, online: Player | undefined, node: string, world: string | undefined): Explanation {
    const account = this.records.accounts.get(id.key);
    if (account?.operator) return { allowed: true, why: this.messages.t('perm.why-operator') };
    const { provider } = this.checks;
    const answer = online && provider?.check(online, node);
    if (provider && answer !== undefined) {
      return { allowed: answer, why: this.messages.t('perm.why-provider', { plugin: provider.owner }) };
    }
    const verdict = !provider && new Rights(account ?? EMPTY_HOLDER, this.records.groups.all, world).verdict(node);
    if (verdict) {
      const { group, value } = verdict;
      const holder = group === undefined ? this.accounts.labelOf(id) : this.messages.t('perm.group', { group });
      const values = { holder, node: this.nodeIn(verdict.node, verdict.world) };
      return { allowed: value, why: this.messages.t(value ? 'perm.allow' : 'perm.deny', values) };
    }
    const declared = this.declared.covering(node);
    if (!declared?.everyone) return { allowed: false, why: this.messages.t('perm.why-nothing') };
    return { allowed: true, why: this.messages.t('perm.why-default', { plugin: declared.owner, node: declared.node }) };
  }

  #showUser(sender: CommandSender, id: AccountId): void {
    const account = this.records.accounts.get(id.key);
    const holder = this.accounts.labelOf(id);
    this.#showHolder(sender, holder, account ?? EMPTY_HOLDER);
    if (account?.operator) sender.sendMessage(this.messages.t('perm.why-operator'));
  }

  #showGroup(sender: CommandSender, group: string): void {
    this.#showHolder(sender, this.messages.t('perm.group', { group }), this.records.groups.get(group) ?? EMPTY_HOLDER);
    const members = this.targets.labels(({ groups }) => groups.includes(group));
    if (members.length > 0) sender.sendMessage(this.messages.t('perm.members', { names: shortList(members) }));
  }

  #showHolder(sender: CommandSender, holder: TextLike, { groups, grants }: Holder): void {
    if (groups.length + grants.length === 0) sender.sendMessage(this.messages.t('perm.nothing', { holder }));
    for (const group of groups) sender.sendMessage(this.messages.t('perm.join', { holder, group }));
    for (const { node, value, world } of grants.toSorted((a, b) => a.node.localeCompare(b.node))) {
      sender.sendMessage(
        this.messages.t(value ? 'perm.allow' : 'perm.deny', { holder, node: this.nodeIn(node, world) }),
      );
    }
    this.warnOfProvider(sender);
  }
}
