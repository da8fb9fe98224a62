import { arg, CommandError, Commands, isPlayer, text } from '@froglight/api';
import type { CommandSender, Text } from '@froglight/api';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import { ServerMessages } from '../../i18n/server-messages.js';
import { CommandRegistry } from '../command-registry.js';
import { mayRun, usageOf } from '../declaration.js';
import type { Route } from '../declaration.js';

/** What an open chat window shows, less the heading. */
const LINES_PER_PAGE = 19;
const MOST_SUBCOMMANDS = 12;

function lineOf(usage: string, typed: readonly string[], description: Text | undefined): Text {
  const shown = text(usage)
    .color('gold')
    .click('suggest_command', `/${typed.join(' ')} `);
  return description ? text(shown, text(' - ', description).color('gray')) : shown;
}

function detailOf(route: Route): Text {
  return lineOf(usageOf(route), [route.label, ...route.words], route.declaration.describe());
}

/** One line for all of a command. Its shortest form speaks for it, but no subcommand speaks for the others. */
function summaryOf(routes: readonly Route[]): Text {
  const [shortest] = routes.toSorted(
    (a, b) => a.words.length - b.words.length || a.declaration.parameters.length - b.declaration.parameters.length,
  );
  const subcommands = new Set(routes.flatMap(({ words }) => words[0] ?? []));
  if (subcommands.size === 0 || routes.length === 1) return detailOf(shortest);
  const { label, words, declaration } = shortest;
  const choices =
    [...subcommands].slice(0, MOST_SUBCOMMANDS).join('|') + (subcommands.size > MOST_SUBCOMMANDS ? '|...' : '');
  if (words.length > 0) return lineOf(`/${label} <${choices}>`, [label], declaration.describeGroup());
  return lineOf(`/${label} [${choices}]`, [label], declaration.describeGroup() ?? declaration.describe());
}

/** `/help`. */
@Component()
export class HelpCommand implements Feature {
  constructor(
    private readonly registry: CommandRegistry,
    private readonly services: Services,
    private readonly messages: ServerMessages,
  ) {}

  prepare(): void {
    const commands = this.services.get(Commands);
    const page = arg.integer('page', { min: 1 }).optional();
    const command = arg.rest('command').suggest((sender) => this.#overview(sender).map(([{ label }]) => label));
    commands.register('help', { args: [page], aliases: ['?'], descriptionKey: 'help.about' }, (sender, number) =>
      this.#showPage(sender, number),
    );
    commands.register('help', { args: [command], descriptionKey: 'help.about-command' }, (sender, path) =>
      this.#showCommand(sender, path),
    );
  }

  #runnable(sender: CommandSender, label: string): Route[] {
    return this.registry.routes(label).filter(({ declaration }) => mayRun(sender, declaration));
  }

  /** The routes of each command, without aliases, and as `ID:name` only where another has the plain name. */
  #overview(sender: CommandSender): Route[][] {
    return [...this.registry.labels()].sort().flatMap((label) => {
      const name = label.slice(label.lastIndexOf(':') + 1);
      const routes = this.#runnable(sender, label).filter(({ declaration }) => declaration.path[0] === name);
      const repeats =
        name !== label && routes[0]?.declaration.owner === this.registry.routes(name)[0].declaration.owner;
      return routes.length === 0 || repeats ? [] : [routes];
    });
  }

  #showPage(sender: CommandSender, asked: number | undefined): void {
    const all = this.#overview(sender);
    // A terminal scrolls, so it gets everything unless it asks for a page.
    const size = asked === undefined && !isPlayer(sender) ? all.length : LINES_PER_PAGE;
    const pages = Math.ceil(all.length / size);
    const page = Math.min(asked ?? 1, pages);
    sender.sendMessage(this.messages.t(pages > 1 ? 'help.page' : 'help.heading', { page, pages }));
    for (const routes of all.slice((page - 1) * size, page * size)) sender.sendMessage(summaryOf(routes));
  }

  #showCommand(sender: CommandSender, path: string): void {
    const [label, ...words] = path.toLowerCase().replace(/^\//, '').split(/ +/);
    const routes = this.#runnable(sender, label).filter((route) => words.every((word, at) => route.words[at] === word));
    if (routes.length === 0) throw new CommandError(this.messages.t('help.unknown', { command: path }));
    for (const route of routes) sender.sendMessage(detailOf(route));
    const aliases = new Set(routes.flatMap(({ declaration }) => declaration.aliases.map((alias) => alias.join(' '))));
    const names = [...aliases].map((alias) => `/${alias}`).join(', ');
    if (aliases.size > 0) sender.sendMessage(this.messages.t('help.aliases', { aliases: names }));
  }
}
