import { arg, CommandError, Commands, isPlayer, text } from '@froglight/api';
import type { CommandSender, NetworkPlayer, StoredText } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import { Players } from '../../entity/players.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { Database } from '../../storage/store/postgres/database.js';
import { Directory } from '../directory.js';
import { MessageBus } from '../message-bus.js';

const CHANNEL = 'whisper';

interface Whisper {
  readonly to: string;
  readonly sender: StoredText;
  readonly message: string;
}

/** The form of `/msg` that is tried when nobody on this server has the name. */
@Component()
export class RemoteWhispers implements Feature {
  constructor(
    private readonly database: Database,
    private readonly directory: Directory,
    private readonly bus: MessageBus,
    private readonly players: Players,
    private readonly services: Services,
    private readonly messages: ServerMessages,
  ) {}

  prepare(): void {
    if (!this.database.enabled) return;
    const target = arg.custom('player', {
      parse: (input) => this.directory.roster.player(input),
      suggest: () => this.directory.roster.players.map(({ name }) => name),
    });
    this.services
      .get(Commands)
      .register('msg', { args: [target, arg.rest('message')], descriptionKey: 'msg.about-network' }, (...values) =>
        this.#send(...values),
      );
    const receive = (json: string): void => this.#receive(JSON.parse(json) as Whisper);
    this.bus.listen(CHANNEL, this.services.serverScope.guard({ kind: 'listener', name: CHANNEL }, receive));
  }

  async #send(sender: CommandSender, target: NetworkPlayer, message: string): Promise<void> {
    const name = isPlayer(sender) ? sender.displayName : text(sender.name);
    const whisper: Whisper = { to: target.uuid, sender: name.toJSON(), message };
    await this.bus.send(target.server, CHANNEL, JSON.stringify(whisper)).catch(() => {
      throw new CommandError(this.messages.t('server.cut-off'));
    });
    sender.sendMessage(this.messages.t('msg.sent', { player: target.name, message }));
  }

  #receive({ to, sender, message }: Whisper): void {
    this.players.get(to)?.sendMessage(this.messages.t('msg.received', { sender: text.fromJSON(sender), message }));
  }
}
