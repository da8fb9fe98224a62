import type { ItemStack } from '../items/item-stack.js';
import { safeClick } from './click-action.js';
import type { ClickAction } from './click-action.js';
import { resolveNode } from './resolve-node.js';
import { restoreText, storeText } from './stored-text.js';
import type { StoredText } from './stored-text.js';
import { parseColor, rgbOf } from './text-color.js';
import type { TextColor } from './text-color.js';
import { groupNode, identifier, literalNode } from './text-node.js';
import type { HoverOf, StyleOf, TextNode } from './text-node.js';
import { plainOf } from './text-runs.js';

/** Rich text, or a string, which is always shown as it is. */
export type TextLike = string | Text;

/** An entity as a tooltip describes it. */
export interface HoverEntity {
  /** Its entity type. */
  readonly type: string;
  /** Its UUID, with dashes. */
  readonly uuid: string;
  /** The first line of the tooltip. */
  readonly name?: TextLike;
}

/** What {@link text.translatable} takes. */
export interface TranslatableOptions {
  /** What fills the `%s` of the translation. */
  readonly values?: readonly (TextLike | number)[];
  /** The pattern for the console, and for clients that lack the key. */
  readonly fallback?: string;
}

/** The tree of a text. Anything else is taken as a literal, since plain JavaScript passes numbers too. */
export let nodeOf: (value: unknown) => TextNode;
/** The text of a tree. */
export let textOf: (node: TextNode) => Text;

/**
 * Rich text, made by {@link text}, `markup` or `Messages.t`. It never changes: each method returns a new text. A style
 * applies to every part that does not set its own, parts appended later included.
 */
export class Text {
  readonly #node: TextNode;

