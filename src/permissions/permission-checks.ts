import type { Player } from '@froglight/api';
import { Component } from '../core/component.js';
import { AccessRecords } from './access-records.js';
import { Accounts, UUID } from './accounts.js';
import { DeclaredNodes } from './declared-nodes.js';
import { EMPTY_HOLDER } from './records.js';
import { Rights } from './rights.js';

/** A plugin's `PermissionProvider`, guarded. */
export interface Provider {
  readonly owner: string;
  check(player: Player, node: string): boolean | undefined;
}

/** What is known of all players who have the same grants and groups in one world. */
interface Standing {
  readonly operator: boolean;
  readonly rights: Rights;
  readonly answers: Map<string, boolean>;
}

/** Bounds both caches, since worlds and nodes may be made without end. */
const MOST_REMEMBERED = 20_000;

/** Says what players may do, at once and from memory. */
@Component()
export class PermissionChecks {
  readonly #listeners: ((uuid: string | undefined) => void)[] = [];
  readonly #standings = new Map<string, Standing>();
  readonly #providers = new Set<Provider>();
  #provider: Provider | undefined;
  #ofPlayers = new WeakMap<Player, { readonly world: string; readonly standing: Standing }>();

  constructor(
    private readonly records: AccessRecords,
    private readonly accounts: Accounts,
    private readonly declared: DeclaredNodes,
  ) {
    records.groups.onChanged(() => this.rulesChanged());
    records.accounts.onChanged((key) => {
      this.#ofPlayers = new WeakMap();
      this.announce(UUID.test(key) ? key : undefined);
    });
  }

  /** The plugin that answers in place of the stored grants, if any. */
  get provider(): Provider | undefined {
    return this.#provider;
  }

  has(player: Player, node: string): boolean {
    const { operator, rights, answers } = this.#standingOf(player);
    if (operator) return true;
    if (this.#provider) return this.#provider.check(player, node.toLowerCase()) ?? this.#byDefault(node);
    let answer = answers.get(node);
    if (answer === undefined) {
      if (answers.size >= MOST_REMEMBERED) answers.clear();
      answer = rights.verdict(node.toLowerCase())?.value ?? this.#byDefault(node);
      answers.set(node, answer);
    }
    return answer;
  }

  isOperator(player: Player): boolean {
    return this.#standingOf(player).operator;
  }

  /** An object shared by players who are sure to get the same answers. A provider's cannot be foreseen. */
  rightsOf(player: Player): object | undefined {
    return this.#provider ? undefined : this.#standingOf(player);
  }

  /** The listener gets the player whose answers may have changed, or `undefined` if anybody's may have. */
  onChanged(listener: (uuid: string | undefined) => void): void {
    this.#listeners.push(listener);
  }

  announce(uuid: string | undefined): void {
    for (const listener of this.#listeners) listener(uuid);
  }

  /** Forgets all answers, after a change to the groups, the defaults or the provider. */
  rulesChanged(): void {
    this.#provider = [...this.#providers].at(-1);
    this.#standings.clear();
    this.#ofPlayers = new WeakMap();
    this.announce(undefined);
  }

  /** Returns what removes it. */
  addProvider(provider: Provider): () => void {
    this.#providers.add(provider);
    this.rulesChanged();
    return () => {
      this.#providers.delete(provider);
      this.rulesChanged();
    };
  }

  #byDefault(node: string): boolean {
    return this.declared.covering(node.toLowerCase())?.everyone ?? false;
  }

  #standingOf(player: Player): Standing {
    const world = player.world.name;
    const known = this.#ofPlayers.get(player);
    if (known?.world === world) return known.standing;
    const account = this.accounts.of(player.profile);
    const holder = account ?? EMPTY_HOLDER;
    const operator = account?.operator ?? false;
    const key = operator ? 'operator' : JSON.stringify([holder.groups, holder.grants, world]);
    let standing = this.#standings.get(key);
    if (!standing) {
      if (this.#standings.size >= MOST_REMEMBERED) this.#standings.clear();
      standing = { operator, rights: new Rights(holder, this.records.groups.all, world), answers: new Map() };
      this.#standings.set(key, standing);
    }
    this.#ofPlayers.set(player, { world, standing });
    return standing;
  }
}
