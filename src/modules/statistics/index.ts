import { On, PlayerJoinEvent, PlayerQuitEvent, Plugin, SaveHooks, StatisticsScreenEvent } from '@froglight/api';
import { Universe } from '@froglight/api';
import type { Player } from '@froglight/api';
import { Counters } from './counters.js';
import { GameCounts } from './game-counts.js';
import { Ledger } from './ledger.js';
import { MovementCounts } from './movement-counts.js';
import { PluginStatistics } from './plugin-statistics.js';
import { isGameStatistic } from './statistic-names.js';
import { StatsCommand } from './stats-command.js';
import { UnsavedFile } from './unsaved-file.js';

/** Counts what players do, for the game's statistics screen, `/stats` and plugins. */
@Plugin({ id: 'statistics', version: '1.0.0', services: [PluginStatistics, GameCounts, StatsCommand] })
export default class StatisticsModule {
  constructor(
    private readonly ledger: Ledger,
    private readonly movement: MovementCounts,
    private readonly counters: Counters,
    private readonly universe: Universe,
    private readonly saves: SaveHooks,
    private readonly unsaved: UnsavedFile,
  ) {}

  async enable(): Promise<void> {
    const kept = this.unsaved.read();
    this.ledger.restore(kept);
    this.saves.add(() => this.#save());
    for (const player of this.universe.players) void this.#arrive(player);
    // The next save meets the same failure, and reports it.
    if (kept.length > 0) await this.#save().catch(() => undefined);
  }

  async disable(): Promise<void> {
    await this.#save().catch(() => this.unsaved.write(this.ledger.keep()));
  }

  @On(PlayerJoinEvent, { priority: 'first' })
  joined({ player }: PlayerJoinEvent): Promise<void> {
    return this.#arrive(player);
  }

  @On(PlayerQuitEvent, { priority: 'monitor' })
  quit({ player }: PlayerQuitEvent): Promise<void> {
    this.movement.leave(player);
    this.ledger.add(player, 'leave_game');
    return this.ledger.leave(player);
  }

  @On(StatisticsScreenEvent, { priority: 'early' })
  fillScreen({ player, values }: StatisticsScreenEvent): void {
    this.movement.gather(player);
    const tally = this.ledger.known(player);
    for (const name of tally?.names ?? []) {
      const row = isGameStatistic(name) ? name : this.counters.byName.get(name)?.row;
      if (row) values.set(row, (values.get(row) ?? 0) + tally!.value(name));
    }
  }

  async #arrive(player: Player): Promise<void> {
    if (!player.connected) return;
    this.movement.arrive(player);
    await this.ledger.arrive(player);
  }

  async #save(): Promise<void> {
    this.movement.gatherAll();
    await this.ledger.save();
    this.unsaved.remove();
  }
}
