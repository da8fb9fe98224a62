// Java's string encoding: UTF-16 units are encoded one by one, so that an emoji takes six bytes, and NUL takes two.
import { NbtError } from './nbt-value.js';

const CACHE_SIZE = 4096;
const LONGEST_CACHED = 128;

/** Keys and names repeat endlessly, and a string that is found again needs neither allocating nor hashing. */
const recentAscii = Array.from({ length: CACHE_SIZE }, () => '');

export function decodeModifiedUtf8(bytes: Uint8Array, start: number, end: number): string {
  const length = end - start;
  if (length > LONGEST_CACHED) return decodeUnits(bytes, start, end);
  let hash = length;
  for (let i = start; i < end; i++) hash = (Math.imul(hash, 31) + bytes[i]) | 0;
  const slot = (hash ^ (hash >>> 12)) & (CACHE_SIZE - 1);
  const cached = recentAscii[slot];
  if (cached.length === length) {
    let same = 0;
    while (same < length && cached.charCodeAt(same) === bytes[start + same]) same++;
    if (same === length) return cached;
  }
  const text = decodeUnits(bytes, start, end);
  if (text.length === length) recentAscii[slot] = text;
  return text;
}

function decodeUnits(bytes: Uint8Array, start: number, end: number): string {
  const units: number[] = [];
  let at = start;
  const continuation = (): number => {
    if (at >= end || (bytes[at] & 0xc0) !== 0x80) throw new NbtError(`A string is malformed at byte ${at}.`);
    return bytes[at++] & 0x3f;
  };
  let text = '';
  while (at < end) {
    const lead = bytes[at++];
    if (lead < 0x80) units.push(lead);
    else if (lead >> 5 === 0b110) units.push(((lead & 0x1f) << 6) | continuation());
    else if (lead >> 4 === 0b1110) units.push(((lead & 0x0f) << 12) | (continuation() << 6) | continuation());
    else if (lead >> 3 === 0b11110) {
      // Tools outside the game write plain UTF-8.
      const point = ((lead & 0x07) << 18) | (continuation() << 12) | (continuation() << 6) | continuation();
      units.push(0xd800 | (((point - 0x10000) >> 10) & 0x3ff), 0xdc00 | (point & 0x3ff));
    } else throw new NbtError(`A string is malformed at byte ${at - 1}.`);
    if (units.length >= 4096) text += String.fromCharCode(...units.splice(0));
  }
  return text + String.fromCharCode(...units);
}

/** Needs room for three bytes a character. Returns where the text ends. */
export function encodeModifiedUtf8(text: string, bytes: Uint8Array, start: number): number {
  let at = start;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit > 0 && unit < 0x80) {
      bytes[at++] = unit;
      continue;
    }
    if (unit < 0x800) {
      bytes[at++] = 0xc0 | (unit >> 6);
    } else {
      bytes[at++] = 0xe0 | (unit >> 12);
      bytes[at++] = 0x80 | ((unit >> 6) & 0x3f);
    }
    bytes[at++] = 0x80 | (unit & 0x3f);
  }
  return at;
}
