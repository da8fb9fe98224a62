import { isUtf8 } from 'node:buffer';
import { parseLines } from 'dot-properties';
import { decodeAroundDamage, findDamage } from './encoding-damage.js';
import type { EncodingDamage } from './encoding-damage.js';

export interface PropertiesFile {
  readonly encoding: 'UTF-8' | 'UTF-16' | 'ISO-8859-1';
  readonly damage?: EncodingDamage | undefined;
  readonly entries: Map<string, string>;
}

/** What Windows means by the bytes 0x80 to 0x9f, which in Latin-1 are controls that nobody types. */
const WINDOWS_CHARACTERS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Reads a .properties file as Java does: UTF-8 if it is valid as such, or else Latin-1. UTF-16 is understood too. */
export function parseProperties(bytes: Buffer): PropertiesFile {
  const { source, ...decoded } = decode(bytes);
  const lines = parseLines(source.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n'));
  const pairs = lines.filter((line) => Array.isArray(line));
  // Text copied from a web page has no-break spaces, which Java would keep as part of a key that nobody asks for.
  return { ...decoded, entries: new Map(pairs.map(([key, value]) => [key.replace(/^\u00a0+|\u00a0+$/g, ''), value])) };
}

function decode(bytes: Buffer): Omit<PropertiesFile, 'entries'> & { source: string } {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) {
    return { encoding: 'UTF-16', source: new TextDecoder('utf-16le').decode(bytes) };
  }
  if ((first === 0xfe && second === 0xff) || first === 0) {
    return { encoding: 'UTF-16', source: new TextDecoder('utf-16be').decode(bytes) };
  }
  if (isUtf8(bytes)) return { encoding: 'UTF-8', source: bytes.toString('utf8') };
  const latin1 = bytes.toString('latin1');
  const damage = findDamage(latin1);
  const source =
    damage?.kind === 'stray-bytes' ? decodeAroundDamage(latin1, decodeLine) : latin1.replace(/[^\r\n]+/g, decodeLine);
  return { encoding: 'ISO-8859-1', damage, source };
}

// A UTF-8 file with a line from an older editor in it would otherwise have all its other lines garbled.
function decodeLine(latin1: string): string {
  const bytes = Buffer.from(latin1, 'latin1');
  if (isUtf8(bytes)) return bytes.toString('utf8');
  return latin1.replace(/[\x80-\x9f]/g, (control) => WINDOWS_CHARACTERS[control.charCodeAt(0) - 0x80]);
}
