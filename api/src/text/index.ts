export { markup } from './markup.js';
export { Messages } from './messages.js';
export type { MessageValue, MessageValues, PatternStyle } from './messages.js';
export { Text, text } from './text.js';
export type { HoverEntity, TextLike, TranslatableOptions } from './text.js';
export type { HexColor, NamedColor, TextColor } from './text-color.js';
export type { StoredText } from './stored-text.js';