  static {
    nodeOf = (value) => (value instanceof Text ? value.#node : literalNode(String(value)));
    textOf = (node) => new Text(node);
  }

  private constructor(node: TextNode) {
    this.#node = node;
  }

  /** Sets the colour, by name or as `#rrggbb`. */
  color(color: TextColor): Text {
    return this.#styled({ color: checkedColor(color) });
  }

  /** Sets the colour of the shadow. An opacity of 0 removes the shadow, and 1 is solid. */
  shadow(color: TextColor, opacity: number = 1): Text {
    if (!(opacity >= 0 && opacity <= 1)) throw new RangeError(`An opacity must be from 0 to 1, not ${opacity}.`);
    return this.#styled({ shadowColor: (Math.round(opacity * 255) << 24) | rgbOf(checkedColor(color)) });
  }

  /** Makes it bold, or with `false` keeps it from inheriting that. */
  bold(on: boolean = true): Text {
    return this.#styled({ bold: Boolean(on) });
  }

  /** Makes it italic, or with `false` keeps it from inheriting that. */
  italic(on: boolean = true): Text {
    return this.#styled({ italic: Boolean(on) });
  }

  /** Underlines it, or with `false` keeps it from inheriting that. */
  underlined(on: boolean = true): Text {
    return this.#styled({ underlined: Boolean(on) });
  }

  /** Strikes it through, or with `false` keeps it from inheriting that. */
  strikethrough(on: boolean = true): Text {
    return this.#styled({ strikethrough: Boolean(on) });
  }

  /** Scrambles its letters, or with `false` keeps it from inheriting that. */
  obfuscated(on: boolean = true): Text {
    return this.#styled({ obfuscated: Boolean(on) });
  }

  /** Sets a font of the game or of a resource pack, such as `minecraft:uniform`. */
  font(name: string): Text {
    return this.#styled({ font: checkedIdentifier(name, 'font') });
  }

  /** Sets what a shift-click types into the chat box. */
  insertion(value: string): Text {
    return this.#styled({ insertion: String(value) });
  }

  /** Sets what a click does: runs or suggests a command (with its slash), opens an http(s) address, or copies. */
  click(action: 'run_command' | 'suggest_command' | 'open_url' | 'copy_to_clipboard', value: string): Text;
  /** Makes a click turn to a page of the open book. The first is 1. */
  click(action: 'change_page', page: number): Text;
  click(action: ClickAction['action'], value: string | number): Text {
    const click = safeClick({ action, value } as ClickAction);
    if (click) return this.#styled({ click });
    if (action === 'open_url') throw new RangeError(`open_url needs an http or https address, not "${value}".`);
    if (action === 'change_page') throw new RangeError(`change_page needs a whole number from 1, not ${value}.`);
    throw new RangeError(`"${action}" is not a click action.`);
  }

  /** Sets the tooltip: text, an item's, or an entity's. */
  hover(tooltip: TextLike | ItemStack | HoverEntity): Text {
    return this.#styled({ hover: hoverOf(tooltip) });
  }

  /** Adds parts at the end. They inherit this text's style. */
  append(...parts: readonly (TextLike | number)[]): Text {
    return new Text({ ...this.#node, children: [...this.#node.children, ...parts.map(nodeOf)] });
  }

  /** Its characters without any style, in a locale such as `player.locale`, or else in the server's language. */
  toString(locale?: string): string {
    return plainOf(resolveNode(this.#node, locale));
  }

  /** Its form for storage, which `text.fromJSON` reads. Parts from `Messages.t` are fixed in the server's language. */
  toJSON(): StoredText {
    return storeText(resolveNode(this.#node, undefined));
  }

  #styled(style: StyleOf<TextNode>): Text {
    return new Text({ ...this.#node, style: { ...this.#node.style, ...style } });
  }
}

/**
 * Makes rich text of its parts. Strings are shown as they are, and each part keeps its style to itself.
 *
 * @example
 * text('Welcome, ', text(player.name).bold(), '!').color('#ffaa00');
 */
export function text(...parts: readonly (TextLike | number)[]): Text {
  return textOf(parts.length === 1 && !(parts[0] instanceof Text) ? nodeOf(parts[0]) : groupNode(parts.map(nodeOf)));
}

/** The other ways to make a {@link Text}. */
export namespace text {
  /** A text that the client translates itself, such as `block.minecraft.stone`. */
  export function translatable(key: string, { values = [], fallback }: TranslatableOptions = {}): Text {
    return textOf({ content: { translate: String(key), fallback, with: values.map(nodeOf) }, style: {}, children: [] });
  }

  /** The key that the reader has bound to a control, such as `key.jump`. */
  export function keybind(control: string): Text {
    return textOf({ content: { keybind: String(control) }, style: {}, children: [] });
  }

  /** The parts with a separator between them, by default a comma and a space. */
  export function join(parts: Iterable<TextLike | number>, separator: TextLike = ', '): Text {
    return text(...[...parts].flatMap((part, index) => (index === 0 ? [part] : [separator, part])));
  }

  /** The text that {@link Text.toJSON} stored. Anything else throws. */
  export function fromJSON(stored: StoredText): Text {
    return textOf(restoreText(stored));
  }
}

function checkedColor(name: string): TextColor {
  const color = parseColor(String(name));
  if (!color) throw new RangeError(`"${name}" is not a colour. Use a name such as "gold", or "#rrggbb".`);
  return color;
}

function checkedIdentifier(name: string, kind: string): string {
  const id = identifier(String(name));
  if (!id) throw new RangeError(`"${name}" is not a valid ${kind} name. Use lower case, as in "namespace:name".`);
  return id;
}

function hoverOf(tooltip: TextLike | ItemStack | HoverEntity): HoverOf<TextNode> {
  if (tooltip instanceof Text || typeof tooltip !== 'object') return { action: 'show_text', text: nodeOf(tooltip) };
  if ('maxCount' in tooltip) return { action: 'show_item', item: tooltip };
  const { type, uuid, name } = tooltip;
  if (!/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(uuid)) throw new RangeError(`"${uuid}" is not a UUID.`);
  const entity = { action: 'show_entity', type: checkedIdentifier(type, 'entity type'), uuid } as const;
  return name === undefined ? entity : { ...entity, name: nodeOf(name) };
}
