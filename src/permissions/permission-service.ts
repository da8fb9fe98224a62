import { isPlayer, Permissions } from '@froglight/api';
import type { Disposable, GameProfile, PermissionOptions, PermissionProvider, Player } from '@froglight/api';
import { CommandTrees } from '../commands/command-trees.js';
import { checkNode } from '../commands/permission-node.js';
import { Component } from '../core/component.js';
import type { Scope } from '../core/scope.js';
import { Services } from '../core/services.js';
import { AccessRecords } from './access-records.js';
import { Accounts } from './accounts.js';
import { DeclaredNodes } from './declared-nodes.js';
import { PermissionChecks } from './permission-checks.js';
import { DEFAULT_GROUP, EMPTY_HOLDER, withGrant, withGroup } from './records.js';
import type { Account } from './records.js';
import { generationsOf } from './rights.js';

/** Plain JavaScript may well pass the player, whose name is not always that of the account. */
function profileOf(given: GameProfile | Player): GameProfile {
  return typeof given === 'object' && 'profile' in given ? given.profile : given;
}

/** Provides `Permissions`. */
@Component()
export class PermissionService {
  constructor(
    private readonly checks: PermissionChecks,
    private readonly declared: DeclaredNodes,
    private readonly accounts: Accounts,
    private readonly records: AccessRecords,
    services: Services,
    trees: CommandTrees,
  ) {
    trees.rightsOf = (sender) => (isPlayer(sender) ? checks.rightsOf(sender) : undefined);
    services.provide(Permissions, (scope): Permissions => ({
      declare: (node, options) => this.#declare(scope, node, options),
      isOperator: (profile) => accounts.of(profileOf(profile))?.operator ?? false,
      setOperator: (profile, operator) =>
        this.#change(profile, (account) => ({ ...account, operator: operator === true })),
      set: (profile, node, value, options) => this.#set(profile, node, value, options?.world),
      groupsOf: (profile) => this.#groupsOf(profile),
      setMember: (profile, group, member) => this.#setMember(profile, group, member),
      setProvider: (provider) => this.#setProvider(scope, provider),
      refresh: (player) => checks.announce(player?.uuid),
    }));
  }

  #declare(
    scope: Scope,
    node: string,
    { default: holders = 'operators', description }: PermissionOptions = {},
  ): Disposable {
    if (holders !== 'everyone' && holders !== 'operators') {
      throw new RangeError(`The default of ${node} must be "everyone" or "operators", not ${JSON.stringify(holders)}.`);
    }
    const everyone = holders === 'everyone';
    const remove = this.declared.add({ node: checkNode(node), owner: scope.id, everyone, description });
    this.checks.rulesChanged();
    return scope.own(() => {
      remove();
      this.checks.rulesChanged();
    });
  }

  async #change(profile: GameProfile, change: (account: Account) => Account): Promise<void> {
    await this.accounts.change(this.accounts.idOf(profileOf(profile)), change);
  }

  async #set(profile: GameProfile, node: string, value: boolean | undefined, world: string | undefined): Promise<void> {
    if (value !== undefined && typeof value !== 'boolean') {
      throw new TypeError(`A permission is set to true, false or undefined, not ${JSON.stringify(value)}.`);
    }
    if (world !== undefined && typeof world !== 'string')
      throw new TypeError('world must be a name, such as world.name.');
    const checked = checkNode(node);
    await this.#change(profile, (account) => withGrant(account, checked, value, world));
  }

  #groupsOf(profile: GameProfile): string[] {
    const groups = generationsOf(this.accounts.of(profileOf(profile)) ?? EMPTY_HOLDER, this.records.groups.all).flat();
    return [...groups.filter((name) => name !== DEFAULT_GROUP), DEFAULT_GROUP];
  }

  async #setMember(profile: GameProfile, name: string, member: boolean): Promise<void> {
    const group = name.toLowerCase();
    if (group === DEFAULT_GROUP) throw new RangeError('Everybody is always in the group "default".');
    if (member && !this.records.groups.get(group)) {
      throw new RangeError(`There is no group "${name}". Make it with /perm group ${name} create.`);
    }
    await this.#change(profile, (account) => withGroup(account, group, member));
  }

  #setProvider(scope: Scope, provider: PermissionProvider): Disposable {
    if (typeof provider?.check !== 'function') throw new TypeError('A permission provider needs a check method.');
    const replaced = this.checks.provider?.owner;
    if (replaced !== undefined && replaced !== scope.id) {
      scope.log.warn(`"${scope.id}" takes over permission checks from "${replaced}". Only one of them is asked.`);
    }
    const ask = scope.guard({ kind: 'callback', name: 'permission check' }, (player: Player, node: string) => {
      const answer: unknown = provider.check(player, node);
      if (answer === undefined || typeof answer === 'boolean') return { answer };
      throw new TypeError(`check must return true, false or undefined at once, not ${String(answer)}.`);
    });
    const check = (player: Player, node: string): boolean | undefined =>
      (ask(player, node) ?? { answer: false }).answer;
    return scope.own(this.checks.addProvider({ owner: scope.id, check }));
  }
}
