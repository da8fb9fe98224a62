import { AchievementEarnedEvent, Events, Hud, Messages, PluginConfig, Service } from '@froglight/api';
import { text, Universe } from '@froglight/api';
import type { Achievement, Player, Text } from '@froglight/api';
import type { Definition } from './definition.js';
import { achievementSettings } from './settings.js';

/** An achievement's name in brackets, with its description under the pointer. */
export function labelOf({ title, description, frame }: Achievement): Text {
  const color = frame === 'challenge' ? 'dark_purple' : 'green';
  return text('[', title, ']')
    .color(color)
    .hover(text(title, '\n', description));
}

/** Makes known that a player has earned an achievement. */
@Service()
export class Announcer {
  readonly #inChat: boolean;

  constructor(
    config: PluginConfig,
    private readonly events: Events,
    private readonly hud: Hud,
    private readonly messages: Messages,
    private readonly universe: Universe,
  ) {
    this.#inChat = config.load(achievementSettings).announce;
  }

  announce(player: Player, { achievement, toast, announce }: Definition): void {
    const values = { player: player.displayName, achievement: labelOf(achievement) };
    const line = announce && this.#inChat ? this.messages.t('achievements.earned', values) : undefined;
    const { message } = this.events.emit(new AchievementEarnedEvent(player, achievement, line));
    if (toast) this.hud.showToast(player, toast);
    if (message !== undefined) this.universe.broadcast(message);
  }
}
