import { decodeModifiedUtf8 } from './modified-utf8.js';
import { elementTypeOf, MAX_NBT_DEPTH, NbtError, setEntry, TAG, tagged, TYPE_BY_ID, typeOf } from './nbt-value.js';
import type { NbtCompound, NbtList, NbtValue } from './nbt-value.js';

/** Bounds for NBT from a source that is not trusted. */
export interface NbtLimits {
  /** How deep lists and compounds may nest. 512 by default. */
  readonly maxDepth?: number;
  /** Roughly how many bytes of memory the result may take. 256 MiB by default. */
  readonly maxSize?: number;
}

/** The fewest bytes that a payload takes, by tag id. Up to `double`, that is its exact size. */
const SMALLEST_PAYLOAD = [0, 1, 2, 4, 8, 4, 8, 4, 2, 5, 1, 4, 4];
const MEMORY_PER_TAG = 48;
const MEMORY_PER_ARRAY = 160;

/** Reads binary NBT from a position. Every declared length is checked against what is left before it is believed. */
export class NbtReader {
  private readonly view: DataView;
  private readonly maxDepth: number;
  private readonly maxSize: number;
  private size = 0;

  constructor(
    readonly bytes: Uint8Array,
    public offset = 0,
    limits: NbtLimits = {},
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.maxDepth = limits.maxDepth ?? MAX_NBT_DEPTH;
    this.maxSize = limits.maxSize ?? 256 * 1024 * 1024;
  }

  /** A type, a name if `named`, and the payload. A lone end tag, which stands for no NBT, gives `undefined`. */
  root(named: boolean): NbtValue | undefined {
    const type = this.type();
    if (type === TAG.end) return undefined;
    if (named) this.string();
    return this.payload(type);
  }

  type(): number {
    const type = this.bytes[this.advance(1)];
    if (type > TAG.longArray) throw new NbtError(`There is no tag of type ${type} (at byte ${this.offset - 1}).`);
    return type;
  }

  string(): string {
    const start = this.advance(this.view.getUint16(this.advance(2)));
    return decodeModifiedUtf8(this.bytes, start, this.offset);
  }

  /** The length of a list whose elements are of this type. */
  listLength(type: number): number {
    const length = this.length(SMALLEST_PAYLOAD[type]);
    if (type === TAG.end && length > 0) throw new NbtError(`A list of ${length} has no type (at byte ${this.offset}).`);
    return length;
  }

  /** An array tag's content where it lies, still big-endian. */
  arrayBytes(elementSize: number): Uint8Array {
    const start = this.advance(this.length(elementSize) * elementSize);
    return this.bytes.subarray(start, this.offset);
  }

  payload(type: number, depth = 0): NbtValue {
    this.spend(MEMORY_PER_TAG);
    switch (type) {
      case TAG.byte:
        return tagged('byte', this.view.getInt8(this.advance(1)));
      case TAG.short:
        return tagged('short', this.view.getInt16(this.advance(2)));
      case TAG.int:
        return this.view.getInt32(this.advance(4));
      case TAG.long:
        return this.view.getBigInt64(this.advance(8));
      case TAG.float:
        return tagged('float', this.view.getFloat32(this.advance(4)));
      case TAG.double:
        return tagged('double', this.view.getFloat64(this.advance(8)));
      case TAG.string: {
        const text = this.string();
        this.spend(text.length * 2);
        return text;
      }
      case TAG.list:
        return this.list(this.deeper(depth));
      case TAG.compound:
        return this.compound(this.deeper(depth));
      default:
        return this.array(type);
    }
  }

  /** Passes over a payload without building it. */
  skip(type: number, depth = 0): void {
    if (type <= TAG.double) this.advance(SMALLEST_PAYLOAD[type]);
    else if (type === TAG.string) this.advance(this.view.getUint16(this.advance(2)));
    else if (type === TAG.list) {
      const inner = this.deeper(depth);
      const elementType = this.type();
      for (let left = this.listLength(elementType); left > 0; left--) this.skip(elementType, inner);
    } else if (type === TAG.compound) {
      const inner = this.deeper(depth);
      for (let entryType = this.type(); entryType !== TAG.end; entryType = this.type()) {
        this.skip(TAG.string);
        this.skip(entryType, inner);
      }
    } else {
      const size = elementSizeOf(type);
      this.advance(this.length(size) * size);
    }
  }

  private compound(depth: number): NbtCompound {
    const compound: Record<string, NbtValue> = {};
    for (let type = this.type(); type !== TAG.end; type = this.type()) {
      const key = this.string();
      this.spend(key.length * 2);
      setEntry(compound, key, this.payload(type, depth));
    }
    return compound;
  }

  private list(depth: number): NbtList {
    const type = this.type();
    const length = this.listLength(type);
    const list: NbtValue[] = [];
    if (length === 0) return type === TAG.end ? list : Object.assign(list, { emptyType: TYPE_BY_ID[type] });
    for (let i = 0; i < length; i++) list.push(this.payload(type, depth));
    return type === TAG.compound ? unwrapMixed(list as NbtCompound[]) : list;
  }

  private array(type: number): Int8Array | Int32Array | BigInt64Array {
    const size = elementSizeOf(type);
    const length = this.length(size);
    this.spend(MEMORY_PER_ARRAY + length * size);
    const start = this.advance(length * size);
    if (type === TAG.byteArray) return new Int8Array(this.bytes.subarray(start, this.offset));
    if (type === TAG.intArray) {
      const ints = new Int32Array(length);
      for (let i = 0; i < length; i++) ints[i] = this.view.getInt32(start + i * 4);
      return ints;
    }
    const longs = new BigInt64Array(length);
    for (let i = 0; i < length; i++) longs[i] = this.view.getBigInt64(start + i * 8);
    return longs;
  }

  private length(elementSize: number): number {
    const length = this.view.getInt32(this.advance(4));
    const left = this.bytes.length - this.offset;
    if (length < 0 || length * elementSize > left)
      throw new NbtError(`A length of ${length} is declared at byte ${this.offset - 4}, but ${left} bytes are left.`);
    return length;
  }

  private advance(count: number): number {
    const start = this.offset;
    if (start + count > this.bytes.length) throw new NbtError(`The NBT is cut short after ${this.bytes.length} bytes.`);
    this.offset += count;
    return start;
  }

  private deeper(depth: number): number {
    if (depth >= this.maxDepth) throw new NbtError(`The NBT is nested deeper than ${this.maxDepth} levels.`);
    return depth + 1;
  }

  private spend(memory: number): void {
    this.size += memory;
    if (this.size > this.maxSize) throw new NbtError(`The NBT would take more than ${this.maxSize} bytes of memory.`);
  }
}

function elementSizeOf(arrayType: number): number {
  if (arrayType === TAG.byteArray) return 1;
  return arrayType === TAG.intArray ? 4 : 8;
}

/** Undoes the wrapping of a mixed list, but only where writing it would wrap it again. */
function unwrapMixed(list: NbtCompound[]): NbtList {
  if (!list.some((element) => element[''] !== undefined)) return list;
  const unwrapped = list.map((element) => {
    const inner = element[''];
    return inner !== undefined && typeOf(inner) !== 'compound' && Object.keys(element).length === 1 ? inner : element;
  });
  return elementTypeOf(unwrapped) === undefined ? unwrapped : list;
}
