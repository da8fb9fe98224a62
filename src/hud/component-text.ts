import { markup, nbt, text } from '@froglight/api';
import type { Text, TextColor } from '@froglight/api';

const FLAGS = ['bold', 'italic', 'underlined', 'strikethrough', 'obfuscated'] as const;
const MAX_DEPTH = 16;

type Fields = Readonly<Record<string, unknown>>;

/**
 * The text that a command was given: one of the game's components, as JSON or SNBT, or else markup. `undefined` for
 * what begins like a component and is none.
 */
export function parseTextArgument(input: string): Text | undefined {
  if (!/^["'[{]/.test(input)) return markup(input);
  try {
    return textOf(parsed(input), 0);
  } catch {
    return undefined;
  }
}

function parsed(input: string): unknown {
  try {
    return JSON.parse(input);
  } catch {
    return nbt.parse(input);
  }
}

function textOf(component: unknown, depth: number): Text {
  if (depth > MAX_DEPTH) throw new RangeError('The component is nested too deeply.');
  if (typeof component === 'string' || typeof component === 'number') return text(component);
  const listOf = (list: unknown = []): Text[] => (list as unknown[]).map((part) => textOf(part, depth + 1));
  if (Array.isArray(component)) {
    // As in the game, the others take on the style of the first.
    const [first, ...others] = listOf(component);
    return first.append(...others);
  }
  const fields = component as Fields;
  return styled(contentOf(fields, listOf(fields.with)), fields).append(...listOf(fields.extra));
}

function contentOf(fields: Fields, values: readonly Text[]): Text {
  if (typeof fields.text === 'string') return text(fields.text);
  if (typeof fields.keybind === 'string') return text.keybind(fields.keybind);
  if (typeof fields.translate !== 'string') throw new TypeError('A component needs text, translate or keybind.');
  const fallback = typeof fields.fallback === 'string' ? fields.fallback : undefined;
  return text.translatable(fields.translate, { values, fallback });
}

function styled(content: Text, fields: Fields): Text {
  let result = content;
  if (fields.color !== undefined) result = result.color(fields.color as TextColor);
  if (fields.font !== undefined) result = result.font(fields.font as string);
  for (const flag of FLAGS) {
    const value = fields[flag] as boolean | undefined;
    if (value !== undefined) result = result[flag](value === true || Boolean(nbt.asNumber(value)));
  }
  return result;
}
