import { Logger, markup, PlayerChatEvent } from '@froglight/api';
import type { ConfigOf, Player, Text, TextLike } from '@froglight/api';
import { toText } from '@froglight/api/host';
import type { Update } from '../client/updates.js';
import { CommandDispatcher } from '../commands/command-dispatcher.js';
import { Component } from '../core/component.js';
import { Settings } from '../core/settings.js';
import { EventBus } from '../events/event-bus.js';
import { ServerMessages } from '../i18n/server-messages.js';
import { ActionRouter } from './action-router.js';
import type { GamePlayer } from './game-player.js';
import { Players } from './players.js';
import { chatSettings } from './settings.js';

/** How many of one player's messages may wait for slow listeners. */
const MAX_WAITING = 50;

/** What players say, and what is said of their coming and going. */
@Component()
export class Chat {
  readonly #formats: ConfigOf<typeof chatSettings.schema>;
  /** The first of each queue is with the listeners. */
  readonly #queues = new WeakMap<GamePlayer, string[]>();

  constructor(
    settings: Settings,
    router: ActionRouter,
    private readonly players: Players,
    private readonly events: EventBus,
    private readonly messages: ServerMessages,
    private readonly dispatcher: CommandDispatcher,
    private readonly log: Logger,
  ) {
    this.#formats = settings.get(chatSettings);
    router.on('chat', (player, { message }) => this.#receive(player, message));
  }

  joinMessage(player: GamePlayer): Text | undefined {
    return this.#notice(player, this.#formats.joinMessage, 'player.joined');
  }

  quitMessage(player: GamePlayer): Text | undefined {
    return this.#notice(player, this.#formats.quitMessage, 'player.left');
  }

  /** Shows a line to the console and to these players, by default to all. */
  announce(line: TextLike, recipients?: readonly Player[]): void {
    const update: Update = { type: 'message', text: toText(line), actionBar: false };
    if (!recipients) this.players.broadcast(update);
    else for (const { uuid } of recipients) this.players.get(uuid)?.send(update);
    this.dispatcher.console.sendMessage(update.text);
  }

  #notice(player: GamePlayer, format: string | undefined, key: string): Text | undefined {
    const values = { player: player.displayName, world: player.world.name };
    if (format === undefined) return this.messages.t(key, values);
    return format === '' ? undefined : markup(format, values);
  }

  #receive(player: GamePlayer, message: string): void {
    if (message.trim() === '') return;
    const queue = this.#queues.get(player);
    if (queue && queue.length >= MAX_WAITING) player.sendMessage(this.messages.t('player.chat-busy'));
    else if (queue) queue.push(message);
    else if (this.events.hasListeners(PlayerChatEvent, player.world.name)) void this.#workOff(player, [message]);
    else this.announce(this.#format(player, message));
  }

  async #workOff(player: GamePlayer, queue: string[]): Promise<void> {
    this.#queues.set(player, queue);
    for (; queue.length > 0; queue.shift()) {
      try {
        const event = await this.events.emitAsync(new PlayerChatEvent(player, queue[0]));
        if (!event.cancelled) this.announce(event.line ?? this.#format(player, event.message), event.recipients);
      } catch (error) {
        this.log.error(`A listener left a chat message of ${player.name} in a state that cannot be shown.`, error);
      }
    }
    this.#queues.delete(player);
  }

  #format(player: GamePlayer, message: string): Text {
    return markup(this.#formats.format, { player: player.displayName, world: player.world.name, message });
  }
}
