import { Logger, Service, Store } from '@froglight/api';
import type { AchievementProgress, GameProfile, Player } from '@froglight/api';
import { Announcer } from './announcer.js';
import { Catalogue } from './catalogue.js';
import type { Member } from './catalogue.js';
import { stepsOf } from './definition.js';
import { NewerFormatError, PlayerRecord } from './player-record.js';
import type { KeptRecord } from './player-record.js';
import { applyChange, countOf } from './standings.js';
import type { Change } from './standings.js';

/** A save writes this many players at a time, so that ticks run in between. */
const WRITES_AT_ONCE = 32;

interface Account {
  readonly uuid: string;
  readonly record: PlayerRecord;
  /** The total of its statistic, by the id of each achievement that follows one. */
  readonly statistics: Map<string, number>;
  /** The achievements whose goal is reached, and whose grant is not stored yet. */
  readonly due: Set<string>;
  /** Absent while the account is only being read. They may have quit. */
  player: Player | undefined;
  /** Whether the log has said that theirs have a newer format. */
  refused?: boolean;
}

/** How far players are: those who are online, and others until their changes are written. */
@Service()
export class Progress {
  readonly #accounts = new Map<string, Account>();

  constructor(
    private readonly store: Store,
    private readonly catalogue: Catalogue,
    private readonly announcer: Announcer,
    private readonly log: Logger,
  ) {}

  async arrive(player: Player): Promise<void> {
    const account = this.#accountOf(player);
    try {
      await account.record.load();
      this.review(player, this.catalogue.byId.values());
    } catch (error) {
      if (error instanceof NewerFormatError) this.#refuse(account, error);
      else this.log.error(`The achievements of ${player.name} could not be read.`, error);
    }
  }

  leave(player: Player): Promise<void> {
    return this.#inBackground(player, this.#write(this.#accountOf(player)));
  }

  async grant(player: Player, { achievement }: Member, criterion?: string): Promise<boolean> {
    const account = this.#accountOf(player);
    const { standings, changing } = account.record;
    const change: Change = { kind: 'grant', achievement, criterion };
    // Plugins grant the same thing again and again, which must not cost a write each time.
    if (standings && !changing && !applyChange({ [achievement.id]: standings[achievement.id] }, change)) return false;
    return this.#change(account, change);
  }

  revoke(player: Player, { achievement }: Member, criterion?: string): Promise<boolean> {
    const account = this.#accountOf(player);
    // Otherwise the total that earned it would earn it again at once. As in the game, the next change does.
    account.statistics.delete(achievement.id);
    return this.#change(account, { kind: 'revoke', achievement, criterion });
  }

  advance(player: Player, member: Member, amount: number): void {
    const { record } = this.#accountOf(player);
    if (!record.changing && record.standings?.[member.achievement.id]?.earnedAt !== undefined) return;
    record.count(member.achievement, amount);
    this.review(player, [member]);
  }

  followStatistic(player: Player, member: Member, total: number): void {
    const statistics = this.#accounts.get(player.uuid)?.statistics;
    statistics?.set(member.achievement.id, total);
    this.review(player, [member]);
  }

  /** Brings a player's screen up to date, and grants what has reached its goal. */
  review(player: Player, members: Iterable<Member>): void {
    const account = this.#accounts.get(player.uuid);
    if (!account?.record.standings) return;
    for (const member of members) {
      const { id, goal } = member.achievement;
      const { count, earnedAt } = progressOf(account, member);
      member.tab.setProgress(player, member.entry.id, stepsOf(member, count, earnedAt !== undefined));
      if (count < goal || earnedAt !== undefined || account.due.has(id)) continue;
      account.due.add(id);
      void this.#inBackground(player, this.grant(player, member));
    }
  }

  /** Asks the store unless the player is online. */
  async read(profile: GameProfile, members: readonly Member[]): Promise<AchievementProgress[]> {
    const account = this.#accounts.get(profile.uuid) ?? this.#open(profile.uuid);
    const { record, player } = account;
    try {
      if (!player?.connected || !record.standings || record.changing) await record.load();
    } finally {
      this.#release(account);
    }
    return members.map((member) => progressOf(account, member));
  }

  /** Tries everything, and rejects with the first failure. */
  async save(): Promise<void> {
    const waiting = [...this.#accounts.values()];
    const failures: unknown[] = [];
    while (waiting.length > 0) {
      const some = waiting.splice(0, WRITES_AT_ONCE);
      await Promise.all(some.map((account) => this.#write(account).catch((error: unknown) => failures.push(error))));
    }
    if (failures.length > 0) throw failures[0];
  }

  /** What is not written, for `restore`. */
  keep(): KeptRecord[] {
    return [...this.#accounts.values()].map(({ record }) => record.keep()).filter(({ batches }) => batches.length > 0);
  }

  restore(players: readonly KeptRecord[]): void {
    for (const kept of players) (this.#accounts.get(kept.uuid) ?? this.#open(kept.uuid)).record.restore(kept);
  }

  #accountOf(player: Player): Account {
    const account = this.#accounts.get(player.uuid) ?? this.#open(player.uuid);
    if (!account.player?.connected) account.player = player;
    return account;
  }

  #open(uuid: string): Account {
    const record = new PlayerRecord(this.store.shared, uuid, (earned) => this.#written(account, earned));
    const account: Account = { uuid, record, statistics: new Map(), due: new Set(), player: undefined };
    this.#accounts.set(uuid, account);
    return account;
  }

  #written({ player, due, record }: Account, earned: readonly string[]): void {
    if (!player) return;
    for (const id of due) if (record.standings?.[id]?.earnedAt !== undefined || !record.changing) due.delete(id);
    for (const id of earned) {
      const member = this.catalogue.byId.get(id);
      if (member) this.announcer.announce(player, member);
    }
    if (player.connected) this.review(player, this.catalogue.byId.values());
  }

  async #write(account: Account): Promise<void> {
    await account.record.write().catch((error: unknown) => this.#refuse(account, error));
    this.#release(account);
  }

  async #change(account: Account, change: Change): Promise<boolean> {
    try {
      return await account.record.change(change);
    } catch (error) {
      this.#refuse(account, error);
      return false;
    } finally {
      this.#release(account);
    }
  }

  /** Throws any other error on. */
  #refuse(account: Account, error: unknown): void {
    if (!(error instanceof NewerFormatError)) throw error;
    if (!account.refused) this.log.error(`${error.message} ${account.player?.name ?? 'That player'} earns none here.`);
    account.refused = true;
  }

  async #inBackground(player: Player, writing: Promise<unknown>): Promise<void> {
    await writing.catch((error: unknown) => {
      this.log.error(`The achievements of ${player.name} could not be written. The next save will try again.`, error);
    });
  }

  #release(account: Account): void {
    const isCurrent = this.#accounts.get(account.uuid) === account;
    if (isCurrent && !account.player?.connected && account.record.idle) this.#accounts.delete(account.uuid);
  }
}

function progressOf({ record, statistics }: Account, { achievement }: Member): AchievementProgress {
  const { id, goal, statistic } = achievement;
  const standing = record.standings?.[id];
  const earnedAt = standing?.earnedAt;
  const more = statistic === undefined ? record.unwrittenCount(id) : (statistics.get(id) ?? 0);
  return {
    earnedAt,
    count: Math.min(countOf(achievement, standing) + more, goal),
    criteria: achievement.criteria.filter((name) => earnedAt !== undefined || standing?.criteria?.includes(name)),
  };
}
