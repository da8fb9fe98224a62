import { safeClick } from './click-action.js';
import type { ClickAction } from './click-action.js';
import { parseColor, rgbOf } from './text-color.js';
import type { TextColor } from './text-color.js';
import { identifier, literalNode } from './text-node.js';
import type { StyleOf, TextNode } from './text-node.js';
import { gradient, rainbow } from './color-ramps.js';
import type { ColorRamp } from './color-ramps.js';

/** What a tag does: it styles or paints what follows, stands for a part, or ends every open tag. */
export type TagEffect =
  { readonly style: StyleOf<TextNode> } | { readonly ramp: ColorRamp } | { readonly insert: TextNode } | 'reset';

/** Reads a tag's argument, which may hold values. */
export interface ArgumentReader {
  plain(argument: string): string;
  rich(argument: string): TextNode;
}

const DECORATIONS = ['bold', 'italic', 'underlined', 'strikethrough', 'obfuscated'];
const CLICKS = ['open_url', 'run_command', 'suggest_command', 'copy_to_clipboard', 'change_page'];
const ALIASES = new Map(
  Object.entries({
    b: 'bold',
    i: 'italic',
    em: 'italic',
    u: 'underlined',
    st: 'strikethrough',
    obf: 'obfuscated',
    c: 'color',
    colour: 'color',
    br: 'newline',
    tr: 'lang',
    translate: 'lang',
    tr_or: 'lang_or',
    translate_or: 'lang_or',
  }),
);

/** The one name of a tag that has several, so that `<b>` is closed by `</bold>`. */
export function canonicalTag(name: string): string {
  const bare = name.toLowerCase().replace(/^!/, '');
  return ALIASES.get(bare) ?? parseColor(bare) ?? bare;
}

/** The effect of a tag, or `undefined` if it is none of ours and so is ordinary text, as in "/tp <player>". */
export function tagEffect(written: string, args: readonly string[], read: ArgumentReader): TagEffect | undefined {
  const name = canonicalTag(written);
  const negated = written.startsWith('!');
  if (DECORATIONS.includes(name)) return { style: { [name]: !negated && args[0] !== 'false' } };
  if (negated) return name === 'shadow' ? { style: { shadowColor: 0 } } : undefined;
  if (args.length > 0) return effectWithArguments(name, args, read);
  if (name === 'reset') return 'reset';
  if (name === 'newline') return { insert: literalNode('\n') };
  if (name === 'rainbow') return { ramp: rainbow(false, 0) };
  if (name === 'gradient') return { ramp: gradient(['white', 'black'], 0) };
  return colorEffect(name);
}

function effectWithArguments(name: string, args: readonly string[], read: ArgumentReader): TagEffect | undefined {
  const first = read.plain(args[0]);
  // Commands, addresses and namespaced names hold colons, and people leave out the quotes.
  const from = (index: number): string => args.slice(index).join(':');
  switch (name) {
    case 'color':
      return colorEffect(first);
    case 'shadow':
      return shadowEffect(first, Number(args[1] ?? 0.25));
    case 'font': {
      const font = identifier(read.plain(from(0)));
      return font ? { style: { font } } : undefined;
    }
    case 'insert':
      return { style: { insertion: read.plain(from(0)) } };
    case 'click':
      return args.length > 1 ? clickEffect(args[0].toLowerCase(), read.plain(from(1))) : undefined;
    case 'hover':
      if (args[0].toLowerCase() !== 'show_text' || args.length < 2) return undefined;
      return { style: { hover: { action: 'show_text', text: read.rich(from(1)) } } };
    case 'key':
      return inserting({ keybind: first });
    case 'lang':
      return inserting({ translate: first, with: args.slice(1).map(read.rich) });
    case 'lang_or':
      return inserting({ translate: first, fallback: read.plain(args[1] ?? ''), with: args.slice(2).map(read.rich) });
    case 'gradient':
      return gradientEffect(args.map(read.plain));
    case 'rainbow':
      return /^!?\d*$/.test(first)
        ? { ramp: rainbow(first[0] === '!', Number(first.replace('!', '')) / 10) }
        : undefined;
    default:
      return undefined;
  }
}

function inserting(content: TextNode['content']): TagEffect {
  return { insert: { content, style: {}, children: [] } };
}

function colorEffect(name: string): TagEffect | undefined {
  const color = parseColor(name);
  return color && { style: { color } };
}

function shadowEffect(name: string, opacity: number): TagEffect | undefined {
  const [, rgb = name, alpha] = /^(#[0-9a-f]{6})([0-9a-f]{2})$/i.exec(name) ?? [];
  const color = parseColor(rgb);
  if (!color || !(opacity >= 0 && opacity <= 1)) return undefined;
  const level = alpha === undefined ? Math.round(opacity * 255) : Number.parseInt(alpha, 16);
  return { style: { shadowColor: (level << 24) | rgbOf(color) } };
}

function clickEffect(action: string, value: string): TagEffect | undefined {
  if (!CLICKS.includes(action)) return undefined;
  const click = safeClick({ action, value: action === 'change_page' ? Number(value) : value } as ClickAction);
  // The address may come from a player, so a bad one costs the click and not the message.
  return { style: click ? { click } : {} };
}

function gradientEffect(args: readonly string[]): TagEffect | undefined {
  const hasPhase = /^-?[\d.]+$/.test(args[args.length - 1]);
  const phase = hasPhase ? Number(args[args.length - 1]) : 0;
  const colors = (hasPhase ? args.slice(0, -1) : args).map(parseColor);
  if (colors.length < 2 || colors.includes(undefined) || !(Math.abs(phase) <= 1)) return undefined;
  return { ramp: gradient(colors as TextColor[], phase) };
}
