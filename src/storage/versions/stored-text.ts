// Text inside NBT: a JSON string until 1.21.4, and NBT with other names for its events since.
import { nbt } from '@froglight/api';
import type { NbtCompound, NbtValue } from '@froglight/api';
import { convert, defined, each, edit, move } from './nbt-edits.js';
import type { Draft } from './nbt-edits.js';

const DEEPEST = 64;
const FLAGS = new Set(['bold', 'italic', 'underlined', 'strikethrough', 'obfuscated', 'interpret']);
const CLICK_KEYS = new Map([
  ['open_url', 'url'],
  ['run_command', 'command'],
  ['suggest_command', 'command'],
  ['change_page', 'page'],
  ['copy_to_clipboard', 'value'],
]);

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

export function isJsonText(value: NbtValue): boolean {
  return typeof value === 'string' && /^["{[]/.test(value) && parsed(value) !== undefined;
}

/** A string that is not JSON stands for itself. */
export function textFromJson(value: NbtValue): NbtValue {
  if (value === 'null') return '';
  return isJsonText(value) ? newerText(tagOf(parsed(value as string), 0)) : value;
}

export function textToJson(value: NbtValue): string {
  return JSON.stringify(jsonOf(olderText(typeof value === 'string' ? { text: value } : value)));
}

function tagOf(json: unknown, depth: number): NbtValue {
  if (json === null || depth > DEEPEST) return '';
  if (typeof json === 'boolean') return nbt.byte(Number(json));
  if (typeof json !== 'object') return json as string | number;
  if (Array.isArray(json)) return json.map((element) => tagOf(element, depth + 1));
  const entries = Object.entries(json).filter(([, value]) => value !== null);
  return Object.fromEntries(entries.map(([key, value]) => [key, tagOf(value, depth + 1)]));
}

function jsonOf(value: NbtValue, key = ''): unknown {
  const number = nbt.asNumber(value);
  if (number !== undefined) return FLAGS.has(key) ? number !== 0 : number;
  if (typeof value === 'string') return value;
  const compound = nbt.asCompound(value);
  if (!compound) return Array.from(value as Iterable<NbtValue>, (element) => jsonOf(element));
  return Object.fromEntries(Object.entries(defined(compound)).map(([name, entry]) => [name, jsonOf(entry!, name)]));
}

/** Older versions were lenient where today's client drops the whole text, so what it would reject is mended. */
function newerText(text: NbtValue): NbtValue {
  if (Array.isArray(text)) return text.length > 0 ? text.map(newerText) : '';
  const number = nbt.asNumber(text);
  if (number !== undefined) return String(number);
  if (typeof text === 'string') return text;
  const part: Draft = { ...(text as NbtCompound) };
  convert(part, 'text', (content) => String(nbt.asNumber(content) ?? content));
  convert(part, 'color', (color) => (color === 'reset' || color === 'none' ? undefined : color));
  for (const flag of FLAGS)
    convert(part, flag, (on) => (typeof on === 'string' ? nbt.byte(Number(on === 'true')) : on));
  convert(part, 'extra', (extra) => (nbt.asList(extra)?.length ? each(newerText)(extra) : undefined));
  convert(part, 'with', each(newerText));
  move(part, 'clickEvent', 'click_event', newerClick);
  move(part, 'hoverEvent', 'hover_event', newerHover);
  return Object.keys(part).length === 1 && typeof part.text === 'string' ? part.text : part;
}

function newerClick(event: NbtValue): NbtValue | undefined {
  const { action, value } = nbt.asCompound(event) ?? {};
  const key = CLICK_KEYS.get(String(action));
  if (!key || value === undefined) return undefined;
  if (key === 'page') return { action, page: Math.max(1, Number(value) | 0) };
  if (key === 'url' && !(/^https?:\/\/\S+$/i.test(String(value)) && URL.canParse(String(value)))) return undefined;
  return { action, [key]: key === 'command' ? String(value).replace(/[§\p{Cc}]/gu, '') : String(value) };
}

function newerHover(event: NbtValue): NbtValue | undefined {
  const { action, contents, value } = nbt.asCompound(event) ?? {};
  if (action === 'show_text') return { action, value: newerText(contents ?? value ?? '') };
  const { id, type, count, name } = nbt.asCompound(contents) ?? { id: contents };
  if (id === undefined) return undefined;
  if (action === 'show_item') return defined({ action, id, count });
  return action === 'show_entity' ? defined({ action, id: type, uuid: id, name: name && newerText(name) }) : undefined;
}

function olderText(text: NbtValue): NbtValue {
  if (Array.isArray(text)) return text.map(olderText);
  return edit((part) => {
    convert(part, 'extra', olderText);
    convert(part, 'with', olderText);
    move(part, 'click_event', 'clickEvent', olderClick);
    move(part, 'hover_event', 'hoverEvent', olderHover);
  })(text)!;
}

function olderClick(event: NbtValue): NbtValue | undefined {
  const click = nbt.asCompound(event) ?? {};
  const key = CLICK_KEYS.get(String(click.action));
  return key && { action: click.action, value: String(click[key]) };
}

function olderHover(event: NbtValue): NbtValue {
  const { action, value = '', id, count, uuid, name } = nbt.asCompound(event) ?? {};
  // Before 1.16 only `value` is read.
  if (action === 'show_text') return { action, value: olderText(value) };
  return { action, contents: action === 'show_item' ? { id, count } : { type: id, id: uuid, name } };
}
