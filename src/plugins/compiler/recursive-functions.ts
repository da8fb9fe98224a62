import { at, walk } from './syntax-tree.js';
import type { SyntaxNode } from './syntax-tree.js';

const FUNCTION_TYPES = new Set(['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression']);

/** The name by which code refers to a function: `walk`, or `this.walk` for a member. */
function definitionIn(node: SyntaxNode): { name: string; code: SyntaxNode } | undefined {
  const isMember = ['MethodDefinition', 'PropertyDefinition', 'Property'].includes(node.type);
  const code = isMember ? at(node, 'value') : node.type === 'VariableDeclarator' ? at(node, 'init') : node;
  const name = at<string>(node, isMember ? 'key.name' : 'id.name');
  if (!name || !code?.body || !FUNCTION_TYPES.has(code.type)) return undefined;
  return { name: isMember ? `this.${name}` : name, code };
}

/** What a function calls, or passes to a call such as `then`. */
function namesUsedIn(code: SyntaxNode): string[] {
  const names: string[] = [];
  walk(code.body as object, (node) => {
    if (node.type !== 'CallExpression') return;
    for (const used of [node.callee, ...(node.arguments as unknown[])] as SyntaxNode[]) {
      if (used.type === 'Identifier') names.push(used.name as string);
      else if (at<string>(used, 'object.type') === 'ThisExpression') names.push(`this.${at(used, 'property.name')}`);
    }
  });
  return names;
}

function reachesItself(start: string, uses: ReadonlyMap<string, ReadonlySet<string>>): boolean {
  const reached = new Set(uses.get(start));
  for (const name of reached) {
    if (name === start) return true;
    for (const next of uses.get(name) ?? []) reached.add(next);
  }
  return false;
}

/**
 * The functions that can come to call themselves, going by names alone. Checking only these keeps other calls free, and
 * keeps a plugin from being blamed because another one is stuck calling it.
 */
export function recursiveFunctions(program: object): Set<SyntaxNode> {
  const definitions: { name: string; code: SyntaxNode }[] = [];
  walk(program, (node) => {
    const definition = definitionIn(node);
    if (definition) definitions.push(definition);
  });
  const uses = new Map(definitions.map(({ name }) => [name, new Set<string>()]));
  for (const { name, code } of definitions) {
    for (const used of namesUsedIn(code)) if (uses.has(used)) uses.get(name)!.add(used);
  }
  const recursive = new Set([...uses.keys()].filter((name) => reachesItself(name, uses)));
  return new Set(definitions.filter(({ name }) => recursive.has(name)).map(({ code }) => code));
}
