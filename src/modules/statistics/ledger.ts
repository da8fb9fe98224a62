import { Events, Logger, Profiles, Service, StatisticChangeEvent, Store } from '@froglight/api';
import type { GameProfile, Player, RankedPlayer, StatisticName } from '@froglight/api';
import { Rankings } from './rankings.js';
import { totalOf } from './statistic-names.js';
import { NewerFormatError } from './stored-version.js';
import { Tally } from './tally.js';
import type { KeptTally } from './tally.js';

/** A save writes this many players at a time, so that ticks run in between. */
const WRITES_AT_ONCE = 32;

/** The tallies of those who are online, and of others until their changes are written. */
@Service()
export class Ledger {
  readonly #tallies = new Map<string, Tally>();

  constructor(
    private readonly store: Store,
    private readonly rankings: Rankings,
    private readonly events: Events,
    private readonly profiles: Profiles,
    private readonly log: Logger,
  ) {}

  async arrive(player: Player): Promise<void> {
    const tally = this.#tallyOf(player);
    tally.player = player;
    try {
      await tally.load();
    } catch (error) {
      if (error instanceof NewerFormatError) return this.#refuse(tally, error);
      return this.log.error(`The statistics of ${player.name} could not be read. They are still counted.`, error);
    }
    for (const name of tally.unwrittenNames) this.#announce(tally, name);
  }

  async leave(player: Player): Promise<void> {
    const tally = this.#tallyOf(player);
    tally.player = undefined;
    try {
      await this.#write(tally);
      await this.rankings.write();
    } catch (error) {
      this.log.error(`The statistics of ${player.name} could not be written. The next save will try again.`, error);
    }
  }

  add(player: GameProfile, name: StatisticName, amount: number = 1): void {
    if (amount <= 0) return;
    const tally = this.#tallyOf(player);
    const total = totalOf(name);
    tally.add(name, amount);
    if (total) tally.add(total, amount);
    this.#announce(tally, name);
    if (total) this.#announce(tally, total);
  }

  /** What is known without asking the store. */
  known(player: Player): Tally | undefined {
    return this.#tallies.get(player.uuid);
  }

  /** Asks the store unless the player is online, or always with `fresh`, which finds what other servers have added. */
  async read(player: GameProfile, fresh: boolean = false): Promise<Tally> {
    const tally = this.#tallyOf(player);
    try {
      await (fresh || !tally.player ? tally.load() : tally.loadOnce());
    } finally {
      this.#release(tally);
    }
    return tally;
  }

  async top(name: StatisticName, limit: number): Promise<RankedPlayer[]> {
    const live = [...this.#tallies.values()].map((tally) => lineOf(tally, tally.value(name)));
    return (await this.rankings.read(name, live)).slice(0, limit);
  }

  /** Tries everything, and rejects with the first failure. */
  async save(): Promise<void> {
    const tallies = [...this.#tallies.values()];
    const results: PromiseSettledResult<void>[] = [];
    while (tallies.length > 0) {
      results.push(...(await Promise.allSettled(tallies.splice(0, WRITES_AT_ONCE).map((tally) => this.#write(tally)))));
    }
    await this.rankings.write();
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }

  /** All that is not written, for `restore`. */
  keep(): KeptTally[] {
    return [...this.#tallies.values()].map((tally) => tally.keep()).filter(({ batches }) => batches.length > 0);
  }

  restore(players: readonly KeptTally[]): void {
    for (const kept of players) this.#tallyOf(kept).restore(kept);
  }

  #tallyOf(profile: GameProfile): Tally {
    const { uuid } = profile;
    let tally = this.#tallies.get(uuid);
    if (!tally) this.#tallies.set(uuid, (tally = new Tally(this.store.shared, uuid)));
    if (!tally.player) tally.name = this.profiles.shownName(profile);
    return tally;
  }

  async #write(tally: Tally): Promise<void> {
    try {
      await tally.write((name, total) => this.rankings.offer(name, lineOf(tally, total)));
    } catch (error) {
      if (!(error instanceof NewerFormatError)) throw error;
      this.#refuse(tally, error);
    }
    this.#release(tally);
  }

  #refuse(tally: Tally, { message }: NewerFormatError): void {
    if (!tally.refused) this.log.error(`${message} Nothing that ${tally.name} does here is counted.`);
    tally.refused = true;
  }

  #release(tally: Tally): void {
    if (!tally.player && tally.idle && this.#tallies.get(tally.uuid) === tally) this.#tallies.delete(tally.uuid);
  }

  #announce(tally: Tally, name: StatisticName): void {
    if (tally.player && tally.loaded) this.events.emit(new StatisticChangeEvent(tally.player, name, tally.value(name)));
  }
}

function lineOf({ uuid, name }: Tally, value: number): RankedPlayer {
  return { uuid, name, value };
}
