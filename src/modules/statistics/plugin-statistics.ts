import { GENERAL_STATISTICS, PluginScope, Service, Statistics, Text, Universe } from '@froglight/api';
import type { CounterOptions, Disposable, GameProfile, RankedPlayer, StatisticName } from '@froglight/api';
import { Counters } from './counters.js';
import { Ledger } from './ledger.js';
import { MovementCounts } from './movement-counts.js';
import { RANKING_SIZE } from './rankings.js';
import { checkedName, COUNTER_NAME, parseName } from './statistic-names.js';

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

function checkedProfile(player: GameProfile): GameProfile {
  if (UUID.test(player?.uuid) && typeof player.name === 'string') return player;
  throw new TypeError(`Statistics belong to a player or a profile, with a uuid and a name, not to ${String(player)}.`);
}

function checkedCounter(name: string, options: CounterOptions): CounterOptions {
  const { title, unit, row } = options ?? {};
  if (typeof title !== 'string' && !(title instanceof Text))
    throw new TypeError(`The counter "${name}" needs a title.`);
  if (unit !== undefined && unit !== 'ticks' && unit !== 'centimeters') {
    throw new RangeError(`The unit of "${name}" must be ticks or centimeters, not "${unit}".`);
  }
  if (row !== undefined && !GENERAL_STATISTICS.includes(row)) {
    throw new RangeError(`The game's statistics screen has no row "${row}" for "${name}".`);
  }
  return { title, unit, row };
}

/** `Statistics` as one plugin gets it. */
@Service({ provides: Statistics, perPlugin: true })
export class PluginStatistics implements Statistics {
  constructor(
    private readonly scope: PluginScope,
    private readonly ledger: Ledger,
    private readonly counters: Counters,
    private readonly movement: MovementCounts,
    private readonly universe: Universe,
  ) {}

  define(name: `${string}:${string}`, options: CounterOptions): Disposable {
    const { id } = this.scope;
    if (!COUNTER_NAME.test(name) || !name.startsWith(`${id}:`)) {
      throw new RangeError(`A counter of "${id}" needs a lower-case name such as "${id}:wins", not "${name}".`);
    }
    const { byName } = this.counters;
    if (byName.has(name)) throw new Error(`The counter "${name}" is already defined.`);
    byName.set(name, checkedCounter(name, options));
    return this.scope.own(() => byName.delete(name));
  }

  isName(name: string): name is StatisticName {
    return parseName(name) !== undefined;
  }

  add(player: GameProfile, name: StatisticName, amount: number = 1): void {
    if (!Number.isSafeInteger(amount) || amount < 0) {
      throw new RangeError(`A statistic grows by a whole number of 0 or more, not by ${String(amount)}.`);
    }
    this.ledger.add(checkedProfile(player), checkedName(name), amount);
  }

  async get(player: GameProfile, name: StatisticName): Promise<number> {
    const known = checkedName(name);
    this.movement.gather(this.universe.getPlayer(checkedProfile(player).uuid));
    return (await this.ledger.read(player)).value(known);
  }

  async top(name: StatisticName, limit: number = 10): Promise<RankedPlayer[]> {
    if (!Number.isInteger(limit) || limit < 1 || limit > RANKING_SIZE) {
      throw new RangeError(`A ranking has from 1 to ${RANKING_SIZE} players, not ${String(limit)}.`);
    }
    return this.ledger.top(checkedName(name), limit);
  }
}
