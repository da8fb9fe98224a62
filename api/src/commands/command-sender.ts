import type { Entity, Player } from '../entity/index.js';
import type { TextLike } from '../text/index.js';

/** Whoever runs a command: a player, the console, or any object of a plugin's with these members. */
export interface CommandSender {
  /** A player's name, or `Server` for the console. */
  readonly name: string;
  /** The language that they read, in lower case, such as `de_de`. */
  readonly locale: string;
  /** Shows them a message. A plain string is shown as it is. */
  sendMessage(message: TextLike): void;
  /** Whether they hold a permission node, such as `warps.set`. Operators and the console hold all. */
  hasPermission(node: string): boolean;
}

/** Whether a sender or an entity, such as the `killer` of a death, is a player. */
export function isPlayer(subject: CommandSender | Entity | undefined): subject is Player {
  return (subject as Entity | undefined)?.type === 'player';
}
