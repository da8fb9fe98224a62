import { CommandError } from '@froglight/api';
import type { CommandSender, TextLike } from '@froglight/api';
import type { Parameter } from './arguments/argument-parser.js';
import { nextWord, readToken, skipSpaces } from './arguments/tokens.js';
import type { Token } from './arguments/tokens.js';
import type { Route } from './declaration.js';

/** Why a line does not fit a declaration. */
export class Mismatch {
  constructor(
    /** Where in the line it stopped fitting. */
    readonly at: number,
    /** What was typed there. Empty if the line ended too soon. */
    readonly input: string,
    /** Absent if the line went on too long. */
    readonly parameter: Parameter | undefined,
    /** Whether the line had the right number of arguments, which makes this declaration the likelier one. */
    readonly rightLength: boolean,
    readonly reason?: TextLike,
  ) {}
}

/** The routes whose fixed words go furthest along a line. */
export interface PathMatch {
  /** Those whose words are all there, which take the rest of the line as arguments. */
  readonly complete: readonly Route[];
  /** Where their arguments begin. */
  readonly end: number;
  /** All that share the words which matched, longer ones included. */
  readonly nearby: readonly Route[];
  /** The first word that no route has. */
  readonly stray: string;
}

/** Follows the words after `from`. As in the game, a fixed word is never taken for an argument. */
export function matchPath(routes: readonly Route[], line: string, from: number): PathMatch {
  let nearby = routes;
  let end = from;
  for (let depth = 0; ; depth++) {
    const word = nextWord(line, end);
    const typed = word.value.toLowerCase();
    const further = nearby.filter(({ words }) => words[depth] === typed);
    if (further.length === 0) {
      return { complete: nearby.filter(({ words }) => words.length === depth), end, nearby, stray: word.value };
    }
    nearby = further;
    end = word.end;
  }
}

/** Reads the arguments of one declaration from a line. */
export class ArgumentReading {
  readonly #tokens: Token[] = [];
  readonly #rightLength: boolean;
  readonly #end: number;

  constructor(
    private readonly parameters: readonly Parameter[],
    private readonly line: string,
    from: number,
    private readonly sender: CommandSender,
  ) {
    let start = skipSpaces(line, from);
    for (const { extent } of parameters) {
      if (start === line.length) break;
      const token = readToken(line, start, extent);
      this.#tokens.push(token);
      start = skipSpaces(line, token.end);
    }
    this.#end = start;
    const next = parameters[this.#tokens.length];
    const allThere = (next === undefined || next.fallback !== undefined) && this.#tokens.every(({ whole }) => whole);
    this.#rightLength = allThere && start === line.length;
  }

  /** The values, as a promise only if a parser gave one. */
  read(): unknown[] | Mismatch | Promise<unknown[] | Mismatch> {
    return this.#readFrom([], true);
  }

  /** Whether the line fits, as far as can be told without costly parsers. */
  seemsToFit(): boolean {
    return Array.isArray(this.#readFrom([], false));
  }

  #readFrom(values: unknown[], thorough: boolean): unknown[] | Mismatch | Promise<unknown[] | Mismatch> {
    const index = values.length;
    const parameter = this.parameters[index];
    const token = this.#tokens[index];
    const { line } = this;
    if (!parameter) {
      return this.#end < line.length ? new Mismatch(this.#end, line.slice(this.#end), undefined, false) : values;
    }
    if (!token) {
      if (!parameter.fallback) return new Mismatch(line.length, '', parameter, false);
      return this.#readFrom([...values, parameter.fallback.value], thorough);
    }
    const mismatch = (reason?: TextLike): Mismatch =>
      new Mismatch(token.start, line.slice(token.start, token.end), parameter, this.#rightLength, reason);
    const refused = (error: unknown): Mismatch => {
      if (error instanceof CommandError) return mismatch(error.text);
      throw error;
    };
    const proceed = (value: unknown): ReturnType<ArgumentReading['read']> =>
      value === undefined ? mismatch() : this.#readFrom([...values, value], thorough);

    if (!token.whole) return mismatch();
    if (parameter.costly && !thorough) return proceed(token.value);
    try {
      const value = parameter.parse(token.value, this.sender);
      return value instanceof Promise ? value.then(proceed, refused) : proceed(value);
    } catch (error) {
      return refused(error);
    }
  }
}
