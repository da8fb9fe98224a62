import type { ItemStack } from '../items/item-stack.js';
import type { ClickAction } from './click-action.js';
import type { TextColor } from './text-color.js';

/** What a part of a text shows when the mouse is over it. */
export type HoverOf<Part> =
  | { readonly action: 'show_text'; readonly text: Part }
  | { readonly action: 'show_item'; readonly item: ItemStack }
  | { readonly action: 'show_entity'; readonly type: string; readonly uuid: string; readonly name?: Part };

/** The style of a part, which its children inherit. Every value is one that clients accept. */
export interface StyleOf<Part> {
  readonly color?: TextColor;
  /** `0xaarrggbb`, as a signed 32-bit number. */
  readonly shadowColor?: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underlined?: boolean;
  readonly strikethrough?: boolean;
  readonly obfuscated?: boolean;
  readonly font?: string;
  readonly insertion?: string;
  readonly click?: ClickAction;
  readonly hover?: HoverOf<Part>;
}

/** What a part says. */
export type ContentOf<Part> =
  | { readonly text: string }
  | { readonly translate: string; readonly fallback?: string; readonly with?: readonly Part[] }
  | { readonly keybind: string };

/**
 * Text in one language, as plain data. Its keys are the game's own, but for `shadowColor`, `click` and `hover`. A key
 * is absent rather than `undefined`, `extra` and `with` are never empty, and no string holds a section sign.
 */
export type ResolvedText = (
  | { readonly text: string }
  | { readonly translate: string; readonly fallback?: string; readonly with?: readonly ResolvedText[] }
  | { readonly keybind: string }
) &
  StyleOf<ResolvedText> & { readonly extra?: readonly ResolvedText[] };

/** A part whose content depends on who reads it. `undefined` asks for the server's default language. */
export interface LocalizedContent {
  readonly localize: (locale: string | undefined) => TextNode;
}

/** The immutable tree inside a `Text`. */
export interface TextNode {
  readonly content: ContentOf<TextNode> | LocalizedContent;
  readonly style: StyleOf<TextNode>;
  readonly children: readonly TextNode[];
}

export function literalNode(text: string, style: StyleOf<TextNode> = {}): TextNode {
  return { content: { text }, style, children: [] };
}

export function groupNode(children: readonly TextNode[], style: StyleOf<TextNode> = {}): TextNode {
  return { content: { text: '' }, style, children };
}

/** The namespaced form of a name, or `undefined` if the game would refuse it. */
export function identifier(name: string): string | undefined {
  if (!/^([a-z0-9_.-]+:)?[a-z0-9_./-]+$/.test(name)) return undefined;
  return name.includes(':') ? name : `minecraft:${name}`;
}
