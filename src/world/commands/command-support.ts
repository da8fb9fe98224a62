import { CommandError, Commands, isPlayer } from '@froglight/api';
import type { Arg, CommandHandler, CommandOptions, CommandSender, MessageValues, World } from '@froglight/api';
import { Component } from '../../core/component.js';
import { OperatorError } from '../../core/operator-error.js';
import { Services } from '../../core/services.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { Worlds } from '../worlds.js';

/** What the commands of this folder have in common. */
@Component()
export class CommandSupport {
  constructor(
    private readonly services: Services,
    readonly messages: ServerMessages,
    private readonly worlds: Worlds,
  ) {}

  /** The permission follows from the path's first word. What a world refuses is told to the sender, and not logged. */
  register<const A extends readonly Arg<unknown>[]>(
    path: string,
    descriptionKey: string,
    args: A,
    handler: NoInfer<CommandHandler<A, false>>,
  ): void {
    const permission = `froglight.command.${path.split(' ')[0]}`;
    const run = handler as CommandHandler<readonly Arg<unknown>[], false>;
    const options: CommandOptions<readonly Arg<unknown>[], false> = { args, permission, descriptionKey };
    this.services.get(Commands).register(path, options, async (sender, ...values) => {
      try {
        await run(sender, ...values);
      } catch (error) {
        if (!(error instanceof OperatorError || error instanceof RangeError)) throw error;
        throw this.error('world.refused', { reason: error.message });
      }
    });
  }

  /** The one that was named, or else where the sender is. The console is in the default world. */
  worldOf(sender: CommandSender, named: World | undefined): World {
    return named ?? (isPlayer(sender) ? sender.world : this.worlds.defaultWorld);
  }

  tell(sender: CommandSender, key: string, values?: MessageValues): void {
    sender.sendMessage(this.messages.t(key, values));
  }

  error(key: string, values?: MessageValues): CommandError {
    return new CommandError(this.messages.t(key, values));
  }
}
