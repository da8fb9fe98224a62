/** Whether this is words joined by dots, of which the last may be `*`. */
export function isNode(node: string): boolean {
  return typeof node === 'string' && node.length <= 256 && /^(?!-)([^\s\p{C}§.*]+\.)*([^\s\p{C}§.*]+|\*)$/u.test(node);
}

/** The node in lower case. Throws for what is not one. */
export function checkNode(node: string): string {
  if (isNode(node)) return node.toLowerCase();
  throw new TypeError(`A permission is words joined by dots, such as "warps.set", not ${JSON.stringify(node)}.`);
}
