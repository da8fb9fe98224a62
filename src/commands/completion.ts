import { CommandError } from '@froglight/api';
import type { CommandSender } from '@froglight/api';
import type { Parameter } from './arguments/argument-parser.js';
import { nextWord, readToken, skipSpaces } from './arguments/tokens.js';
import type { CommandRegistry } from './command-registry.js';
import { mayRun } from './declaration.js';
import type { Route } from './declaration.js';
import { matchPath } from './route-matching.js';

/** Matches that replace `length` characters from `start`, which is always the end of the text. */
export interface Completions {
  readonly start: number;
  readonly length: number;
  readonly matches: readonly string[];
}

interface Offer {
  readonly start: number;
  readonly values: Iterable<string>;
}

const MOST_MATCHES = 2000;

function seemsValid(parameter: Parameter, input: string, sender: CommandSender): boolean {
  try {
    if (parameter.costly) return true;
    const value = parameter.parse(input, sender);
    // A selector that has to wait is well formed. Whether it finds anybody is left for when it is run.
    if (value instanceof Promise) value.catch(() => {});
    return value !== undefined;
  } catch (error) {
    if (error instanceof CommandError) return false;
    throw error;
  }
}

/** What a declaration offers for the argument that the text ends in, if those before it fit. */
async function offerOf(route: Route, text: string, from: number, sender: CommandSender): Promise<Offer[]> {
  let end = from;
  for (const parameter of route.declaration.parameters) {
    const token = readToken(text, skipSpaces(text, end), parameter.extent);
    const { start } = token;
    if (token.end === text.length)
      return [{ start, values: (await parameter.suggest?.(sender, text.slice(start))) ?? [] }];
    if (!token.whole || !seemsValid(parameter, token.value, sender)) break;
    end = token.end;
  }
  return [];
}

async function offersFor(registry: CommandRegistry, sender: CommandSender, text: string): Promise<Offer[]> {
  const runnable = (routes: readonly Route[]): Route[] => routes.filter((route) => mayRun(sender, route.declaration));
  const label = nextWord(text, text.startsWith('/') ? 1 : 0);
  const typed = label.value.toLowerCase();
  if (label.end === text.length) {
    const labels = [...registry.labels()].filter((name) => name.startsWith(typed));
    return [{ start: label.start, values: labels.filter((name) => runnable(registry.routes(name)).length > 0) }];
  }
  const lastWord = text.lastIndexOf(' ') + 1;
  const finished = text.slice(0, lastWord);
  const { complete, nearby, end, stray } = matchPath(registry.routes(typed), finished, label.end);
  const depth = finished.slice(label.end, end).split(' ').filter(Boolean).length;
  const subcommands = stray === '' ? runnable(nearby).flatMap(({ words }) => words[depth] ?? []) : [];
  const offers = await Promise.all(runnable(complete).map((route) => offerOf(route, text, end, sender)));
  return [{ start: lastWord, values: subcommands }, ...offers.flat()];
}

/** Completes the end of a line, which may begin with a slash. Only what the sender may run is offered. */
export async function complete(registry: CommandRegistry, sender: CommandSender, text: string): Promise<Completions> {
  const fitting = (await offersFor(registry, sender, text)).flatMap(({ start, values }) => {
    const typed = text.slice(start).toLowerCase();
    return [...values].filter((value) => value.toLowerCase().startsWith(typed)).map((value) => ({ start, value }));
  });
  const start = fitting.reduce((least, match) => Math.min(least, match.start), text.length);
  const matches = new Set(fitting.map((match) => text.slice(start, match.start) + match.value));
  return { start, length: text.length - start, matches: [...matches].sort().slice(0, MOST_MATCHES) };
}
