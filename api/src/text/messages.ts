import type { Text, TextLike } from './text.js';

/** What fills a placeholder. It is shown as it is, and never read as markup, a pattern or colour codes. */
export type MessageValue = TextLike | number | bigint | boolean | Date;

/** Values by name, or in order for `{0}` patterns. A number named `count`, or the first in order, picks the plural. */
export type MessageValues = Readonly<Record<string, MessageValue>> | readonly MessageValue[];

/** How patterns mark their placeholders. `{0}` is Java's MessageFormat, in which an apostrophe is written twice. */
export type PatternStyle = '{name}' | '{{name}}' | '{0}';

/**
 * The plugin's translations, read from the `lang/*.properties` of its bundle. A file is named by its locale (`de_de`,
 * `de`, `messages_de_DE`), and one without a locale is the fallback.
 */
export abstract class Messages {
  /** The style of the plugin's patterns. It is `{name}` until set, but an array of values always means `{0}`. */
  abstract patternStyle: PatternStyle;

  /**
   * Text that each recipient sees in their own language. A key that no language has shows as itself, with a warning.
   *
   * @example
   * // apples_one = <green>One apple for {player}
   * // apples_other = <green>{count} apples for {player}
   * player.sendMessage(messages.t('apples', { count: 3, player: player.name }));
   */
  abstract t(key: string, values?: MessageValues): Text;

  /** Whether any language has this key, or plural forms of it. */
  abstract has(key: string): boolean;

  /** Adds patterns for a locale from code, for a plugin that is a single file. An operator's overrides still win. */
  abstract add(locale: string, patterns: Readonly<Record<string, string>>): void;
}
