import type { Arg, CustomArgOptions, NumberArgOptions, PositionArgOptions, Suggester } from './arg-types.js';

/** What an argument accepts. The server holds the parser of each kind. */
export type ArgRule =
  | { readonly kind: 'word' | 'string' | 'rest' | 'boolean' | 'duration' | 'entity' | 'entities' | 'blockWithNbt' }
  | { readonly kind: 'player' | 'players' | 'profile' | 'world' | 'block' | 'item' | 'blockPosition' | 'rotation' }
  | ({ readonly kind: 'integer' | 'number' } & NumberArgOptions)
  | ({ readonly kind: 'position' } & PositionArgOptions)
  | { readonly kind: 'choice'; readonly values: readonly string[] }
  | { readonly kind: 'custom'; readonly options: CustomArgOptions<unknown> };

/** An {@link Arg} with what the server needs to read it. */
export class DeclaredArg<T> implements Arg<T> {
  constructor(
    readonly name: string,
    readonly rule: ArgRule,
    /** Present if the argument may be left out. */
    readonly fallback?: { readonly value: unknown },
    readonly suggester?: Suggester,
  ) {
    if (typeof name !== 'string' || name === '') {
      throw new TypeError(`arg.${rule.kind} takes the argument's name first, not ${JSON.stringify(name)}.`);
    }
  }

  optional(): Arg<T | undefined> {
    return new DeclaredArg(this.name, this.rule, { value: undefined }, this.suggester);
  }

  default(value: T): Arg<T> {
    return new DeclaredArg(this.name, this.rule, { value }, this.suggester);
  }

  suggest(suggester: Suggester): Arg<T> {
    return new DeclaredArg(this.name, this.rule, this.fallback, suggester);
  }
}
