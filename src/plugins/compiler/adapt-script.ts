import { LOOPS } from './compiled.js';
import { recursiveFunctions } from './recursive-functions.js';
import { at, walk } from './syntax-tree.js';
import type { SyntaxNode } from './syntax-tree.js';

const LOOP_TYPES = new Set(['WhileStatement', 'DoWhileStatement', 'ForStatement', 'ForInStatement', 'ForOfStatement']);
const CHECK = `if (--${LOOPS}.fuel < 0) ${LOOPS}.check();`;

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

function insert(position: number, text: string): Edit {
  return { start: position, end: position, text };
}

function isPluginRequire(node: SyntaxNode | undefined): boolean {
  return (
    at(node, 'callee.name') === ('require' as unknown) && String(at(node, 'arguments.0.value')).startsWith('plugin:')
  );
}

function checkOnEntry(code: SyntaxNode): Edit[] {
  const body = code.body as SyntaxNode;
  if (body.type === 'BlockStatement') {
    const lastDirective = (body.body as SyntaxNode[]).findLast(({ directive }) => directive);
    return [insert(lastDirective?.end ?? body.start + 1, `;${CHECK}`)];
  }
  return [insert(body.start, `(--${LOOPS}.fuel < 0 && ${LOOPS}.check(), `), insert(body.end, ')')];
}

/** Changes the bundler's output without adding a line, so that its source map stays true. */
export function adaptScript(code: string, program: object): string {
  const pluginModules = new Set<unknown>();
  walk(program, (node) => {
    if (node.type === 'VariableDeclarator' && isPluginRequire(at(node, 'init'))) pluginModules.add(at(node, 'id.name'));
  });

  const edits = [...recursiveFunctions(program)].flatMap(checkOnEntry);
  walk(program, (node) => {
    if (LOOP_TYPES.has(node.type)) {
      const body = node.body as SyntaxNode;
      if (body.type === 'BlockStatement') edits.push(insert(body.start + 1, CHECK));
      else edits.push(insert(body.start, `{${CHECK}`), insert(body.end, '}'));
    } else if (node.type === 'ConditionalExpression' && at<string>(node, 'consequent.name') === 'Object') {
      // Decorator metadata gives `Object` for an absent soft dependency's class, as for an erased type. Tell them apart.
      const module = at(node, 'test.left.argument.object.name');
      if (pluginModules.has(module)) edits.push({ ...at(node, 'consequent')!, text: 'void 0' });
    } else if (node.type === 'CallExpression' && at<string>(node, 'callee.name') === '__toESM') {
      // In a "type": "module" package, the default import of anything required would be its whole exports object.
      const [imported, nodeMode] = node.arguments as SyntaxNode[];
      if (nodeMode && (isPluginRequire(imported) || pluginModules.has(imported.name)))
        edits.push({ ...nodeMode, text: '0' });
    }
  });

  let adapted = '';
  let position = 0;
  for (const { start, end, text } of edits.sort((a, b) => a.start - b.start)) {
    adapted += code.slice(position, start) + text;
    position = end;
  }
  return adapted + code.slice(position);
}
