import type { Disposable } from '../core/disposable.js';
import type { GameProfile, Player } from '../entity/index.js';
import type { TextLike } from '../text/index.js';

/** What a plugin says about one of its nodes. */
export interface PermissionOptions {
  /** Who holds it when no grant or denial applies. `operators` by default, as for a node that was never declared. */
  readonly default?: 'everyone' | 'operators';
  /** What it allows, shown by `/perm check`. */
  readonly description?: TextLike;
}

/** Where a grant or denial applies. */
export interface GrantOptions {
  /** The name of the only world in which it applies. By default it applies in all. */
  readonly world?: string;
}

/** Answers in place of the grants and groups of `/perm`. Operators hold every node without it being asked. */
export interface PermissionProvider {
  /** Gets nodes in lower case, and must be quick. `undefined` leaves a node to its default, and throwing denies it. */
  check(player: Player, node: string): boolean | undefined;
}

/** Declares and grants permissions. To check one, use `sender.hasPermission`. Nodes ignore case. */
export abstract class Permissions {
  /**
   * Gives a node, or with `.*` all below it, a default, and offers it in the completions of `/perm`.
   *
   * @example
   * ```ts
   * permissions.declare('warps.use', { default: 'everyone', description: 'Travel to a warp' });
   * ```
   */
  abstract declare(node: string, options?: PermissionOptions): Disposable;
  /** Whether an account is an operator, who holds every permission. */
  abstract isOperator(profile: GameProfile): boolean;
  /** Makes an account an operator or not, for good. */
  abstract setOperator(profile: GameProfile, operator: boolean): Promise<void>;
  /** Grants a node to an account for good, denies it with `false`, or with `undefined` removes either. */
  abstract set(profile: GameProfile, node: string, value: boolean | undefined, options?: GrantOptions): Promise<void>;
  /** The groups of an account, inherited ones included, nearest first. The last is always `default`. */
  abstract groupsOf(profile: GameProfile): string[];
  /** Puts an account in a group or takes it out, for good. Rejects for a group that does not exist. */
  abstract setMember(profile: GameProfile, group: string, member: boolean): Promise<void>;
  /** Takes over all players' checks. Of several providers, the newest answers. */
  abstract setProvider(provider: PermissionProvider): Disposable;
  /** Says that a provider's answers have changed, for one player or all, so that their clients' commands follow. */
  abstract refresh(player?: Player): void;
}
