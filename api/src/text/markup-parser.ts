import { paintRamp } from './color-ramps.js';
import type { ColorRamp } from './color-ramps.js';
import { applyLegacyCode, LEGACY_CODE } from './legacy-codes.js';
import { canonicalTag, tagEffect } from './markup-tags.js';
import type { ArgumentReader, TagEffect } from './markup-tags.js';
import { hasLocalizedPart, resolveNode } from './resolve-node.js';
import { groupNode, literalNode } from './text-node.js';
import type { StyleOf, TextNode } from './text-node.js';
import { plainOf } from './text-runs.js';

/** Markup, or a finished part to put there. */
export type MarkupPiece = string | TextNode;

interface OpenTag {
  readonly name: string;
  readonly style: StyleOf<TextNode>;
  readonly ramp?: ColorRamp;
  readonly children: TextNode[];
  /** What the legacy codes since this tag opened add up to. */
  legacy: StyleOf<TextNode>;
}

// A value never enters the source. Its index does, between two code points that Unicode keeps for such use.
const VALUE = /\uFDD0(\d+)\uFDD1/;
const VALUE_MARKS = /[\uFDD0\uFDD1]/g;
const ARGUMENT = String.raw`:(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|(?!['"])[^:<>]*?)(?=:|\/?>)`;
const TAG = new RegExp(String.raw`<(\/?)([!#]?\w+)((?:${ARGUMENT})*)(\/?)>`, 'sy');
const ARGUMENTS = new RegExp(ARGUMENT, 'gs');
/** Clients refuse text that nests 512 deep, and a level of ours is two of theirs. */
const MAX_DEPTH = 64;

/** Parses tags and legacy codes. Nothing is an error: what is not understood stays text. */
export function parseMarkup(pieces: readonly MarkupPiece[]): TextNode {
  const values: TextNode[] = [];
  const source = pieces
    .map((piece) =>
      typeof piece === 'string' ? piece.replace(VALUE_MARKS, '') : `\uFDD0${values.push(piece) - 1}\uFDD1`,
    )
    .join('');
  const parse = (locale: string | undefined): TextNode => new MarkupParser(values, locale).parse(source);
  // Gradients and tag arguments need a value's characters, which may depend on the reader.
  return values.some(hasLocalizedPart) ? { content: { localize: parse }, style: {}, children: [] } : parse(undefined);
}

class MarkupParser implements ArgumentReader {
  readonly #open: OpenTag[] = [{ name: '', style: {}, children: [], legacy: {} }];
  #pending = '';

  constructor(
    private readonly values: readonly TextNode[],
    private readonly locale: string | undefined,
  ) {}

  readonly plain = (argument: string): string =>
    argument
      .split(VALUE)
      .map((piece, index) => (index % 2 === 0 ? piece : plainOf(resolveNode(this.values[Number(piece)], this.locale))))
      .join('');

  readonly rich = (argument: string): TextNode => new MarkupParser(this.values, this.locale).parse(argument);

  parse(source: string): TextNode {
    let position = 0;
    while (position < source.length) position += this.#read(source, position);
    this.#closeFrom(1);
    return groupNode(this.#top.children);
  }

  get #top(): OpenTag {
    return this.#open[this.#open.length - 1];
  }

  /** Returns how many characters it took. */
  #read(source: string, position: number): number {
    const character = source[position];
    if (character === '\\' && /[<&\\]/.test(source.charAt(position + 1))) {
      this.#pending += source[position + 1];
      return 2;
    }
    const tag = character === '<' && matchAt(TAG, source, position);
    if (tag && (tag[1] ? this.#closeTag(tag[2]) : this.#openTag(tag[2], tag[3], tag[4] !== ''))) return tag[0].length;
    const code = (character === '&' || character === '§') && matchAt(LEGACY_CODE, source, position);
    if (code) {
      this.#flush();
      this.#top.legacy = applyLegacyCode(this.#top.legacy, code[0]);
      return code[0].length;
    }
    this.#pending += character;
    return 1;
  }

  #openTag(name: string, written: string, selfClosing: boolean): boolean {
    const args = (`${written}>`.match(ARGUMENTS) ?? []).map((argument) => unquote(argument.slice(1)));
    const effect: TagEffect | undefined = tagEffect(name, args, this);
    if (!effect) return false;
    this.#flush();
    if (effect === 'reset') {
      this.#closeFrom(1);
      this.#top.legacy = {};
    } else if ('insert' in effect) {
      this.#add(effect.insert);
    } else if (!selfClosing) {
      if (this.#open.length > MAX_DEPTH) this.#closeFrom(MAX_DEPTH);
      this.#open.push({ name: canonicalTag(name), style: {}, ...effect, children: [], legacy: {} });
    }
    return true;
  }

  #closeTag(written: string): boolean {
    const name = canonicalTag(written);
    const index = this.#open.findLastIndex((tag) => tag.name === name);
    if (index > 0) this.#closeFrom(index);
    return index > 0;
  }

  #closeFrom(index: number): void {
    this.#flush();
    while (this.#open.length > index) {
      const { style, ramp, children } = this.#top;
      this.#open.pop();
      const node = groupNode(children, style);
      if (children.length > 0) this.#add(ramp ? paintRamp(node, ramp, this.locale) : node);
    }
  }

  #flush(): void {
    this.#pending.split(VALUE).forEach((piece, index) => {
      if (piece !== '') this.#add(index % 2 === 0 ? literalNode(piece) : this.values[Number(piece)]);
    });
    this.#pending = '';
  }

  #add(node: TextNode): void {
    const { children, legacy } = this.#top;
    children.push({ ...node, style: { ...legacy, ...node.style } });
  }
}

function matchAt(pattern: RegExp, source: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(source);
}

function unquote(argument: string): string {
  const quote = argument[0];
  if (quote !== "'" && quote !== '"') return argument;
  return argument.slice(1, -1).replace(/\\(.)/gs, (escape, next) => (next === quote || next === '\\' ? next : escape));
}
