import { Plugin, PluginConfig } from '@froglight/api';
import { DEFAULT_RULES } from './default-rules.js';
import { PluginSpawning } from './plugin-spawning.js';
import { spawningSettings } from './settings.js';
import { Spawner } from './spawner.js';
import { Wildlife } from './wildlife.js';

/** Mobs that appear around players by rules, and go again far from them. */
@Plugin({ id: 'spawning', version: '1.0.0', services: [Wildlife, Spawner, PluginSpawning] })
export default class SpawningModule {
  constructor(
    private readonly config: PluginConfig,
    private readonly spawning: PluginSpawning,
  ) {}

  /** Before any plugin can add a rule, since the later of two with one name counts. */
  bootstrap(): void {
    if (this.config.load(spawningSettings).defaultRules) for (const rule of DEFAULT_RULES) this.spawning.addRule(rule);
  }
}
