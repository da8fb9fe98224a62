/** A node that is allowed or denied, everywhere or in one world. */
export interface Grant {
  readonly node: string;
  readonly value: boolean;
  readonly world?: string;
}

/** A player or a group: what it is granted, and the groups that it gets more from. */
export interface Holder {
  readonly grants: readonly Grant[];
  readonly groups: readonly string[];
}

/** Times are in milliseconds since 1970. */
export interface Ban {
  readonly source: string;
  readonly created: number;
  readonly reason?: string;
  readonly expires?: number;
}

/** All that the server holds about what one account may do. */
export interface Account extends Holder {
  /** As it was last seen or typed. */
  readonly name: string;
  readonly operator: boolean;
  readonly whitelisted: boolean;
  readonly ban: Ban | null;
}

/** The group that everybody is in. */
export const DEFAULT_GROUP = 'default';
export const EMPTY_HOLDER: Holder = { grants: [], groups: [] };

export function blankAccount(name: string): Account {
  return { ...EMPTY_HOLDER, name, operator: false, whitelisted: false, ban: null };
}

export function isInForce(ban: Ban | null | undefined): ban is Ban {
  return ban !== null && ban !== undefined && (ban.expires === undefined || ban.expires > Date.now());
}

/** Replaces what a holder has for one node in one world. `undefined` removes it. */
export function withGrant<H extends Holder>(holder: H, node: string, value: boolean | undefined, world?: string): H {
  const others = holder.grants.filter((grant) => grant.node !== node || grant.world !== world);
  if (holder.grants.some((grant) => grant.node === node && grant.world === world && grant.value === value))
    return holder;
  if (value === undefined) return { ...holder, grants: others };
  return { ...holder, grants: [...others, world === undefined ? { node, value } : { node, value, world }] };
}

export function withGroup<H extends Holder>(holder: H, group: string, member: boolean): H {
  if (holder.groups.includes(group) === member) return holder;
  return { ...holder, groups: member ? [...holder.groups, group] : holder.groups.filter((name) => name !== group) };
}

/** Lays `newer` over `older`. Running it twice changes nothing more. */
export function mergeAccounts(older: Account, newer: Account): Account {
  const granted = newer.grants.reduce((merged, { node, value, world }) => withGrant(merged, node, value, world), older);
  return {
    name: newer.name,
    grants: granted.grants,
    groups: [...new Set([...older.groups, ...newer.groups])],
    operator: older.operator || newer.operator,
    whitelisted: older.whitelisted || newer.whitelisted,
    ban: isInForce(newer.ban) ? newer.ban : older.ban,
  };
}

export function isBan({ source, created, reason = '', expires = 0 }: Ban): boolean {
  return typeof source === 'string' && typeof reason === 'string' && [created, expires].every(Number.isFinite);
}

export function isHolder({ grants, groups }: Holder): boolean {
  return (
    Array.isArray(groups) &&
    Array.isArray(grants) &&
    grants.every((grant) => typeof grant?.node === 'string' && typeof grant.value === 'boolean')
  );
}

export function isAccount(account: Account): boolean {
  const { name, operator, whitelisted, ban } = account;
  return (
    isHolder(account) &&
    typeof name === 'string' &&
    typeof operator === 'boolean' &&
    typeof whitelisted === 'boolean' &&
    (ban === null || isBan({ ...ban }))
  );
}
