import { resolveNode } from './resolve-node.js';
import { rgbOf } from './text-color.js';
import type { TextColor } from './text-color.js';
import { groupNode, literalNode } from './text-node.js';
import type { TextNode } from './text-node.js';
import { plainOf } from './text-runs.js';

/** The colour of the character at `index`, out of `count`. */
export type ColorRamp = (index: number, count: number) => TextColor;

let segmenter: Intl.Segmenter | undefined;

/** Runs through the colours from the first character to the last. `phase`, from -1 to 1, shifts them round. */
export function gradient(colors: readonly TextColor[], phase: number): ColorRamp {
  const stops = colors.map(rgbOf);
  return (index, count) => {
    const position = (index / Math.max(1, count - 1) + phase) * (stops.length - 1) + stops.length;
    const from = stops[Math.floor(position) % stops.length];
    const to = stops[Math.ceil(position) % stops.length];
    const share = position % 1;
    return hex([16, 8, 0].map((shift) => ((from >> shift) & 0xff) * (1 - share) + ((to >> shift) & 0xff) * share));
  };
}

/** Goes once round the colour wheel, starting `phase` of the way from red. */
export function rainbow(reversed: boolean, phase: number): ColorRamp {
  return (index, count) => {
    const sector = ((reversed ? count - 1 - index : index) / count + phase) * 6;
    const channel = (offset: number): number => Math.abs(((sector + offset) % 6) - 3) - 1;
    return hex([0, 4, 2].map((offset) => 255 * Math.min(1, Math.max(0, channel(offset)))));
  };
}

function hex(channels: readonly number[]): TextColor {
  return `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;
}

/** Colours each character along the ramp, but for the parts that have a colour of their own. */
export function paintRamp(root: TextNode, ramp: ColorRamp, locale: string | undefined): TextNode {
  const lengthOf = (node: TextNode): number => graphemes(plainOf(resolveNode(node, locale))).length;
  const count = lengthOf(root);
  let index = 0;
  const paint = (node: TextNode): TextNode => {
    const { content, style, children } = node;
    if ('localize' in content) return paint(groupNode([content.localize(locale), ...children], style));
    if (style.color || !('text' in content)) {
      const color = style.color ?? ramp(index, Math.max(1, count));
      index += lengthOf(node);
      return { ...node, style: { ...style, color } };
    }
    const letters = graphemes(content.text).map((letter) => literalNode(letter, { color: ramp(index++, count || 1) }));
    return groupNode([...letters, ...children.map(paint)], style);
  };
  return paint(root);
}

// Whole graphemes, so that no emoji or accent is split between two parts.
function graphemes(text: string): string[] {
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}
