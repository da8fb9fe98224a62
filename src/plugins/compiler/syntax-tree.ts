/** A node of an ESTree, loosely typed. */
export interface SyntaxNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly [key: string]: unknown;
}

/** Follows keys down from a node, such as `callee.property.name`. */
export function at<T = SyntaxNode>(node: unknown, path: string): T | undefined {
  return path.split('.').reduce((value, key) => (value as SyntaxNode | undefined)?.[key], node) as T | undefined;
}

/** Visits every node. It keeps its own stack, since generated code can nest deeply. */
export function walk(root: object, visit: (node: SyntaxNode) => void): void {
  const waiting: object[] = [root];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (typeof (next as SyntaxNode).type === 'string') visit(next as SyntaxNode);
    for (const child of Object.values(next)) if (typeof child === 'object' && child !== null) waiting.push(child);
  }
}
