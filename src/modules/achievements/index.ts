import { Achievements, Events, Messages, On, PlayerJoinEvent, PlayerQuitEvent, Plugin } from '@froglight/api';
import { PluginConfig, SaveHooks, Universe } from '@froglight/api';
import type { Player } from '@froglight/api';
import { AchievementsCommand } from './achievements-command.js';
import { AdvancementCommand } from './advancement-command.js';
import { Catalogue } from './catalogue.js';
import { PluginAchievements } from './plugin-achievements.js';
import { Progress } from './progress.js';
import { achievementSettings } from './settings.js';
import { addStarterTree } from './starter-tree.js';
import { StatisticGoals } from './statistic-goals.js';
import { UnsavedFile } from './unsaved-file.js';

/** Keeps, shows and announces the achievements that plugins define. */
@Plugin({
  id: 'achievements',
  version: '1.0.0',
  softDepends: { statistics: '^1.0.0' },
  services: [PluginAchievements, AchievementsCommand, AdvancementCommand],
})
export default class AchievementsModule {
  constructor(
    private readonly progress: Progress,
    private readonly catalogue: Catalogue,
    private readonly goals: StatisticGoals,
    private readonly achievements: Achievements,
    private readonly config: PluginConfig,
    private readonly events: Events,
    private readonly messages: Messages,
    private readonly universe: Universe,
    private readonly saves: SaveHooks,
    private readonly unsaved: UnsavedFile,
  ) {}

  load(): void {
    if (!this.config.load(achievementSettings).starterTree) return;
    addStarterTree(this.achievements, this.events, this.messages, this.goals.statistics !== undefined);
  }

  async enable(): Promise<void> {
    const kept = this.unsaved.read();
    this.progress.restore(kept);
    this.saves.add(() => this.#save());
    for (const player of this.universe.players) void this.#arrive(player);
    // The next save meets the same failure, and reports it.
    if (kept.length > 0) await this.#save().catch(() => undefined);
  }

  async disable(): Promise<void> {
    await this.#save().catch(() => this.unsaved.write(this.progress.keep()));
  }

  @On(PlayerJoinEvent, { priority: 'first' })
  joined({ player }: PlayerJoinEvent): Promise<void> {
    return this.#arrive(player);
  }

  @On(PlayerQuitEvent, { priority: 'monitor' })
  quit({ player }: PlayerQuitEvent): Promise<void> {
    return this.progress.leave(player);
  }

  async #save(): Promise<void> {
    await this.progress.save();
    this.unsaved.remove();
  }

  async #arrive(player: Player): Promise<void> {
    if (!player.connected) return;
    await this.progress.arrive(player);
    if (player.connected) await this.goals.catchUp(player, [...this.catalogue.byId.values()]);
  }
}
