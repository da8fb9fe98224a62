import { CommandError, CommandEvent, isPlayer, Logger } from '@froglight/api';
import type { CommandOutcome, CommandSender } from '@froglight/api';
import { Component } from '../core/component.js';
import { EventBus } from '../events/event-bus.js';
import { BrokenParserError } from './arguments/custom-parser.js';
import { nextWord } from './arguments/tokens.js';
import { CommandFeedback } from './command-feedback.js';
import { CommandRegistry } from './command-registry.js';
import { CommandTrees } from './command-trees.js';
import type { CommandTree } from './command-trees.js';
import { complete } from './completion.js';
import type { Completions } from './completion.js';
import { ConsoleSender } from './console-sender.js';
import { mayRun } from './declaration.js';
import type { Route } from './declaration.js';
import { ArgumentReading, matchPath, Mismatch } from './route-matching.js';
import type { PathMatch } from './route-matching.js';

function withoutSlash(line: string): string {
  return line.trim().replace(/^\//, '');
}

/** Runs and completes lines. A line whose parsers and handler are synchronous has run by the time `run` returns. */
@Component()
export class CommandDispatcher {
  readonly console: CommandSender;

  constructor(
    private readonly registry: CommandRegistry,
    private readonly trees: CommandTrees,
    private readonly feedback: CommandFeedback,
    private readonly events: EventBus,
    private readonly log: Logger,
    console: ConsoleSender,
  ) {
    this.console = console;
  }

  /** Takes a line with or without its slash. Resolves when the handler has finished, and never rejects. */
  async run(sender: CommandSender, line: string): Promise<CommandOutcome> {
    try {
      const typed = withoutSlash(line);
      const command = this.registry.routes(nextWord(typed, 0).value.toLowerCase())[0]?.declaration.path[0];
      const event = this.events.emit(new CommandEvent(sender, typed, command));
      if (event.cancelled) return 'cancelled';
      return await this.#dispatch(sender, event.line === typed ? typed : withoutSlash(event.line));
    } catch (error) {
      if (!(error instanceof BrokenParserError)) this.log.error('A command could not be run.', error);
      this.feedback.failed(sender);
      return 'failed';
    }
  }

  /** Positions count from the start of `text`, with its slash if it has one. Never rejects. */
  async complete(sender: CommandSender, text: string): Promise<Completions> {
    try {
      return await complete(this.registry, sender, text);
    } catch (error) {
      this.log.error('A command could not be completed.', error);
      return { start: text.length, length: 0, matches: [] };
    }
  }

  /** Whether the sender may run anything that begins with this word. */
  canRun(sender: CommandSender, label: string): boolean {
    return this.registry.routes(label).some(({ declaration }) => mayRun(sender, declaration));
  }

  /** The same object for as long as nothing changes, and for all senders who may run the same commands. */
  treeFor(sender: CommandSender): CommandTree {
    return this.trees.for(sender);
  }

  /** Called for each declaration that comes or goes, so it should only note that trees are due. */
  onTreeChanged(listener: () => void): void {
    this.registry.onChanged(listener);
  }

  async #dispatch(sender: CommandSender, line: string): Promise<CommandOutcome> {
    const label = nextWord(line, 0);
    const routes = this.registry.routes(label.value.toLowerCase());
    if (routes.length === 0) {
      this.feedback.unknown(sender, label.value);
      return 'unknown';
    }
    const match = matchPath(routes, line, label.end);
    const mismatches: Mismatch[] = [];
    for (const { declaration } of match.complete) {
      if (!mayRun(sender, declaration)) continue;
      let values = new ArgumentReading(declaration.parameters, line, match.end, sender).read();
      if (values instanceof Promise) {
        values = await values;
        // The plugin may have been reloaded, or the permission taken, while an argument was looked up.
        if (!this.registry.declarations.has(declaration) || !mayRun(sender, declaration)) {
          return this.#dispatch(sender, line);
        }
      }
      if (values instanceof Mismatch) {
        mismatches.push(values);
        continue;
      }
      // Only the server's own restricted commands: others may carry a private message or a password.
      if (isPlayer(sender) && declaration.permission?.startsWith('froglight.command.')) {
        this.log.info(`${sender.name} ran /${line}`);
      }
      const running = declaration.run(sender, ...values);
      const result = running instanceof Promise ? await running : running;
      if (result instanceof CommandError) this.feedback.error(sender, result.text);
      else if (result === undefined) this.feedback.failed(sender);
      else return 'done';
      return 'failed';
    }
    return this.#refuse(sender, line, match, mismatches);
  }

  #refuse(sender: CommandSender, line: string, match: PathMatch, mismatches: readonly Mismatch[]): CommandOutcome {
    const isRunnable = ({ declaration }: Route): boolean => mayRun(sender, declaration);
    const runnable = match.nearby.filter(isRunnable);
    const wanted = match.complete.filter(
      (route) =>
        !isRunnable(route) && new ArgumentReading(route.declaration.parameters, line, match.end, sender).seemsToFit(),
    );
    const denied = runnable.length === 0 || wanted.length > 0;
    const meantSubcommand =
      match.nearby.length > match.complete.length && mismatches.every(({ parameter }) => parameter === undefined);
    if (denied) this.feedback.denied(sender, wanted.length > 0 ? wanted : match.nearby);
    else if (meantSubcommand || mismatches.length === 0) this.feedback.noSubcommand(sender, match.stray);
    else this.feedback.mismatch(sender, mismatches);
    this.feedback.usage(sender, runnable);
    return denied ? 'denied' : 'invalid';
  }
}
