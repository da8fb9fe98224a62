import { ansiOf } from './ansi.js';
import { legacyOf } from './legacy-codes.js';
import { hasLocalizedPart, resolveNode } from './resolve-node.js';
import { nodeOf, Text, textOf } from './text.js';
import type { TextLike } from './text.js';
import type { ResolvedText } from './text-node.js';
import { plainOf } from './text-runs.js';

export function toText(like: TextLike): Text {
  return like instanceof Text ? like : textOf(nodeOf(like));
}

/** A text that is made anew for each reader's locale. `undefined` asks for the server's default language. */
export function localizedText(localize: (locale: string | undefined) => TextLike): Text {
  return textOf({ content: { localize: (locale) => nodeOf(localize(locale)) }, style: {}, children: [] });
}

/** Whether readers of different languages may see different things. If not, one encoding serves them all. */
export function isLocalized(text: TextLike): boolean {
  return hasLocalizedPart(nodeOf(text));
}

/** The text as plain data for one reader. Without a locale it is in the server's default language. */
export function resolveText(text: TextLike, locale?: string): ResolvedText {
  return resolveNode(nodeOf(text), locale);
}

/** The text without style, for log files. */
export function plainText(text: TextLike, locale?: string): string {
  return plainOf(resolveText(text, locale));
}

/** The text for a terminal. The only escape sequences in it are ours. */
export function ansiText(text: TextLike, locale?: string): string {
  return ansiOf(resolveText(text, locale));
}

/** The text with section-sign codes, for the legacy ping, query and LAN announcements. */
export function legacyText(text: TextLike, locale?: string): string {
  return legacyOf(resolveText(text, locale));
}
