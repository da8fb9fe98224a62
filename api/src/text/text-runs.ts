import type { ResolvedText, StyleOf } from './text-node.js';

/** A stretch of characters with the whole style that applies to it. */
export interface TextRun {
  readonly text: string;
  readonly style: StyleOf<ResolvedText>;
}

/** Flattens a tree for readers that are not the game. A translatable part shows its fallback, or else its key. */
export function textRuns(part: ResolvedText, inherited: StyleOf<ResolvedText> = {}): TextRun[] {
  const style = { ...inherited, ...part };
  const pieces = [...contentOf(part), ...(part.extra ?? [])].filter((piece) => piece !== '');
  return pieces.flatMap((piece) => (typeof piece === 'string' ? { text: piece, style } : textRuns(piece, style)));
}

/** The characters of a tree, without its style. */
export function plainOf(part: ResolvedText): string {
  return textRuns(part)
    .map((run) => run.text)
    .join('');
}

function contentOf(part: ResolvedText): (string | ResolvedText)[] {
  if ('text' in part) return [part.text];
  if ('keybind' in part) return [part.keybind];
  const values = part.with ?? [];
  if (part.fallback === undefined) return [part.translate, ...values.flatMap((value) => [' ', value])];
  let next = 0;
  return part.fallback.split(/(%(?:\d+\$)?s|%%)/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    if (piece === '%%') return '%';
    return values[piece === '%s' ? next++ : Number.parseInt(piece.slice(1)) - 1] ?? piece;
  });
}
