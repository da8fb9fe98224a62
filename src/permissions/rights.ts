import { DEFAULT_GROUP } from './records.js';
import type { Grant, Holder } from './records.js';

/** A grant and who has it: a group, or with `undefined` the player. */
export interface Verdict extends Grant {
  readonly group: string | undefined;
}

type Groups = ReadonlyMap<string, Holder>;

/** The node, and then each wildcard that covers it, from the narrowest to `*`. */
export function patternsOf(node: string): string[] {
  const words = node.split('.');
  const wildcards = words.map((_word, count) => [...words.slice(0, count), '*'].join('.'));
  return [node, ...wildcards.reverse()];
}

/** These groups, then their parents, and so on, each once and none of `seen`. A cycle does no harm. */
export function ancestorsOf(names: readonly string[], groups: Groups, seen: readonly string[] = []): string[][] {
  const fresh = [...new Set(names)].filter((name) => groups.has(name) && !seen.includes(name));
  if (fresh.length === 0) return [];
  const parents = fresh.flatMap((name) => groups.get(name)?.groups ?? []);
  return [fresh, ...ancestorsOf(parents, groups, [...seen, ...fresh])];
}

/** The groups that reach a holder, by how near they are. `default` and what it inherits come after the holder's own. */
export function generationsOf(holder: Holder, groups: Groups): string[][] {
  const own = ancestorsOf(holder.groups, groups, [DEFAULT_GROUP]);
  return [...own, ...ancestorsOf([DEFAULT_GROUP], groups, own.flat())];
}

/** For one node: a world's own grant beats a general one, and then a denial beats a grant. */
function weightOf({ world, value }: Grant): number {
  return (world === undefined ? 0 : 2) + (value ? 0 : 1);
}

/** The grants that reach one holder in one world. The nearest holder decides, by its narrowest node. */
export class Rights {
  readonly #layers: ReadonlyMap<string, Verdict>[] = [];

  constructor(holder: Holder, groups: Groups, world: string | undefined) {
    for (const generation of [[undefined], ...generationsOf(holder, groups)]) {
      const verdicts = generation.flatMap((group) => {
        const grants = (group === undefined ? holder : groups.get(group))?.grants ?? [];
        return grants.map((grant) => ({ ...grant, group }));
      });
      const here = verdicts.filter((verdict) => verdict.world === undefined || verdict.world === world);
      // Of two entries with one key, a map keeps the later.
      here.sort((a, b) => weightOf(a) - weightOf(b));
      if (here.length > 0) this.#layers.push(new Map(here.map((verdict) => [verdict.node, verdict])));
    }
  }

  /** The grant that decides a node in lower case, if any does. */
  verdict(node: string): Verdict | undefined {
    const patterns = patternsOf(node);
    for (const layer of this.#layers) {
      const pattern = patterns.find((candidate) => layer.has(candidate));
      if (pattern !== undefined) return layer.get(pattern);
    }
    return undefined;
  }
}
