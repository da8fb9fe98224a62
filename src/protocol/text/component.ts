import type { ItemStack, NbtCompound, NbtValue } from '@froglight/api';
import type { ClickAction, HoverOf, ResolvedText } from '@froglight/api/host';

/** The client that a text is written for. */
export interface TextReader {
  readonly protocol: number;
  /** What it calls items and entities. Without this, hover text that names one is left out. */
  readonly names?: {
    itemName(item: ItemStack): string;
    itemComponents(item: ItemStack): NbtCompound | undefined;
    entityName(type: string): string | undefined;
  };
}

/** The protocol in which events got snake case keys and typed fields. */
const NEW_EVENTS = 770;

/** Characters that always fit an NBT string, which has at most 65,535 bytes. */
const LONGEST_PIECE = 21_000;

const CLICK_FIELDS = {
  open_url: 'url',
  run_command: 'command',
  suggest_command: 'command',
  change_page: 'page',
  copy_to_clipboard: 'value',
} as const;

function clickEvent({ action, value }: ClickAction, { protocol }: TextReader): NbtCompound {
  if (protocol < NEW_EVENTS) return { clickEvent: { action, value: String(value) } };
  return { click_event: { action, [CLICK_FIELDS[action]]: value } };
}

function hoverContents(hover: HoverOf<ResolvedText>, reader: TextReader): NbtCompound | undefined {
  if (hover.action === 'show_text') return toComponent(hover.text, reader);
  if (!reader.names) return undefined;
  if (hover.action === 'show_item') {
    const { item } = hover;
    const components = reader.names.itemComponents(item);
    return { id: reader.names.itemName(item), count: item.count, ...(components && { components }) };
  }
  const type = reader.names.entityName(hover.type);
  if (!type) return undefined;
  const name = hover.name && toComponent(hover.name, reader);
  return reader.protocol < NEW_EVENTS ? { type, id: hover.uuid, name } : { id: type, uuid: hover.uuid, name };
}

function hoverEvent(hover: HoverOf<ResolvedText>, reader: TextReader): NbtCompound | undefined {
  const { action } = hover;
  const contents = hoverContents(hover, reader);
  if (!contents) return undefined;
  if (reader.protocol < NEW_EVENTS) return { hoverEvent: { action, contents } };
  return { hover_event: action === 'show_text' ? { action, value: contents } : { action, ...contents } };
}

/** A packet that cannot be written is left out, and a client that lacks a boss bar or a team refuses changes to it. */
function inPieces(text: ResolvedText, content: string): ResolvedText {
  const pieces = content.match(new RegExp(`.{1,${LONGEST_PIECE / 2}}`, 'gsu'))!.map((piece) => ({ text: piece }));
  return { ...text, text: '', extra: [...pieces, ...(text.extra ?? [])] };
}

/** The game's text component, as data that serves for both NBT and JSON. Every part is a compound, so no list is mixed. */
export function toComponent(text: ResolvedText, reader: TextReader): NbtCompound {
  if ('text' in text && text.text.length > LONGEST_PIECE) return toComponent(inPieces(text, text.text), reader);
  const { shadowColor, click, hover, extra, ...plain } = text;
  const component = plain as Record<string, NbtValue | undefined>;
  if ('with' in text && text.with) component.with = text.with.map((part) => toComponent(part, reader));
  if (shadowColor !== undefined) component.shadow_color = shadowColor;
  if (click) Object.assign(component, clickEvent(click, reader));
  if (hover) Object.assign(component, hoverEvent(hover, reader));
  if (extra) component.extra = extra.map((part) => toComponent(part, reader));
  return component;
}
