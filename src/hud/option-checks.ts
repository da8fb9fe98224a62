import { item, ItemStack, Text } from '@froglight/api';
import type { AdvancementFrame, TextLike, ToastOptions } from '@froglight/api';
import { toText } from '@froglight/api/host';
import { checkChoice, checkNumber, shown } from '../world/checks.js';

const FRAMES: readonly AdvancementFrame[] = ['task', 'goal', 'challenge'];

export function checkText(what: string, value: TextLike): Text {
  if (typeof value === 'string' || value instanceof Text) return toText(value);
  throw new TypeError(`${what} must be a string or a Text, not ${shown(value)}.`);
}

export function checkTexts(what: string, values: readonly TextLike[], min: number, max: number): Text[] {
  if (!Array.isArray(values)) throw new TypeError(`${what} must be an array, not ${shown(values)}.`);
  if (values.length < min || values.length > max) {
    throw new RangeError(`${what} must number from ${min} to ${max}, not ${values.length}.`);
  }
  return Array.from(values, (value) => checkText(`Each of ${what.toLowerCase()}`, value));
}

export function checkFlag(what: string, value: boolean): boolean {
  return checkChoice(what, value, [true, false]);
}

export function checkPriority(priority: number = 0): number {
  return checkNumber('A priority', priority, -Infinity, Infinity);
}

/** What a toast and an icon of the advancements screen have in common. */
export function checkBadge({ title, icon, frame = 'task' }: ToastOptions): {
  title: Text;
  icon: ItemStack;
  frame: AdvancementFrame;
} {
  return {
    title: checkText('The title of an advancement', title),
    icon: icon instanceof ItemStack ? icon : item(icon),
    frame: checkChoice('The frame of an advancement', frame, FRAMES),
  };
}
