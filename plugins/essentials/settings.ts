import { inject, PluginConfig, Service, setting } from '@froglight/api';

/** What `config/plugins/essentials.toml` says. Saving that file reloads the plugin. */
@Service()
export class Settings {
  readonly values = inject(PluginConfig).load({
    maxHomes: setting.integer(3, { min: 0, doc: 'How many homes a player may have.' }),
    warmUpSeconds: setting.integer(0, { min: 0, max: 60, doc: 'How long a player must stand still to teleport.' }),
    requestSeconds: setting.integer(60, { min: 1, max: 3600, doc: 'How long a teleport request can be answered.' }),
    backAfterDeath: setting.boolean(true, { doc: 'Whether /back leads to where a player died.' }),
  });
}
