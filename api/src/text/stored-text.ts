import type { ItemStack } from '../items/item-stack.js';
import type { StoredItem } from '../items/stored-item.js';
import { safeClick } from './click-action.js';
import type { ClickAction } from './click-action.js';
import { parseColor } from './text-color.js';
import { identifier } from './text-node.js';
import type { ContentOf, HoverOf, ResolvedText, StyleOf, TextNode } from './text-node.js';

const VERSION = 1;
const FLAGS = ['bold', 'italic', 'underlined', 'strikethrough', 'obfuscated'] as const;
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** A text as JSON, from {@link Text.toJSON}. Only `text.fromJSON` should read it. */
export interface StoredText {
  /** The version of the form. */
  readonly version: number;
  readonly [key: string]: unknown;
}

type Fields = Readonly<Record<string, unknown>>;

let restoreHoveredItem: (stored: StoredItem) => ItemStack;

/** Items hold text and text holds items. The items import this side, and hand it their reader as they load. */
export function restoreHoveredItemsWith(restore: typeof restoreHoveredItem): void {
  restoreHoveredItem = restore;
}

export function storeText(resolved: ResolvedText): StoredText {
  // The round trip turns hovered stacks into their own stored form.
  return { version: VERSION, ...(JSON.parse(JSON.stringify(resolved)) as Fields) };
}

export function restoreText(stored: StoredText): TextNode {
  if (stored?.version > VERSION) throw new RangeError('This text was stored by a newer version of Froglight.');
  if (stored?.version !== VERSION) throw damaged('version');
  return nodeFrom(stored);
}

function damaged(key: string): TypeError {
  return new TypeError(`This is not a text from toJSON(): its "${key}" is missing or wrong.`);
}

function required<T>(key: string, value: T | undefined): T {
  if (value === undefined) throw damaged(key);
  return value;
}

function stringAt(fields: Fields, key: string): string {
  const value = fields?.[key];
  return required(key, typeof value === 'string' ? value : undefined);
}

function nodesAt(fields: Fields, key: string): TextNode[] {
  const list = fields[key] ?? [];
  if (!Array.isArray(list)) throw damaged(key);
  return list.map(nodeFrom);
}

function nodeFrom(value: unknown): TextNode {
  const fields = value as Fields;
  return { content: contentFrom(fields), style: styleFrom(fields), children: nodesAt(fields, 'extra') };
}

function contentFrom(fields: Fields): ContentOf<TextNode> {
  if (fields?.keybind !== undefined) return { keybind: stringAt(fields, 'keybind') };
  if (fields?.translate === undefined) return { text: stringAt(fields, 'text') };
  const fallback = fields.fallback === undefined ? undefined : stringAt(fields, 'fallback');
  return { translate: stringAt(fields, 'translate'), fallback, with: nodesAt(fields, 'with') };
}

function styleFrom(fields: Fields): StyleOf<TextNode> {
  const has = (key: string): boolean => fields[key] !== undefined;
  return {
    ...Object.fromEntries(FLAGS.filter(has).map((flag) => [flag, Boolean(fields[flag])])),
    ...(has('color') && { color: required('color', parseColor(stringAt(fields, 'color'))) }),
    ...(has('shadowColor') && { shadowColor: Number(fields.shadowColor) | 0 }),
    ...(has('font') && { font: required('font', identifier(stringAt(fields, 'font'))) }),
    ...(has('insertion') && { insertion: stringAt(fields, 'insertion') }),
    ...(has('click') && { click: required('click', safeClick({ ...(fields.click as ClickAction) })) }),
    ...(has('hover') && { hover: hoverFrom(fields.hover as Fields) }),
  };
}

function hoverFrom(fields: Fields): HoverOf<TextNode> {
  const action = stringAt(fields, 'action');
  if (action === 'show_text') return { action, text: nodeFrom(fields.text) };
  if (action === 'show_item') return { action, item: restoreHoveredItem(fields.item as StoredItem) };
  if (action !== 'show_entity') throw damaged('action');
  const type = required('type', identifier(stringAt(fields, 'type')));
  const uuid = required('uuid', UUID.exec(stringAt(fields, 'uuid'))?.[0]);
  return { action, type, uuid, ...(fields.name !== undefined && { name: nodeFrom(fields.name) }) };
}
