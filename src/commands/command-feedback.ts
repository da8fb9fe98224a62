import { isPlayer, text } from '@froglight/api';
import type { CommandSender, Text, TextLike } from '@froglight/api';
import { distance } from 'fastest-levenshtein';
import { Component } from '../core/component.js';
import { ServerMessages } from '../i18n/server-messages.js';
import { CommandRegistry } from './command-registry.js';
import { isPermitted, mayRun, usageOf } from './declaration.js';
import type { Route } from './declaration.js';
import type { Mismatch } from './route-matching.js';

const LONGEST_QUOTE = 64;
const MOST_USAGES = 12;

function shortened(input: string): string {
  const characters = [...input];
  return characters.length > LONGEST_QUOTE ? `${characters.slice(0, LONGEST_QUOTE).join('')}...` : input;
}

/** Negative if `a` is likelier to be about what the sender meant. */
function byLikelihood(a: Mismatch, b: Mismatch): number {
  return (
    b.at - a.at ||
    Number(b.rightLength) - Number(a.rightLength) ||
    Number(b.reason !== undefined) - Number(a.reason !== undefined) ||
    Number(b.parameter !== undefined) - Number(a.parameter !== undefined)
  );
}

/** Tells senders why a line did not run. */
@Component()
export class CommandFeedback {
  constructor(
    private readonly registry: CommandRegistry,
    private readonly messages: ServerMessages,
  ) {}

  error(sender: CommandSender, message: TextLike): void {
    sender.sendMessage(text(message).color('red'));
  }

  failed(sender: CommandSender): void {
    this.error(sender, this.messages.t('command.failed'));
  }

  unknown(sender: CommandSender, typed: string): void {
    const command = shortened(typed);
    const nearest = this.#nearestLabel(sender, typed.toLowerCase());
    this.error(sender, this.messages.t(nearest ? 'command.unknown-nearest' : 'command.unknown', { command, nearest }));
  }

  /** `wanted` are routes that the sender may not run. */
  denied(sender: CommandSender, wanted: readonly Route[]): void {
    const lacksBody = !isPlayer(sender) && wanted.some(({ declaration }) => isPermitted(sender, declaration));
    this.error(sender, this.messages.t(lacksBody ? 'command.players-only' : 'command.no-permission'));
  }

  noSubcommand(sender: CommandSender, typed: string): void {
    const key = typed === '' ? 'command.incomplete' : 'command.unknown-subcommand';
    this.error(sender, this.messages.t(key, { input: shortened(typed) }));
  }

  /** Explains the mismatch of the overload that came closest. */
  mismatch(sender: CommandSender, mismatches: readonly Mismatch[]): void {
    const [best, ...others] = mismatches.toSorted(byLikelihood);
    const input = shortened(best.input);
    if (!best.parameter) return this.error(sender, this.messages.t('command.too-long', { input }));
    const { name, literals } = best.parameter;
    const tied = [best, ...others.filter((other) => other.at === best.at)];
    const choices = new Set(tied.flatMap(({ parameter }) => parameter?.literals ?? []));
    const expected = literals ? [...choices].join(' | ') : best.parameter.expected();
    const reason = best.reason ?? this.messages.t('command.expected', { expected });
    const key = input === '' ? 'command.missing-argument' : 'command.wrong-argument';
    this.error(sender, this.messages.t(key, { input, argument: `<${name}>`, reason }));
  }

  usage(sender: CommandSender, routes: readonly Route[]): void {
    const usages = [...new Set(routes.map(usageOf))];
    const lines: Text[] = usages.slice(0, MOST_USAGES).map((usage) => this.messages.t('command.usage', { usage }));
    if (usages.length > MOST_USAGES) lines.push(this.messages.t('command.more-usages', { command: routes[0].label }));
    for (const line of lines) sender.sendMessage(line);
  }

  #nearestLabel(sender: CommandSender, typed: string): string {
    let nearest = '';
    let least = Math.min(3, Math.ceil(typed.length / 2));
    for (const label of this.registry.labels()) {
      if (Math.abs(label.length - typed.length) >= least) continue;
      const edits = distance(label, typed);
      if (edits >= least || !this.registry.routes(label).some((route) => mayRun(sender, route.declaration))) continue;
      nearest = label;
      least = edits;
    }
    return nearest;
  }
}
