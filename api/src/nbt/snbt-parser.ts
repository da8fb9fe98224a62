import { MAX_NBT_DEPTH, NbtError, numberIn, setEntry, tagged, typeOf } from './nbt-value.js';
import type { NbtValue } from './nbt-value.js';

const WORD = /[\w.+-]+/y;
const INTEGER = /^([+-]?(?:0|[1-9]\d*))([bsil]?)$/i;
const DECIMAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|NaN(?=.)|-?Infinity(?=.))([fdFD]?)$/;
const BITS: Record<string, number> = { b: 8, s: 16, i: 32, '': 32, l: 64 };
const ARRAY_BITS: Record<string, number> = { B: 8, I: 32, L: 64 };
const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', s: ' ', t: '\t' };
const HEX_DIGITS: Record<string, number> = { x: 2, u: 4, U: 8 };

/** Parses the text form of NBT that commands use. */
export class SnbtParser {
  private at = 0;

  constructor(private readonly source: string) {}

  parse(): NbtValue {
    const value = this.value(0);
    if (this.peek() !== undefined) this.fail('the end');
    return value;
  }

  private value(depth: number): NbtValue {
    if (this.take('{')) return this.compound(depth);
    if (this.take('['))
      return /^[BIL];/.test(this.source.slice(this.at, this.at + 2)) ? this.array() : this.list(depth);
    return this.quoted() ?? this.scalar();
  }

  private compound(depth: number): NbtValue {
    const compound: Record<string, NbtValue> = {};
    this.elements('}', depth, () => {
      const key = this.quoted() ?? this.word('a key');
      if (!this.take(':')) this.fail('":"');
      setEntry(compound, key, this.value(depth + 1));
    });
    return compound;
  }

  private list(depth: number): NbtValue {
    const list: NbtValue[] = [];
    this.elements(']', depth, () => list.push(this.value(depth + 1)));
    return list;
  }

  private array(): NbtValue {
    const bits = ARRAY_BITS[this.source[this.at]];
    this.at += 2;
    const numbers: bigint[] = [];
    this.elements(']', 0, () => {
      const start = this.at;
      const value = this.scalar();
      const whole = ['byte', 'short', 'int', 'long'].includes(typeOf(value));
      const number = whole ? BigInt(typeof value === 'bigint' ? value : numberIn(value)) : undefined;
      if (number === undefined || BigInt.asIntN(bits, number) !== number) this.fail(`a ${bits}-bit integer`, start);
      numbers.push(number);
    });
    if (bits === 64) return BigInt64Array.from(numbers);
    return bits === 8 ? Int8Array.from(numbers, Number) : Int32Array.from(numbers, Number);
  }

  private elements(closer: string, depth: number, readOne: () => void): void {
    if (depth >= MAX_NBT_DEPTH) this.fail(`at most ${MAX_NBT_DEPTH} levels of nesting`);
    while (!this.take(closer)) {
      readOne();
      if (!this.take(',') && this.peek() !== closer) this.fail(`"," or "${closer}"`);
    }
  }

  private scalar(): NbtValue {
    const start = this.at;
    const word = this.word('a value');
    if (word === 'true' || word === 'false') return tagged('byte', Number(word === 'true'));
    const integer = INTEGER.exec(word);
    if (integer) {
      const bits = BITS[integer[2].toLowerCase()];
      const value = BigInt(integer[1]);
      if (BigInt.asIntN(bits, value) !== value) this.fail(`a ${bits}-bit integer`, start);
      if (bits >= 32) return bits === 64 ? value : Number(value);
      return tagged(bits === 8 ? 'byte' : 'short', Number(value));
    }
    const decimal = DECIMAL.exec(word);
    if (!decimal || /^[+-]?\d+$/.test(word)) return word;
    const number = Number(decimal[1]);
    return decimal[2].toLowerCase() === 'f' ? tagged('float', Math.fround(number)) : tagged('double', number);
  }

  private quoted(): string | undefined {
    const quote = this.peek();
    if (quote !== '"' && quote !== "'") return undefined;
    let text = '';
    this.at++;
    while (this.source[this.at] !== quote) {
      if (this.at >= this.source.length) this.fail(`a closing ${quote}`);
      const character = this.source[this.at++];
      text += character === '\\' ? this.escaped() : character;
    }
    this.at++;
    return text;
  }

  private escaped(): string {
    const letter = this.source[this.at++];
    if (letter === '\\' || letter === '"' || letter === "'") return letter;
    if (letter in ESCAPES) return ESCAPES[letter];
    const digits = this.source.slice(this.at, this.at + (HEX_DIGITS[letter] ?? 0));
    const point = /^[\da-f]+$/i.test(digits) ? parseInt(digits, 16) : Infinity;
    if (point > 0x10ffff) this.fail('an escape such as \\n or \\u00e9', this.at - 2);
    this.at += digits.length;
    return String.fromCodePoint(point);
  }

  private word(expected: string): string {
    WORD.lastIndex = this.at;
    const word = WORD.exec(this.source)?.[0] ?? this.fail(expected);
    this.at += word.length;
    return word;
  }

  private peek(): string | undefined {
    while (/\s/.test(this.source.charAt(this.at))) this.at++;
    return this.source[this.at];
  }

  private take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.at++;
    return true;
  }

  private fail(expected: string, at = this.at): never {
    const found = at < this.source.length ? `"${this.source.slice(at, at + 20)}"` : 'the end';
    throw new NbtError(`Expected ${expected} at character ${at + 1} of the SNBT, but found ${found}.`);
  }
}
