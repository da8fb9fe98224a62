/** The kinds of NBT tag. */
export type NbtType =
  | 'byte'
  | 'short'
  | 'int'
  | 'long'
  | 'float'
  | 'double'
  | 'byteArray'
  | 'string'
  | 'list'
  | 'compound'
  | 'intArray'
  | 'longArray';

/** A number whose type JavaScript cannot express. Made by `nbt.byte`, `nbt.short`, `nbt.float` and `nbt.double`. */
export interface NbtNumber {
  /** Tells it from a compound, which holds no booleans once it has been read. */
  readonly isNbtNumber: true;
  /** The tag it is written as. */
  readonly type: 'byte' | 'short' | 'float' | 'double';
  /** The number itself. */
  readonly value: number;
}

/** A list tag. Values of mixed types are written as the game writes them, each in a compound under the empty key. */
export interface NbtList extends ReadonlyArray<NbtValue> {
  /** The type of elements that an empty list was stored with, if any. */
  readonly emptyType?: NbtType;
}

/** A compound tag: a plain object. Keys whose value is `undefined` are left out when it is written. */
export interface NbtCompound {
  readonly [key: string]: NbtValue | undefined;
}

/**
 * Any NBT tag, as plain data. A whole `number` that fits 32 bits is an int, a `bigint` is a long, and the typed arrays
 * are the three array tags. Any other `number` is written as a double and a `boolean` as a byte; those come back as
 * {@link NbtNumber}s.
 */
export type NbtValue =
  string | number | bigint | boolean | NbtNumber | Int8Array | Int32Array | BigInt64Array | NbtList | NbtCompound;

/** Thrown for NBT or SNBT that is malformed or over a limit, and for values that NBT cannot hold. */
export class NbtError extends Error {
  /** Always `NbtError`. */
  override readonly name = 'NbtError';
}

/** The deepest nesting that the game accepts. */
export const MAX_NBT_DEPTH = 512;

/** Each tag's id in binary NBT. */
export const TAG = {
  end: 0,
  byte: 1,
  short: 2,
  int: 3,
  long: 4,
  float: 5,
  double: 6,
  byteArray: 7,
  string: 8,
  list: 9,
  compound: 10,
  intArray: 11,
  longArray: 12,
} as const;

export const TYPE_BY_ID = Object.keys(TAG) as readonly NbtType[];

export function typeOf(value: NbtValue): NbtType {
  switch (typeof value) {
    case 'string':
      return 'string';
    case 'number':
      return (value | 0) === value ? 'int' : 'double';
    case 'bigint':
      return 'long';
    case 'boolean':
      return 'byte';
  }
  if (typeof value !== 'object' || value === null) throw new NbtError(`NBT cannot hold ${String(value)}.`);
  if (Array.isArray(value)) return 'list';
  if (value instanceof Int8Array) return 'byteArray';
  if (value instanceof Int32Array) return 'intArray';
  if (value instanceof BigInt64Array) return 'longArray';
  if ((value as NbtNumber).isNbtNumber === true) return (value as NbtNumber).type;
  if (Symbol.iterator in value || value instanceof Date)
    throw new NbtError(`NBT cannot hold a ${value.constructor.name}. See NbtValue for what it can.`);
  return 'compound';
}

/** The one type of a list's elements, or `undefined` if they are mixed. Plain numbers widen to doubles together. */
export function elementTypeOf(list: NbtList): NbtType | undefined {
  const first = typeOf(list[0]);
  for (const element of list)
    if (typeOf(element) !== first) return list.every((each) => typeof each === 'number') ? 'double' : undefined;
  return first;
}

export function tagged(type: NbtNumber['type'], value: number): NbtNumber {
  return { isNbtNumber: true, type, value };
}

/** The number in a value that is known to be of a numeric type. */
export function numberIn(value: NbtValue): number {
  return typeof value === 'object' ? (value as NbtNumber).value : Number(value);
}

/** Assignment that treats `__proto__` as any other key. */
export function setEntry(compound: Record<string, NbtValue | undefined>, key: string, value: NbtValue): void {
  if (key !== '__proto__') compound[key] = value;
  else Object.defineProperty(compound, key, { value, enumerable: true, writable: true, configurable: true });
}
