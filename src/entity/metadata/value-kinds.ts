import { block, item, ItemStack, Text, text } from '@froglight/api';
import type { BlockLike, Quaternion, Skin, StoredItem, StoredText, TextColor, Vec3 } from '@froglight/api';
import { parseColor, toText } from '@froglight/api/host';
import { checkChoice, checkInteger, checkNumber, shown } from '../../world/checks.js';
import { checkedVector } from '../coordinates.js';
import { isSkin } from '../player/appearance.js';

/** What a field of metadata may hold. */
export interface ValueKind {
  /** The value as it is kept. `what` begins the error for one that does not fit. */
  check(what: string, value: never): unknown;
  /** To and from JSON, where `JSON.stringify` and `check` alone would not do. */
  store?(value: never): unknown;
  restore?(stored: never): unknown;
}

function refuse(what: string, expected: string, value: unknown): never {
  throw new TypeError(`${what} must be ${expected}, not ${shown(value)}.`);
}

export const choice = (choices: readonly string[]): ValueKind => ({
  check: (what, value: string) => checkChoice(what, value, choices),
});

export const number = (min: number, max: number): ValueKind => ({
  check: (what, value: number) => checkNumber(what, value, min, max),
});

export const integer = (min: number, max: number): ValueKind => ({
  check: (what, value: number) => checkInteger(what, value, min, max),
});

export const BOOLEAN: ValueKind = {
  check: (what, value: unknown) => (typeof value === 'boolean' ? value : refuse(what, 'true or false', value)),
};

export const NAME: ValueKind = {
  check: (what, value: unknown) =>
    typeof value === 'string' && /^(minecraft:)?[a-z0-9_]+$/.test(value) ? value : refuse(what, 'a name', value),
};

export const TEXT: ValueKind = {
  check: (what, value: unknown) =>
    typeof value === 'string' || value instanceof Text ? toText(value) : refuse(what, 'a string or a Text', value),
  restore: (stored: StoredText) => text.fromJSON(stored),
};

export const STACK: ValueKind = {
  check: (what, value: unknown) => (value instanceof ItemStack ? value : refuse(what, 'a stack from item()', value)),
  restore: (stored: StoredItem) => item.fromJSON(stored),
};

export const BLOCK: ValueKind = { check: (_what, value: BlockLike) => block(value), store: String };

export const COLOR: ValueKind = {
  check: (what, value: TextColor) => parseColor(String(value)) ?? refuse(what, 'a colour\'s name or "#rrggbb"', value),
};

export const VECTOR: ValueKind = { check: (what, value: Vec3) => Object.freeze(checkedVector(what, value)) };

export const QUATERNION: ValueKind = {
  check: (what, value: Quaternion) =>
    Object.freeze({ ...checkedVector(what, value), w: checkNumber(`${what}'s w`, value.w, -1e6, 1e6) }),
};

export const SKIN: ValueKind = {
  check: (what, skin: Skin) =>
    isSkin(skin)
      ? Object.freeze({ value: skin.value, signature: skin.signature })
      : refuse(what, '{ value, signature } in Base64', skin),
};
