import { parseMarkup } from './markup-parser.js';
import type { MessageValue } from './messages.js';
import { nodeOf, textOf } from './text.js';
import type { Text } from './text.js';

/**
 * Parses MiniMessage-style tags and `&` colour codes. What is not a tag stays text, and `\<` and `\&` are the
 * characters themselves. Never build `source` from what a player typed: pass that in `values`, which fill the `{name}`
 * placeholders and are shown as they are.
 *
 * @example
 * markup('<gold>{player}</gold> says <i>{message}', { player: player.name, message });
 */
export function markup(source: string, values: Readonly<Record<string, MessageValue>> = {}): Text {
  return markupOf(fillPlaceholders(String(source), /\{([\w.-]+)\}/, values));
}

/** Markup, or a value to show there as it is. */
export type PatternPiece = string | { readonly value: MessageValue };

/** Cuts a pattern at its placeholders, whose name is the one group of `placeholder`. One without a value stays text. */
export function fillPlaceholders(
  pattern: string,
  placeholder: RegExp,
  values: Readonly<Record<string, MessageValue>>,
): PatternPiece[] {
  const pieces: PatternPiece[] = [];
  let end = 0;
  for (const { 0: written, 1: name, index } of pattern.matchAll(new RegExp(placeholder, 'g'))) {
    if (!Object.hasOwn(values, name)) continue;
    pieces.push(pattern.slice(end, index), { value: values[name] });
    end = index + written.length;
  }
  return [...pieces, pattern.slice(end)];
}

/** Parses the pieces as one source, so that a tag may span a value or take it as an argument. */
export function markupOf(pieces: readonly PatternPiece[]): Text {
  return textOf(parseMarkup(pieces.map((piece) => (typeof piece === 'string' ? piece : nodeOf(piece.value)))));
}
