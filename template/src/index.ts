import {
  AddPlayerToWorldEvent,
  arg,
  Command,
  Messages,
  On,
  Plugin,
  PluginConfig,
  setting,
  Store,
} from '@froglight/api';
import type { CommandSender, ConfigOf, Player } from '@froglight/api';

/** The server writes these to config/plugins/my-plugin.toml, and reloads the plugin when that file changes. */
const SETTINGS = {
  welcome: setting.boolean(true, { doc: 'Whether players are welcomed when they enter the world.' }),
};

@Plugin({ id: 'my-plugin', version: '0.1.0', api: '^API_VERSION' })
export default class MyPlugin {
  private readonly settings: ConfigOf<typeof SETTINGS>;

  constructor(
    private readonly messages: Messages,
    private readonly store: Store,
    config: PluginConfig,
  ) {
    this.settings = config.load(SETTINGS);
  }

  @Command('hello', { args: [arg.player('target').optional()], descriptionKey: 'hello.about' })
  hello(sender: CommandSender, target: Player | undefined): void {
    const recipient = target ?? sender;
    recipient.sendMessage(this.messages.t('hello.greeting', { name: recipient.name }));
  }

  // The key is a world's name: this listener never runs for other worlds.
  @On(AddPlayerToWorldEvent, { key: 'world' })
  async welcome({ player }: AddPlayerToWorldEvent): Promise<void> {
    if (!this.settings.welcome) return;
    const visits = await this.store.update<number>(`visits/${player.uuid}`, (count = 0) => count + 1);
    player.sendMessage(this.messages.t('welcome', { visits }));
  }
}
