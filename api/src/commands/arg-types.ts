import type { BlockState } from '../blocks/index.js';
import type { NbtCompound } from '../nbt/index.js';
import type { TextLike } from '../text/index.js';
import type { CommandSender } from './command-sender.js';

/** Offers values for an argument. Those that do not begin with what was typed so far are dropped. */
export type Suggester = (sender: CommandSender, typed: string) => Iterable<string> | Promise<Iterable<string>>;

/** One argument of a command, which the handler gets as a `T`. Made by {@link arg}, and immutable. */
export interface Arg<T> {
  /** Shown in the usage. */
  readonly name: string;
  /** The same argument, but `undefined` when left out. Only optional arguments may follow it. */
  optional(): Arg<T | undefined>;
  /** The same argument, but `value` when left out. Only optional arguments may follow it. */
  default(value: T): Arg<T>;
  /** The same argument with these completions in place of its own. Other values are still accepted. */
  suggest(suggester: Suggester): Arg<T>;
}

/** The values that a handler gets for a list of arguments. */
export type ArgValues<A extends readonly Arg<unknown>[]> = {
  -readonly [K in keyof A]: A[K] extends Arg<infer T> ? T : never;
};

/** The bounds of a numeric argument. */
export interface NumberArgOptions {
  /** The lowest value allowed. */
  readonly min?: number;
  /** The highest value allowed. */
  readonly max?: number;
}

/** How a position is read. */
export interface PositionArgOptions {
  /** Takes a whole x or z as the middle of that block, as `/tp` does. */
  readonly center?: boolean;
}

/** How an argument of a plugin's own kind is read. */
export interface CustomArgOptions<T> {
  /** Makes the value. To refuse the input, return `undefined` or throw a {@link CommandError} that says why. */
  parse(input: string, sender: CommandSender): T | undefined | Promise<T | undefined>;
  /** Its completions. */
  readonly suggest?: Suggester;
  /** What is asked for, such as "the name of a warp", for when `parse` returns `undefined`. */
  readonly expected?: TextLike;
  /** How much of the line is the input, as for the arguments of these names. `word` by default. */
  readonly reads?: 'word' | 'string' | 'rest';
}

/** What `arg.blockWithNbt` gives. */
export interface BlockWithNbt {
  /** The block, with its properties. */
  readonly state: BlockState;
  /** What was typed in braces after it, if anything. */
  readonly nbt: NbtCompound | undefined;
}
