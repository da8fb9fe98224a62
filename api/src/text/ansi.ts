import { NAMED_COLORS, rgbOf } from './text-color.js';
import type { TextColor } from './text-color.js';
import type { ResolvedText } from './text-node.js';
import { textRuns } from './text-runs.js';
import type { TextRun } from './text-runs.js';

/** The terminal's own sixteen colours, which follow its theme, in the order of {@link NAMED_COLORS}. */
const TERMINAL_COLORS = [30, 34, 32, 36, 31, 35, 33, 37, 90, 94, 92, 96, 91, 95, 93, 97];
const COLOR_NAMES = Object.keys(NAMED_COLORS);

/** The tree for a terminal. Control characters in it, other than line breaks, are spelled out. */
export function ansiOf(part: ResolvedText): string {
  return textRuns(part).map(paint).join('');
}

function paint({ text, style }: TextRun): string {
  const codes = [
    style.color && colorCode(style.color),
    style.bold && '1',
    style.italic && '3',
    style.underlined && '4',
    style.strikethrough && '9',
  ].filter(Boolean);
  const safe = text.replace(/(?!\n)\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
  // Line by line, because the log puts a prefix before each.
  return codes.length === 0 ? safe : safe.replace(/[^\n]+/g, (line) => `\x1b[${codes.join(';')}m${line}\x1b[0m`);
}

function colorCode(color: TextColor): string {
  if (!color.startsWith('#')) return String(TERMINAL_COLORS[COLOR_NAMES.indexOf(color)]);
  const rgb = rgbOf(color);
  return `38;2;${rgb >> 16};${(rgb >> 8) & 0xff};${rgb & 0xff}`;
}
