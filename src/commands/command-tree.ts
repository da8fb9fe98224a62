import type { CommandNode } from '../client/updates/commands.js';
import type { Route } from './declaration.js';

/** A node that is still gathering the routes which pass through it. */
interface Branch {
  readonly head: Pick<CommandNode, 'name' | 'argument' | 'asksServer'>;
  readonly routes: Route[];
}

type Subtree = Pick<CommandNode, 'executable' | 'children'>;

/** The nodes that a route may take as its step number `depth`. */
function headsAt({ words, declaration }: Route, depth: number): Branch['head'][] {
  if (depth < words.length) return [{ name: words[depth] }];
  const parameter = declaration.parameters[depth - words.length];
  if (!parameter) return [];
  const { name, literals, syntax, asksServer = false } = parameter;
  return literals ? literals.map((literal) => ({ name: literal })) : [{ name, argument: syntax, asksServer }];
}

function mayEndAt({ words, declaration }: Route, depth: number): boolean {
  const next = declaration.parameters[depth - words.length];
  return depth >= words.length && (next === undefined || next.fallback !== undefined);
}

function branchesAt(routes: readonly Route[], depth: number): Branch[] {
  const branches = new Map<string, Branch>();
  for (const route of routes) {
    for (const head of headsAt(route, depth)) {
      const key = JSON.stringify(head);
      if (!branches.has(key)) branches.set(key, { head, routes: [] });
      branches.get(key)?.routes.push(route);
    }
  }
  return [...branches.values()];
}

/** Merges the routes of one first word into the node that the client parses and completes them with. */
export function buildNode(label: string, all: readonly Route[]): CommandNode {
  const numbers = new Map(all.map((route, index) => [route, index]));
  // The literals of a choice share what follows them, or several choices in a row would multiply.
  const built = new Map<string, Subtree>();

  function subtree(routes: readonly Route[], depth: number): Subtree {
    const key = `${depth}:${routes.map((route) => numbers.get(route)).join()}`;
    const known = built.get(key);
    if (known) return known;
    const branches = branchesAt(routes, depth);
    // The client merges siblings of one name, whatever their syntax.
    const taken = new Set(branches.filter(({ head }) => !head.argument).map(({ head }) => head.name));
    const children = branches.map(({ head, routes: passing }) => {
      let name = head.name;
      for (let number = 2; head.argument && taken.has(name); number++) name = `${head.name}${number}`;
      taken.add(name);
      return { ...head, name, ...subtree(passing, depth + 1) };
    });
    const made = { executable: routes.some((route) => mayEndAt(route, depth)), children };
    built.set(key, made);
    return made;
  }

  return { name: label, ...subtree(all, 0) };
}
