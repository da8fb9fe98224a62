/** One character of UTF-8 outside ASCII, in text that has a character for each byte. */
const UTF8_CHARACTER = new RegExp(
  [
    /[\xc2-\xdf][\x80-\xbf]/,
    /(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]/,
    /(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);
const HIGH_BYTE = /[\x80-\xff]/g;

/** Why a file that is not valid UTF-8 is evidently not Latin-1 either. */
export interface EncodingDamage {
  /** `stray-bytes` is UTF-8 but for a few bytes, and `other-encoding` something like GBK or Windows-1251. */
  readonly kind: 'stray-bytes' | 'other-encoding';
  /** The first line that is not UTF-8. */
  readonly line: number;
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** Takes the bytes of a file that is not valid UTF-8, one character for each. */
export function findDamage(latin1: string): EncodingDamage | undefined {
  const rest = latin1.replace(UTF8_CHARACTER, ' ');
  const line = rest.slice(0, rest.search(HIGH_BYTE)).split(/\r\n?|\n/).length;
  // Latin-1 hardly ever forms a character of UTF-8 by chance.
  const isMostlyUtf8 = latin1.startsWith('\xef\xbb\xbf') || count(latin1, UTF8_CHARACTER) >= count(rest, HIGH_BYTE);
  if (isMostlyUtf8) return { kind: 'stray-bytes', line };
  // Western words have an accent here and there, and a rule repeats one sign. Other scripts fill whole words.
  const words = (latin1.match(/[\x80-\xff]{4,}/g) ?? []).filter((run) => new Set(run).size >= 3);
  return words.join('').length * 2 > count(latin1, HIGH_BYTE) ? { kind: 'other-encoding', line } : undefined;
}

/** Reads what is UTF-8 as such, and leaves the other bytes to `decodeRest`. */
export function decodeAroundDamage(latin1: string, decodeRest: (latin1: string) => string): string {
  return latin1.replace(new RegExp(`(${UTF8_CHARACTER.source})|${HIGH_BYTE.source}`, 'g'), (bytes, character) =>
    character ? Buffer.from(bytes, 'latin1').toString('utf8') : decodeRest(bytes),
  );
}
