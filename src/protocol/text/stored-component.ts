import { nbt } from '@froglight/api';
import type { NbtCompound, NbtValue } from '@froglight/api';

const STRINGS = ['text', 'translate', 'fallback', 'keybind', 'color', 'font'];
const FLAGS = ['bold', 'italic', 'underlined', 'strikethrough', 'obfuscated'];
/** Sprites and heads in a line of text. */
const PICTURE = ['object', 'atlas', 'sprite', 'player', 'hat'];
const PICTURES_SINCE = 773;
const MAX_DEPTH = 32;

/**
 * What can be seen of a text component that was stored with a block, as data that serves for both NBT and JSON. Click
 * and hover events are left out: only the server acts on them, and their commands are nobody else's business.
 */
export function visibleComponent(stored: NbtValue | undefined, protocol: number, depth = 0): NbtCompound {
  if (stored === undefined || depth > MAX_DEPTH) return { text: '' };
  const parts = (list: NbtValue | undefined): NbtCompound[] | undefined => {
    const converted = nbt.asList(list)?.map((part) => visibleComponent(part, protocol, depth + 1));
    return converted?.length ? converted : undefined;
  };
  if (nbt.asList(stored)) {
    const [first = { text: '' }, ...rest] = parts(stored) ?? [];
    return rest.length > 0 ? { ...first, extra: [...(nbt.asList(first.extra) ?? []), ...rest] } : first;
  }
  const source = nbt.asCompound(stored);
  if (!source) return { text: nbt.asString(stored) ?? String(nbt.asNumber(stored) ?? '') };
  if (source[''] !== undefined) return visibleComponent(source[''], protocol, depth + 1);

  const component: Record<string, NbtValue | undefined> = { with: parts(source.with), extra: parts(source.extra) };
  for (const key of STRINGS) component[key] = nbt.asString(source[key]);
  for (const key of FLAGS) if (source[key] !== undefined) component[key] = nbt.asNumber(source[key]) !== 0;
  component.shadow_color = nbt.asNumber(source.shadow_color);
  const isPicture = protocol >= PICTURES_SINCE && (source.sprite ?? source.player) !== undefined;
  if (isPicture) for (const key of PICTURE) component[key] = source[key];
  else if ((component.translate ?? component.keybind) === undefined) component.text ??= '';
  return component;
}
