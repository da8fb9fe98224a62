import { NAMED_COLORS, rgbOf } from './text-color.js';
import type { NamedColor, TextColor } from './text-color.js';
import type { ResolvedText, StyleOf, TextNode } from './text-node.js';
import { textRuns } from './text-runs.js';

const COLORS = Object.keys(NAMED_COLORS) as NamedColor[];
const DECORATIONS = { k: 'obfuscated', l: 'bold', m: 'strikethrough', n: 'underlined', o: 'italic' } as const;

/** One code. After `&` only lower case counts, so that "R&D" stays as it is. */
export const LEGACY_CODE = /[&§]#[0-9a-fA-F]{6}|[&§][xX](?:[&§][0-9a-fA-F]){6}|&[0-9a-fk-or]|§[0-9a-fk-orA-FK-OR]/y;

/** The style after a code. As in the game, a colour ends the decorations before it. */
export function applyLegacyCode(style: StyleOf<TextNode>, code: string): StyleOf<TextNode> {
  const name = code.replace(/[&§#xX]/g, '').toLowerCase();
  if (name.length === 6) return { color: `#${name}` };
  if (name === 'r') return {};
  if (name in DECORATIONS) return { ...style, [DECORATIONS[name as keyof typeof DECORATIONS]]: true };
  return { color: COLORS[Number.parseInt(name, 16)] };
}

/** The tree with section-sign codes, for the protocols that know nothing else. RGB becomes the nearest named colour. */
export function legacyOf(part: ResolvedText): string {
  let result = '';
  let current = '§r';
  for (const { text, style } of textRuns(part)) {
    let codes = style.color ? `§${COLORS.indexOf(nearestNamedColor(style.color)).toString(16)}` : '§r';
    for (const [code, decoration] of Object.entries(DECORATIONS)) if (style[decoration]) codes += `§${code}`;
    result += codes === current ? text : codes + text;
    current = codes;
  }
  return result;
}

/** The named colour that looks most like this one. */
export function nearestNamedColor(color: TextColor): NamedColor {
  const rgb = rgbOf(color);
  const distance = (name: NamedColor): number =>
    Math.hypot(...[16, 8, 0].map((shift) => ((rgb >> shift) & 0xff) - ((NAMED_COLORS[name] >> shift) & 0xff)));
  return COLORS.reduce((best, name) => (distance(name) < distance(best) ? name : best));
}
