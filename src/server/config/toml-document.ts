import { ParseError, parseTOML } from 'toml-eslint-parser';
import type { AST } from 'toml-eslint-parser';
import { OperatorError } from '../../core/operator-error.js';

/** A value as the operator gave it, with where they gave it. */
export interface Given {
  /** Such as `config/server.toml:12`, or `--set`. */
  readonly origin: string;
  readonly value: GivenTable | Given[] | string | number | bigint | boolean | Date;
  /** Set for text from a flag or the environment, whose type only the setting can tell. */
  readonly untyped?: boolean;
}

export type GivenTable = Map<string, Given>;

/** The table at a path, made where it is missing. A list of tables stands for its last one, as in TOML. */
export function tableAt(root: GivenTable, path: readonly string[], origin: string): GivenTable {
  let table = root;
  for (const key of path) {
    const found = table.get(key)?.value;
    const inner = Array.isArray(found) ? found.at(-1)?.value : found;
    const next: GivenTable = inner instanceof Map ? inner : new Map();
    if (next !== inner) table.set(key, { origin, value: next });
    table = next;
  }
  return table;
}

/** Most of a config file is comments, on which the parser is slow. A multi-line string may hold their like. */
function withoutCommentLines(source: string): string {
  return /"""|'''/.test(source) ? source : source.replace(/(^|\n)#[^\r\n]*/g, '$1');
}

class TomlReader {
  constructor(private readonly originOf: (line: number) => string) {}

  read(source: string): GivenTable {
    const root: GivenTable = new Map();
    for (const node of parseTOML(withoutCommentLines(source)).body[0].body) {
      if (node.type === 'TOMLKeyValue') this.#assign(root, [node]);
      else this.#assign(this.#open(root, node), node.body);
    }
    return root;
  }

  #open(root: GivenTable, node: AST.TOMLTable): GivenTable {
    const origin = this.originOf(node.loc.start.line);
    const path = pathOf(node.key);
    if (node.kind === 'array') {
      const parent = tableAt(root, path.slice(0, -1), origin);
      const earlier = parent.get(path.at(-1)!)?.value;
      const value = [...(Array.isArray(earlier) ? earlier : []), { origin, value: new Map() }];
      parent.set(path.at(-1)!, { origin, value });
    }
    return tableAt(root, path, origin);
  }

  #assign(table: GivenTable, pairs: readonly AST.TOMLKeyValue[]): GivenTable {
    for (const pair of pairs) {
      const path = pathOf(pair.key);
      const given = this.#value(pair.value);
      tableAt(table, path.slice(0, -1), given.origin).set(path.at(-1)!, given);
    }
    return table;
  }

  #value(node: AST.TOMLContentNode): Given {
    const origin = this.originOf(node.loc.start.line);
    if (node.type === 'TOMLArray') return { origin, value: node.elements.map((element) => this.#value(element)) };
    if (node.type === 'TOMLInlineTable') return { origin, value: this.#assign(new Map(), node.body) };
    return { origin, value: node.kind === 'integer' && !Number.isSafeInteger(node.value) ? node.bigint : node.value };
  }
}

function pathOf(key: AST.TOMLKey): string[] {
  return key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value));
}

/** Windows editors and PowerShell save as UTF-16, or put a byte-order mark in front. */
function decode(bytes: Buffer, file: string): string {
  const mark = bytes.length >= 2 ? bytes.readUInt16BE(0) : 0;
  if (mark === 0xfffe) return bytes.toString('utf16le', 2);
  if (mark === 0xfeff && bytes.length % 2 === 0) return Buffer.from(bytes).swap16().toString('utf16le', 2);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const line = bytes.toString().split('\uFFFD')[0].split('\n').length;
    throw new OperatorError(`${file}:${line}: this line is not UTF-8. Save the file again with the encoding UTF-8.`);
  }
}

function hintFor(line: string): string {
  if (line.includes('\u00a0')) return ' The line holds a no-break space, as text copied from a web page does.';
  if (line.startsWith('```')) return ' Delete the line: it was copied from a web page along with the settings.';
  const key = /^\s*([\w.-]+)\s*=/.exec(line)?.[1];
  return key ? ` Check ${key}: it may stand only once, and text needs straight "quotes".` : '';
}

export function readToml(bytes: Buffer, file: string): GivenTable {
  const source = decode(bytes, file).replace(/\r\n?/g, '\n');
  try {
    return new TomlReader((line) => `${file}:${line}`).read(source);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const hint = hintFor(source.split('\n')[error.lineNumber - 1] ?? '');
    throw new OperatorError(`${file}:${error.lineNumber}: this is not valid TOML (${error.message}).${hint}`);
  }
}

/** One TOML value, or `undefined` if the text is none. */
export function readTomlValue(source: string, origin: string): Given | undefined {
  try {
    return new TomlReader(() => origin).read(`value = ${source}`).get('value');
  } catch {
    return undefined;
  }
}
