import { at, walk } from './syntax-tree.js';
import type { SyntaxNode } from './syntax-tree.js';

/** These hold classes and URLs, and are read when the code runs. */
const RUN_TIME_KEYS = ['services', 'folder'];

class NotLiteral extends Error {}

function valueOf(node: SyntaxNode | undefined, skipped: readonly string[] = []): unknown {
  if (node?.type === 'Literal' && !node.regex && !node.bigint) return node.value;
  if (node?.type === 'ArrayExpression') return (node.elements as SyntaxNode[]).map((item) => valueOf(item));
  if (node?.type !== 'ObjectExpression') throw new NotLiteral();
  const entries = (node.properties as SyntaxNode[]).flatMap((property) => {
    if (property.type !== 'Property' || property.computed) throw new NotLiteral();
    const key = String(at(property, 'key.name') ?? at(property, 'key.value'));
    return skipped.includes(key) ? [] : [[key, valueOf(at(property, 'value'))]];
  });
  return Object.fromEntries(entries);
}

/** The manifest, if the script calls `Plugin` once and with literals alone. Plugins are then ordered before any runs. */
export function readStaticManifest(program: object): object | undefined {
  const manifests: (SyntaxNode | undefined)[] = [];
  walk(program, (node) => {
    if (node.type !== 'CallExpression') return;
    const callee = at(node, 'callee.expressions.1') ?? at(node, 'callee');
    if ((at(callee, 'property.name') ?? callee?.name) === 'Plugin') manifests.push(at(node, 'arguments.0'));
  });
  if (manifests.length !== 1 || manifests[0]?.type !== 'ObjectExpression') return undefined;
  try {
    return valueOf(manifests[0], RUN_TIME_KEYS) as object;
  } catch (error) {
    if (error instanceof NotLiteral) return undefined;
    throw error;
  }
}
