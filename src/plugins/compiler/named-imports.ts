import { parseSync } from 'rolldown/utils';
import type { NamedImport } from './compiled.js';
import { at, walk } from './syntax-tree.js';
import type { SyntaxNode } from './syntax-tree.js';

/** The modules whose exports are known only to the running server. */
const SUPPLIED = /^(@froglight\/api$|plugin:)/;

export type WrittenImport = Omit<NamedImport, 'onlyInjected'>;

/** What one source file, which messages call `label`, imports by name from the server and from other plugins. */
export function writtenImports(path: string, source: string, label: string): WrittenImport[] {
  return parseSync(path, source).module.staticImports.flatMap(({ moduleRequest: { value: from }, entries }) =>
    entries.flatMap(({ importName: { name, start }, isType }) => {
      if (!SUPPLIED.test(from) || isType || !name || name === 'default') return [];
      return [{ from, name, place: `${label}:${source.slice(0, start ?? 0).split('\n').length}` }];
    }),
  );
}

/** Whether a call is how the bundler passes names on: as an export of the entry, or as a member of a namespace. */
function passesOn(call: SyntaxNode): boolean {
  if (at<string>(call, 'callee.name') === '__exportAll') return true;
  return (
    at<string>(call, 'callee.property.name') === 'defineProperty' && at<string>(call, 'arguments.0.name') === 'exports'
  );
}

/** Those that the bundled script needs when it runs. A name that is only exported again, or types a method, may be a type. */
export function neededImports(written: readonly WrittenImport[], program: object): NamedImport[] {
  const modules = new Map<unknown, unknown>();
  const members: SyntaxNode[] = [];
  const asTypes = new Set<SyntaxNode>();
  const injected = new Set<SyntaxNode>();
  walk(program, (node) => {
    if (node.type === 'MemberExpression') members.push(node);
    if (node.type === 'VariableDeclarator' && at<string>(node, 'init.callee.name') === 'require') {
      modules.set(at(node, 'id.name'), at(node, 'init.arguments.0.value'));
    }
    if (node.type !== 'CallExpression') return;
    if (passesOn(node)) walk(node, (part) => asTypes.add(part));
    const [decorators, , key] = node.arguments as SyntaxNode[];
    for (const decorator of (decorators?.elements as unknown[] | undefined) ?? []) {
      if (!String(at(decorator, 'arguments.0.value')).startsWith('design:')) continue;
      walk(decorator as SyntaxNode, (part) => (key ? asTypes : injected).add(part));
    }
  });
  const uses = members.filter((member) => modules.has(at(member, 'object.name')) && !asTypes.has(member));
  return written.flatMap((entry) => {
    const own = uses.filter(
      (use) => at<string>(use, 'property.name') === entry.name && modules.get(at(use, 'object.name')) === entry.from,
    );
    return own.length === 0 ? [] : [{ ...entry, onlyInjected: own.every((use) => injected.has(use)) }];
  });
}
