import type { Disposable } from '../core/disposable.js';
import { addMethodBinding, checkCalled } from '../core/method-bindings.js';
import type { Player } from '../entity/index.js';
import type { Text, TextLike } from '../text/index.js';
import type { Arg, ArgValues } from './arg-types.js';
import type { CommandSender } from './command-sender.js';

/** Everything about a command but its path and what it does. */
export interface CommandOptions<
  A extends readonly Arg<unknown>[] = readonly Arg<unknown>[],
  P extends boolean = boolean,
> {
  /** What follows the path. The handler gets their values after the sender. */
  readonly args?: A;
  /** Whole paths that stand for this one, with its overloads and subcommands: `setwarp` for `warp set`. */
  readonly aliases?: readonly string[];
  /** The node that a sender needs. Without one, this declaration is open to all, whatever its parent path needs. */
  readonly permission?: string;
  /** Refuses other senders, and types the sender as a `Player`. */
  readonly playersOnly?: P;
  /**
   * One line for `/help`. Its overview joins subcommands into one line, which the message `help.group.NAME` describes,
   * such as `help.group.warp` for `warp set` and `warp send`.
   */
  readonly description?: TextLike;
  /** The key of that line in the plugin's language files, in place of `description`. */
  readonly descriptionKey?: string;
}

/** What a command does. It may be async, and may throw a {@link CommandError}. */
export type CommandHandler<A extends readonly Arg<unknown>[], P extends boolean> = (
  sender: P extends true ? Player : CommandSender,
  ...values: ArgValues<A>
) => unknown;

/**
 * How running a line ended. `denied` is for want of a permission or of being a player, `invalid` for wrong arguments,
 * and `failed` when the handler threw. Unless it is `done` or `cancelled`, the sender has been told why.
 */
export type CommandOutcome = 'done' | 'cancelled' | 'unknown' | 'denied' | 'invalid' | 'failed';

/** One declaration of a command. */
export interface CommandInfo {
  /** The id of the plugin or module that declared it, or `froglight`. */
  readonly owner: string;
  /** Its fixed words, such as `warp set`. */
  readonly path: string;
  /** The aliases that it declared. */
  readonly aliases: readonly string[];
  /** Such as `/poke <target> [times]`. */
  readonly usage: string;
  /** The node that it needs, if any. */
  readonly permission: string | undefined;
  /** Whether only players can run it. */
  readonly playersOnly: boolean;
  /** Its line in `/help`. */
  readonly description: Text | undefined;
}

/** Declares and runs commands. */
export abstract class Commands {
  /** The console, which holds every permission. What it is sent goes to the log. */
  abstract readonly console: CommandSender;
  /**
   * Declares a command, or with a path such as `warp set` a subcommand. A path may be declared again with other
   * arguments, and the first declaration that fits a line is run.
   */
  abstract register<const A extends readonly Arg<unknown>[] = [], P extends boolean = false>(
    path: string,
    options: CommandOptions<A, P>,
    handler: NoInfer<CommandHandler<A, P>>,
  ): Disposable;
  /** Runs a line, with or without its slash, with the sender's permissions. Resolves when the handler has finished. */
  abstract run(sender: CommandSender, line: string): Promise<CommandOutcome>;
  /** Every declaration on the server, sorted by path. With a sender, only those that they may run. */
  abstract list(sender?: CommandSender): CommandInfo[];
}

/** A decorator that fits only methods which take the sender and then one parameter for each argument. */
export type CommandDecorator<A extends readonly Arg<unknown>[], P extends boolean> = <M extends CommandHandler<A, P>>(
  prototype: object,
  key: string | symbol,
  method: TypedPropertyDescriptor<M> &
    (A extends readonly []
      ? unknown
      : [unknown, ...A]['length'] extends Parameters<M>['length']
        ? unknown
        : 'The method needs a parameter for the sender and one for each of args.'),
) => void;

/** Makes a method a command. The twin of {@link Commands.register}. */
export function Command<const A extends readonly Arg<unknown>[] = [], P extends boolean = false>(
  path: string,
  options: CommandOptions<A, P> = {},
): CommandDecorator<A, P> {
  checkCalled('Command', path, options);
  return (prototype, key) => {
    addMethodBinding(prototype, {
      key,
      register: (handler, resolve) =>
        resolve(Commands).register<readonly Arg<unknown>[], boolean>(path, options, handler),
    });
  };
}
