// Reads the compiler's .d.ts files, and follows their imports and exports.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { parseSync } from 'rolldown/utils';

const PACKAGES = { '@froglight/api': 'api/dist/index.d.ts', '@froglight/api/host': 'api/dist/host.d.ts' };

/** One .d.ts file. A symbol is `{ file, name, nodes }`; one from another package has no file. */
class DeclarationFile {
  #locals = new Map();
  #imports = new Map();
  #exports = new Map();
  #stars = [];

  constructor(path, source, open) {
    this.path = path;
    this.source = source;
    this.open = open;
    const { program, comments, errors } = parseSync(path, source);
    if (errors.length > 0) throw new SyntaxError(`${path}: ${errors[0].message}`);
    this.comments = comments;
    for (const statement of program.body) this.#read(statement);
  }

  get exportedNames() {
    return [...this.#exports.keys(), ...this.#stars.flatMap((from) => this.#neighbor(from)?.exportedNames ?? [])];
  }

  exported(name) {
    const entry = this.#exports.get(name);
    if (entry) return entry.from ? this.imported(entry.from, entry.name) : this.lookUp(entry.name);
    return this.#stars.map((from) => this.#neighbor(from)?.exported(name)).find(Boolean);
  }

  imported(from, name) {
    if (from.startsWith('node:')) return undefined;
    return this.#neighbor(from)?.exported(name) ?? { name: `${name} of ${from}`, nodes: [] };
  }

  /** What a name means in this file: `undefined` for a global, a type parameter, or something of Node's. */
  lookUp(name) {
    const entry = this.#imports.get(name);
    return entry ? this.imported(entry.from, entry.name) : this.#locals.get(name);
  }

  /** The text of the doc comment just before a position. */
  docBefore(position) {
    const comment = this.comments.findLast(({ end }) => end <= position);
    if (!comment?.value.startsWith('*') || this.source.slice(comment.end, position).trim() !== '') return '';
    return comment.value.replace(/^[ \t]*\* ?/gm, '').trim();
  }

  /** A stretch of the source without its comments. */
  code(start, end) {
    let text = '';
    for (const comment of this.comments) {
      if (comment.start < start || comment.end > end) continue;
      text += this.source.slice(start, comment.start);
      start = comment.end;
    }
    return (text + this.source.slice(start, end)).replace(/\r/g, '').replace(/\n\s*\n/g, '\n');
  }

  #neighbor(from) {
    if (!from.startsWith('.')) return PACKAGES[from] && this.open(PACKAGES[from]);
    return this.open(posix.join(posix.dirname(this.path), from).replace(/\.js$/, '.d.ts'));
  }

  #read(statement) {
    const from = statement.source?.value;
    if (statement.type === 'ExportAllDeclaration') this.#stars.push(from);
    for (const { local, imported, exported } of statement.specifiers ?? []) {
      if (exported) this.#exports.set(exported.name, { from, name: local.name });
      else this.#imports.set(local.name, { from, name: imported?.name ?? 'default' });
    }
    const node = statement.declaration ?? statement;
    const name = (node.declarations?.[0] ?? node).id?.name;
    if (!name) return;
    if (!this.#locals.has(name)) this.#locals.set(name, { file: this, name, nodes: [] });
    this.#locals.get(name).nodes.push({ node, doc: this.docBefore(statement.start) });
    if (statement.declaration) this.#exports.set(name, { name });
  }
}

/** Returns a function that opens a file by its path below `root`, once. */
export function declarationReader(root) {
  const files = new Map();
  const open = (path) => {
    if (!files.has(path)) files.set(path, new DeclarationFile(path, readFileSync(`${root}/${path}`, 'utf8'), open));
    return files.get(path);
  };
  return open;
}
