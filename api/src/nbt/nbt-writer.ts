import { encodeModifiedUtf8 } from './modified-utf8.js';
import { elementTypeOf, MAX_NBT_DEPTH, NbtError, numberIn, TAG, typeOf } from './nbt-value.js';
import type { NbtCompound, NbtList, NbtType, NbtValue } from './nbt-value.js';

/** Writes one value as binary NBT. */
export class NbtWriter {
  private bytes = new Uint8Array(256);
  private view = new DataView(this.bytes.buffer);
  private length = 0;

  /** Without a name, the root is written in the form used on the network. */
  root(value: NbtValue, name: string | undefined): Uint8Array {
    const type = typeOf(value);
    this.byte(TAG[type]);
    if (name !== undefined) this.string(name);
    this.payload(type, value, 0);
    return this.bytes.slice(0, this.length);
  }

  private payload(type: NbtType, value: NbtValue, depth: number): void {
    switch (type) {
      case 'string':
        return this.string(value as string);
      case 'compound':
        return this.compound(value as NbtCompound, deeper(depth));
      case 'list':
        return this.list(value as NbtList, deeper(depth));
      case 'long':
        return this.long(value as bigint);
      case 'byteArray': {
        const array = value as Int8Array;
        this.number('int', array.length);
        const at = this.reserve(array.length);
        return this.bytes.set(array, at);
      }
      case 'intArray':
        this.number('int', (value as Int32Array).length);
        for (const int of value as Int32Array) this.number('int', int);
        return;
      case 'longArray': {
        const array = value as BigInt64Array;
        this.number('int', array.length);
        const at = this.reserve(array.length * 8);
        for (let i = 0; i < array.length; i++) this.view.setBigInt64(at + i * 8, array[i]);
        return;
      }
      default:
        return this.number(type, numberIn(value));
    }
  }

  private compound(compound: NbtCompound, depth: number): void {
    for (const key of Object.keys(compound)) {
      const value = compound[key];
      if (value === undefined) continue;
      const type = typeOf(value);
      this.byte(TAG[type]);
      this.string(key);
      this.payload(type, value, depth);
    }
    this.byte(TAG.end);
  }

  private list(list: NbtList, depth: number): void {
    if (list.length === 0) {
      this.byte(TAG[list.emptyType ?? 'end']);
      return this.number('int', 0);
    }
    const type = elementTypeOf(list);
    this.byte(TAG[type ?? 'compound']);
    this.number('int', list.length);
    for (const element of list) {
      if (type) this.payload(type, element, depth);
      else this.payload('compound', typeOf(element) === 'compound' ? element : { '': element }, depth);
    }
  }

  private number(type: 'byte' | 'short' | 'int' | 'float' | 'double', value: number): void {
    if (type === 'byte') return this.byte(value);
    if (type === 'short') {
      const at = this.reserve(2);
      return this.view.setInt16(at, value);
    }
    const at = this.reserve(type === 'double' ? 8 : 4);
    if (type === 'int') this.view.setInt32(at, value);
    else if (type === 'float') this.view.setFloat32(at, value);
    else if (type === 'double') this.view.setFloat64(at, value);
    else throw new NbtError(`There is no NBT number of type "${String(type)}".`);
  }

  private long(value: bigint): void {
    if (BigInt.asIntN(64, value) !== value) throw new NbtError(`${value} does not fit in an NBT long.`);
    const at = this.reserve(8);
    this.view.setBigInt64(at, value);
  }

  private string(text: string): void {
    const at = this.reserve(2 + text.length * 3);
    this.length = encodeModifiedUtf8(text, this.bytes, at + 2);
    const size = this.length - at - 2;
    if (size > 0xffff)
      throw new NbtError(`An NBT string holds 65535 bytes, and "${text.slice(0, 20)}..." has ${size}.`);
    this.view.setUint16(at, size);
  }

  private byte(value: number): void {
    const at = this.reserve(1);
    this.bytes[at] = value;
  }

  /** May replace `bytes` and `view`, so it must be called before either is read. */
  private reserve(count: number): number {
    const start = this.length;
    this.length += count;
    if (this.length > this.bytes.length) {
      const grown = new Uint8Array(this.length * 2);
      grown.set(this.bytes);
      this.bytes = grown;
      this.view = new DataView(grown.buffer);
    }
    return start;
  }
}

export function deeper(depth: number): number {
  if (depth >= MAX_NBT_DEPTH)
    throw new NbtError(`The NBT is nested deeper than ${MAX_NBT_DEPTH} levels, or is circular.`);
  return depth + 1;
}
