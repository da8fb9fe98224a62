import { NbtReader } from './nbt-reader.js';
import type { NbtLimits } from './nbt-reader.js';
import { NbtError, tagged, typeOf } from './nbt-value.js';
import type { NbtCompound, NbtList, NbtNumber, NbtType, NbtValue } from './nbt-value.js';
import { NbtWriter } from './nbt-writer.js';
import { SnbtParser } from './snbt-parser.js';
import { writeSnbt } from './snbt-writer.js';

/** Which binary form of NBT is meant. */
export interface NbtFormat {
  /** True for the form used on the network, whose root has no name. Files have one. */
  readonly nameless?: boolean;
}

function whole(type: 'byte' | 'short', value: number, limit: number): NbtNumber {
  if (!Number.isInteger(value) || value < -limit || value >= limit)
    throw new NbtError(`An NBT ${type} is a whole number from ${-limit} to ${limit - 1}, not ${value}.`);
  return tagged(type, value | 0);
}

/**
 * Makes, inspects and converts NBT, which is plain data here: see {@link NbtValue}.
 *
 * @example
 * const data = { owner: 'Alex', uses: 3, charge: nbt.float(0.5) };
 * nbt.stringify(data); // {owner:"Alex",uses:3,charge:0.5f}
 * nbt.asNumber(data.charge); // 0.5
 */
export const nbt = {
  /** A byte tag, from -128 to 127. */
  byte: (value: number): NbtNumber => whole('byte', value, 0x80),

  /** A short tag, from -32768 to 32767. */
  short: (value: number): NbtNumber => whole('short', value, 0x8000),

  /** A float tag, rounded to 32 bits. */
  float: (value: number): NbtNumber => tagged('float', Math.fround(value)),

  /** A double tag, even where the number is whole. */
  double: (value: number): NbtNumber => tagged('double', value),

  /** The tag that a value is written as. */
  typeOf: (value: NbtValue): NbtType => typeOf(value),

  /** The value of a numeric tag of any type, or `undefined` for anything else. */
  asNumber(value: NbtValue | undefined): number | undefined {
    if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean') return Number(value);
    return (value as NbtNumber | undefined)?.isNbtNumber === true ? (value as NbtNumber).value : undefined;
  },

  /** The value if it is a string, or else `undefined`. */
  asString: (value: NbtValue | undefined): string | undefined => (typeof value === 'string' ? value : undefined),

  /** The value if it is a list, or else `undefined`. */
  asList: (value: NbtValue | undefined): NbtList | undefined => (Array.isArray(value) ? value : undefined),

  /** The value if it is a compound, or else `undefined`. */
  asCompound: (value: NbtValue | undefined): NbtCompound | undefined =>
    typeof value === 'object' && typeOf(value) === 'compound' ? (value as NbtCompound) : undefined,

  /** Binary NBT, uncompressed. The root's name is empty. */
  encode: (value: NbtValue, format: NbtFormat = {}): Uint8Array =>
    new NbtWriter().root(value, format.nameless ? undefined : ''),

  /** Reads uncompressed binary NBT whose root is a compound. Throws an {@link NbtError} for anything else. */
  decode(bytes: Uint8Array, options: NbtFormat & NbtLimits = {}): NbtCompound {
    if (bytes[0] === 0x1f && bytes[1] === 0x8b) throw new NbtError('The NBT is compressed with gzip: unpack it first.');
    const root = nbt.asCompound(new NbtReader(bytes, 0, options).root(!options.nameless));
    if (!root) throw new NbtError('The root of the NBT is not a compound.');
    return root;
  },

  /** SNBT, the text form that commands use. */
  stringify: (value: NbtValue): string => writeSnbt(value),

  /** Reads SNBT. Throws an {@link NbtError} that says what was expected where. */
  parse: (snbt: string): NbtValue => new SnbtParser(snbt).parse(),
};
Object.freeze(nbt);
