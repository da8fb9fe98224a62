import type { BlockState } from '@froglight/api';

/** The block's name without its namespace. */
export function nameOf(state: BlockState): string {
  return state.name.slice('minecraft:'.length);
}

/** Looks a block up in a table of name patterns, in which the first match counts. Each block is matched only once. */
export function byName<T>(table: readonly (readonly [RegExp, T])[]): (state: BlockState) => T | undefined {
  const found = new Map<string, T | undefined>();
  return (state) => {
    if (!found.has(state.name)) found.set(state.name, table.find(([pattern]) => pattern.test(nameOf(state)))?.[1]);
    return found.get(state.name);
  };
}

/** Tells whether a block's name matches. */
export function named(pattern: RegExp): (state: BlockState) => boolean {
  const lookUp = byName([[pattern, true]]);
  return (state) => lookUp(state) ?? false;
}

/** A pattern for exactly these names, separated by spaces. A `*` stands for any characters. */
export function names(...lists: readonly string[]): RegExp {
  return new RegExp(`^(${lists.join(' ').replaceAll('*', '.*').replaceAll(' ', '|')})$`);
}
