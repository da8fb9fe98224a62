export type { ClickAction } from './click-action.js';
export { nearestNamedColor } from './legacy-codes.js';
export { fillPlaceholders, markupOf } from './markup.js';
export type { PatternPiece } from './markup.js';
export { ansiText, isLocalized, legacyText, localizedText, plainText, resolveText, toText } from './rendering.js';
export { NAMED_COLORS, parseColor, rgbOf } from './text-color.js';
export type { HoverOf, ResolvedText, StyleOf } from './text-node.js';
export { textRuns } from './text-runs.js';
