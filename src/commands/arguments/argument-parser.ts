import type { CommandSender, Suggester, Text } from '@froglight/api';
import type { ArgumentSyntax } from '../../client/updates/commands.js';
import type { Extent } from './tokens.js';

/** How one kind of argument is read, explained and completed. */
export interface ArgumentParser {
  readonly extent: Extent;
  readonly syntax: ArgumentSyntax;
  /** The fixed words that it accepts, which the client is given as literals. */
  readonly literals?: readonly string[];
  /** Whether the client cannot complete it alone. */
  readonly asksServer?: boolean;
  /** Whether `parse` asks a plugin or the network, and so is called only for a line that is being run. */
  readonly costly?: boolean;
  readonly suggest?: Suggester;
  /** Completes the sentence "Expected ...". */
  expected(): Text;
  /** The value or a promise of it. Refuses with `undefined`, or with a `CommandError` that gives a better reason. */
  parse(input: string, sender: CommandSender): unknown;
}

/** A declared argument with its parser. */
export interface Parameter extends ArgumentParser {
  readonly name: string;
  /** Present if it may be left out. */
  readonly fallback: { readonly value: unknown } | undefined;
}

/** Goes on with what a parser found, without waiting if it did not have to. */
export function whenKnown<T, R>(found: T | Promise<T>, proceed: (value: T) => R): R | Promise<R> {
  return found instanceof Promise ? found.then(proceed) : proceed(found);
}
