import { decodeModifiedUtf8 } from '@froglight/api/host';

const SLOTS = 4096;
const LONGEST_KEPT = 256;

interface Known {
  readonly length: number;
  readonly words: Int32Array;
  readonly text: string;
}

const known = Array.from<Known | undefined>({ length: SLOTS });
const words = new Int32Array(LONGEST_KEPT / 4);

/**
 * Decodes as `decodeModifiedUtf8` does, which reads plain UTF-8 too. A Polar world spells out the same few hundred
 * block states in every section, so these are recognised four bytes at a time, and not decoded again.
 */
export function readRepeatedString(bytes: Uint8Array, view: DataView, start: number, end: number): string {
  const length = end - start;
  if (length < 4 || length > LONGEST_KEPT) return decodeModifiedUtf8(bytes, start, end);
  const count = (length + 3) >> 2;
  let hash = length;
  for (let index = 0; index < count; index++) {
    // The last word overlaps the one before it.
    words[index] = view.getInt32(Math.min(start + index * 4, end - 4), true);
    hash = Math.imul(hash ^ words[index], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  const slot = hash & (SLOTS - 1);
  const seen = known[slot];
  if (seen?.length === length) {
    let same = 0;
    while (same < count && seen.words[same] === words[same]) same++;
    if (same === count) return seen.text;
  }
  const text = decodeModifiedUtf8(bytes, start, end);
  known[slot] = { length, words: words.slice(0, count), text };
  return text;
}
