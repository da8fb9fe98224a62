// What the packages export, as plain data for the report, the reference and the checks.
import { createHash } from 'node:crypto';
import { declarationReader } from './declarations.js';

export const ENTRY_POINTS = {
  '@froglight/api': 'api/dist/index.d.ts',
  froglight: 'dist/index.d.ts',
  'froglight/testing': 'dist/testing/index.d.ts',
};

function isHidden(member) {
  return member.accessibility === 'private' ? member.kind !== 'constructor' : member.key?.type === 'PrivateIdentifier';
}

/** The part of a declaration that holds its members, if it has one. */
function bodyOf(node) {
  const body = node.declarations?.[0].id.typeAnnotation?.typeAnnotation ?? node.typeAnnotation ?? node.body;
  return ['TSTypeLiteral', 'TSInterfaceBody', 'ClassBody', 'TSModuleBlock'].includes(body?.type) ? body : undefined;
}

function describeMember(file, member) {
  const node = member.declaration ?? member;
  const key = node.key ?? (node.declarations?.[0] ?? node).id;
  return {
    // Constructors and index signatures have no name, and their type's comment speaks for them.
    name: node.kind === 'constructor' || !key ? undefined : file.code(key.start, key.end).replace(/:[^]*/, ''),
    code: file
      .code(member.start, member.end)
      .replace(/\s+/g, ' ')
      .replaceAll('( ', '(')
      .replace(/^export /, ''),
    doc: file.docBefore(member.start),
  };
}

/** The digest keeps a change of the game's names visible in the report. */
function collapsedUnion(file, node) {
  const names = node.typeAnnotation.types.map(({ start, end }) => file.code(start, end));
  const digest = createHash('sha256').update(names.join()).digest('hex').slice(0, 8);
  return `type ${node.id.name} = ${names[0]} | ... | ${names.at(-1)}; // ${names.length} names, digest ${digest}`;
}

function describeDeclaration(file, { node, doc }) {
  if (file.path.includes('/generated/') && node.typeAnnotation?.types?.length > 10) {
    return { head: collapsedUnion(file, node), doc };
  }
  const body = bodyOf(node);
  const head = file
    .code(node.start, body?.start ?? node.end)
    .replace(/^declare /, '')
    .trim();
  const members = (body?.members ?? body?.body)?.filter((member) => !isHidden(member));
  return { head, doc, members: members?.map((member) => describeMember(file, member)) };
}

function leftmost(name) {
  return name?.type === 'Identifier' ? name.name : name && leftmost(name.left ?? name.object);
}

/** Adds `'any'`, and the symbols that a node mentions, to `found`. */
function collectMentions(file, node, found) {
  if (typeof node !== 'object' || node === null || isHidden(node)) return found;
  if (node.type === 'TSAnyKeyword') found.add('any');
  if (node.type === 'TSImportType') {
    found.add(file.imported((node.source ?? node.argument.literal).value, leftmost(node.qualifier)));
  }
  const isHeritage = ['TSInterfaceHeritage', 'TSClassImplements'].includes(node.type);
  const name = leftmost(
    node.typeName ?? node.exprName ?? node.superClass ?? (isHeritage ? node.expression : undefined),
  );
  if (name) found.add(file.lookUp(name));
  for (const child of Object.values(node)) collectMentions(file, child, found);
  return found;
}

/** One record for each export of each entry point, sorted by name. */
export function readSurface(root, entryPoints = ENTRY_POINTS) {
  const open = declarationReader(root);
  return Object.entries(entryPoints).flatMap(([entry, path]) =>
    [...new Set(open(path).exportedNames)].sort().map((name) => {
      const symbol = open(path).exported(name);
      const { file, nodes } = symbol;
      const mentions = nodes.reduce((found, { node }) => collectMentions(file, node, found), new Set());
      return {
        entry,
        name,
        symbol,
        source: file.path.replace('dist/', 'src/').replace(/\.d\.ts$/, '.ts'),
        declarations: nodes.map((node) => describeDeclaration(file, node)),
        mentions: [...mentions].filter(Boolean),
      };
    }),
  );
}
