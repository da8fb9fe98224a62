import { arg, CommandError, Commands, isPlayer, Universe } from '@froglight/api';
import type { CommandSender, Player, TextLike } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import { ServerMessages } from '../../i18n/server-messages.js';

function shownName(sender: CommandSender): TextLike {
  return isPlayer(sender) ? sender.displayName : sender.name;
}

/** `/say` and `/msg`. */
@Component()
export class ChatCommands implements Feature {
  constructor(
    private readonly services: Services,
    private readonly messages: ServerMessages,
  ) {}

  prepare(): void {
    const commands = this.services.get(Commands);
    commands.register(
      'say',
      { args: [arg.rest('message')], permission: 'froglight.command.say', descriptionKey: 'say.about' },
      (sender, message) => {
        const line = this.messages.t('say.line', { sender: shownName(sender), message });
        const readers = new Set([...this.services.get(Universe).players, commands.console, sender]);
        for (const reader of readers) reader.sendMessage(line);
      },
    );
    commands.register(
      'msg',
      { args: [arg.players('targets'), arg.rest('message')], aliases: ['tell', 'w'], descriptionKey: 'msg.about' },
      (sender, targets, message) => this.#whisper(sender, targets, message),
    );
  }

  #whisper(sender: CommandSender, targets: readonly Player[], message: string): void {
    // Otherwise `/msg @a` would be a `/say` for everybody.
    if (targets.length > 1 && !sender.hasPermission('froglight.command.msg.many')) {
      throw new CommandError(this.messages.t('msg.only-one'));
    }
    const received = this.messages.t('msg.received', { sender: shownName(sender), message });
    for (const target of targets) {
      target.sendMessage(received);
      sender.sendMessage(this.messages.t('msg.sent', { player: target.displayName, message }));
    }
  }
}
