import { elementTypeOf, numberIn, typeOf } from './nbt-value.js';
import type { NbtCompound, NbtList, NbtValue } from './nbt-value.js';
import { deeper } from './nbt-writer.js';

const SUFFIXES = { byte: 'b', short: 's', int: '', float: 'f', double: 'd' };
const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export function writeSnbt(value: NbtValue, depth = 0, type = typeOf(value)): string {
  switch (type) {
    case 'string':
      return quote(value as string);
    case 'long':
      return `${value as bigint}L`;
    case 'byteArray':
      return `[B;${Array.from(value as Int8Array, (byte) => `${byte}b`).join(',')}]`;
    case 'intArray':
      return `[I;${(value as Int32Array).join(',')}]`;
    case 'longArray':
      return `[L;${Array.from(value as BigInt64Array, (long) => `${long}L`).join(',')}]`;
    case 'list': {
      const list = value as NbtList;
      const elementType = list.length > 0 ? elementTypeOf(list) : undefined;
      return `[${list.map((element) => writeSnbt(element, deeper(depth), elementType)).join(',')}]`;
    }
    case 'compound': {
      const entries = Object.entries(value as NbtCompound).flatMap(([key, entry]) =>
        entry === undefined ? [] : `${/^[\w.+-]+$/.test(key) ? key : quote(key)}:${writeSnbt(entry, deeper(depth))}`,
      );
      return `{${entries.join(',')}}`;
    }
    default:
      return digitsOf(numberIn(value), type) + SUFFIXES[type];
  }
}

function digitsOf(number: number, type: keyof typeof SUFFIXES): string {
  if (type !== 'float' && type !== 'double') return String(number);
  if (Object.is(number, -0)) return '-0';
  if (type === 'float')
    for (let precision = 1; precision < 9; precision++) {
      const shorter = Number(number.toPrecision(precision));
      if (Math.fround(shorter) === number) return String(shorter);
    }
  return String(number);
}

function quote(text: string): string {
  return `"${text.replace(/["\\\n\r\t]/g, (character) => ESCAPES[character] ?? `\\${character}`)}"`;
}
