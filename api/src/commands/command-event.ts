import { CancellableEvent } from '../events/index.js';
import { isPlayer } from './command-sender.js';
import type { CommandSender } from './command-sender.js';

/** Fired before a line is read as a command, known or not. Cancelling it runs nothing and tells the sender nothing. */
export class CommandEvent extends CancellableEvent {
  /** Who is running it. */
  readonly sender: CommandSender;
  /** What they typed, without the slash. A listener may replace it. */
  line: string;
  /** The first word of the declared command that was typed, whichever alias or `ID:` was used, if there is one. */
  readonly command: string | undefined;

  constructor(sender: CommandSender, line: string, command: string | undefined) {
    super();
    this.sender = sender;
    this.line = line;
    this.command = command;
  }

  /** The name of a player's world. Other senders have no key. */
  get key(): string | undefined {
    return isPlayer(this.sender) ? this.sender.world.name : undefined;
  }
}
