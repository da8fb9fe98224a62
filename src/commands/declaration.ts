import type { CommandSender, Text } from '@froglight/api';
import { isPlayer } from '@froglight/api';
import type { Parameter } from './arguments/argument-parser.js';
import type { CodeResult } from './command-code.js';

/** One call of `Commands.register`, checked and ready to run. */
export interface Declaration {
  readonly owner: string;
  /** Whether the server or one of its modules declared it. */
  readonly builtIn: boolean;
  /** Lower case, like the aliases. */
  readonly path: readonly string[];
  readonly aliases: readonly (readonly string[])[];
  readonly parameters: readonly Parameter[];
  readonly permission: string | undefined;
  readonly playersOnly: boolean;
  describe(): Text | undefined;
  /** What its owner says of all the commands that begin with the same word. */
  describeGroup(): Text | undefined;
  run(sender: CommandSender, ...values: unknown[]): CodeResult | Promise<CodeResult>;
}

/** One way to reach a declaration: the first word, the fixed words after it, and then its arguments. */
export interface Route {
  readonly label: string;
  readonly words: readonly string[];
  readonly declaration: Declaration;
}

export function isPermitted(sender: CommandSender, { permission }: Declaration): boolean {
  return permission === undefined || sender.hasPermission(permission);
}

export function mayRun(sender: CommandSender, declaration: Declaration): boolean {
  return (!declaration.playersOnly || isPlayer(sender)) && isPermitted(sender, declaration);
}

/** Choices are spelled out while they are this few. */
const MOST_SPELLED_CHOICES = 5;

function usageOfParameter({ name, literals, fallback }: Parameter): string {
  const shown = literals && literals.length <= MOST_SPELLED_CHOICES ? literals.join('|') : name;
  if (fallback) return `[${shown}]`;
  return literals?.length === 1 ? shown : `<${shown}>`;
}

/** Such as `/warp set <name> [public]`. */
export function usageOf({ label, words, declaration }: Route): string {
  return [`/${label}`, ...words, ...declaration.parameters.map(usageOfParameter)].join(' ');
}

/** The route by a declaration's own path. */
export function mainRoute(declaration: Declaration): Route {
  const [label, ...words] = declaration.path;
  return { label, words, declaration };
}
