/** Keeps a message well inside the size that a client accepts. */
const MOST_NAMES = 1000;

/** Names joined by commas, cut short if there are very many. */
export function shortList(names: readonly string[]): string {
  return names.slice(0, MOST_NAMES).join(', ') + (names.length > MOST_NAMES ? ', ...' : '');
}
