// The names and lore of items as the game stores them. A tooltip takes no clicks, so events are left out.
import { nbt } from '../nbt/nbt.js';
import type { NbtCompound, NbtValue } from '../nbt/nbt-value.js';
import { resolveText } from '../text/rendering.js';
import { text } from '../text/text.js';
import type { Text } from '../text/text.js';
import type { ResolvedText } from '../text/text-node.js';

const STRINGS = ['text', 'translate', 'fallback', 'keybind', 'color', 'font', 'insertion'];
const FLAGS = ['bold', 'italic', 'underlined', 'strikethrough', 'obfuscated'];

type Part = Record<string, unknown>;

function componentOf({ click: _click, hover: _hover, shadowColor, extra, ...plain }: ResolvedText): NbtCompound {
  const values = 'with' in plain ? plain.with?.map(componentOf) : undefined;
  return { ...(plain as NbtCompound), with: values, shadow_color: shadowColor, extra: extra?.map(componentOf) };
}

/** The text inside a part that undoes the game's own style for a name or a line of lore. */
export function uprightComponent(content: Text, color?: 'gray'): NbtCompound {
  return { text: '', italic: false, color, extra: [componentOf(resolveText(content))] };
}

function partOf(stored: NbtValue): Part {
  const list = nbt.asList(stored);
  if (list) {
    const [first, ...rest] = list.map(partOf);
    return { ...first, extra: [...((first.extra as Part[] | undefined) ?? []), ...rest] };
  }
  const source = nbt.asCompound(stored);
  if (!source) return { text: nbt.asString(stored) ?? String(nbt.asNumber(stored)) };
  if (source[''] !== undefined) return partOf(source['']);
  const part: Part = {
    with: nbt.asList(source.with)?.map(partOf),
    extra: nbt.asList(source.extra)?.map(partOf),
    shadowColor: nbt.asNumber(source.shadow_color),
  };
  for (const key of STRINGS) part[key] = nbt.asString(source[key]);
  for (const key of FLAGS) if (source[key] !== undefined) part[key] = nbt.asNumber(source[key]) !== 0;
  return part;
}

const textOfPart = (part: Part): Text => text.fromJSON({ ...part, version: 1 });

/** Throws for a component that `Text` cannot hold, such as a score. */
export function textOfComponent(stored: NbtValue): Text {
  return textOfPart(partOf(stored));
}

/** Undoes {@link uprightComponent}. Any other component gets the style that the game would have given it. */
export function tooltipText(stored: NbtValue, color?: 'gray'): Text {
  const part = partOf(stored);
  const { text: content, italic, color: ownColor, extra, ...rest } = part;
  const isPlain = content === '' && Object.values(rest).every((value) => value === undefined);
  const inner = extra as Part[] | undefined;
  if (isPlain && italic === false && ownColor === color && inner?.length === 1) return textOfPart(inner[0]);
  return textOfPart({ ...part, italic: italic ?? true, color: ownColor ?? (color && 'dark_purple') });
}
