import { Logger, Service, Store } from '@froglight/api';
import type { RankedPlayer, StatisticName } from '@froglight/api';
import { NewerFormatError, readable, VERSION } from './stored-version.js';

export const RANKING_SIZE = 100;

interface StoredRanking {
  readonly version: number;
  readonly players: readonly RankedPlayer[];
}

/** The best line of each player, the best first. Totals only grow, so the highest is the newest. */
function merged(lines: readonly RankedPlayer[]): RankedPlayer[] {
  const best = new Map<string, RankedPlayer>();
  for (const line of lines) if (line.value >= (best.get(line.uuid)?.value ?? 1)) best.set(line.uuid, line);
  return [...best.values()].sort((a, b) => b.value - a.value).slice(0, RANKING_SIZE);
}

/** The best players of each statistic, each list under one key, so that a ranking is one read however many have played. */
@Service()
export class Rankings {
  /** By statistic and UUID. */
  readonly #offers = new Map<StatisticName, Map<string, RankedPlayer>>();
  /** The last value of each full list. It never falls, so a total below it needs no write. */
  readonly #thresholds = new Map<StatisticName, number>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly store: Store,
    private readonly log: Logger,
  ) {}

  /** Notes a total that has been stored. */
  offer(name: StatisticName, line: RankedPlayer): void {
    if (line.value <= (this.#thresholds.get(name) ?? 0)) return;
    this.#offers.set(name, (this.#offers.get(name) ?? new Map<string, RankedPlayer>()).set(line.uuid, line));
  }

  /** The stored list, with what is newer. */
  async read(name: StatisticName, newer: readonly RankedPlayer[]): Promise<RankedPlayer[]> {
    const key = `top/${name}`;
    const offers = [...(this.#offers.get(name)?.values() ?? [])];
    const stored = readable(key, await this.store.shared.get<StoredRanking>(key));
    return merged([...(stored?.players ?? []), ...offers, ...newer]);
  }

  /** One at a time, so that the offers of many players who quit together share a write. */
  write(): Promise<void> {
    const writing = this.#queue.then(async () => {
      const results = await Promise.allSettled([...this.#offers.keys()].map((name) => this.#writeOrRefuse(name)));
      for (const result of results) if (result.status === 'rejected') throw result.reason;
    });
    this.#queue = writing.catch(() => {});
    return writing;
  }

  async #writeOrRefuse(name: StatisticName): Promise<void> {
    try {
      await this.#writeOne(name);
    } catch (error) {
      if (!(error instanceof NewerFormatError)) throw error;
      this.#thresholds.set(name, Infinity);
      this.#offers.delete(name);
      this.log.error(error.message);
    }
  }

  async #writeOne(name: StatisticName): Promise<void> {
    const key = `top/${name}`;
    const offers = this.#offers.get(name)!;
    const lines = [...offers.values()];
    const { players } = await this.store.shared.update<StoredRanking>(key, (current) => ({
      version: VERSION,
      players: merged([...(readable(key, current)?.players ?? []), ...lines]),
    }));
    if (players.length === RANKING_SIZE) this.#thresholds.set(name, players[RANKING_SIZE - 1].value);
    for (const line of lines) if (offers.get(line.uuid) === line) offers.delete(line.uuid);
    if (offers.size === 0) this.#offers.delete(name);
  }
}
