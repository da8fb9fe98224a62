import { readRepeatedString } from './repeated-strings.js';

/** Reads big-endian numbers, varints and strings from a position. A declared length is checked against what is left. */
export class ByteCursor {
  #view: DataView | undefined;

  constructor(
    readonly bytes: Uint8Array,
    public offset = 0,
  ) {}

  /** Returns where the bytes that were passed begin. */
  skip(count: number): number {
    const start = this.offset;
    if (count < 0 || start + count > this.bytes.length)
      throw new RangeError(`${count} bytes are expected at byte ${start}, but ${this.bytes.length - start} are left`);
    this.offset += count;
    return start;
  }

  take(count: number): Uint8Array {
    return this.bytes.subarray(this.skip(count), this.offset);
  }

  byte(): number {
    return this.bytes[this.skip(1)];
  }

  signedByte(): number {
    return (this.byte() << 24) >> 24;
  }

  int(): number {
    return (this.byte() << 24) | (this.byte() << 16) | (this.byte() << 8) | this.byte();
  }

  varint(): number {
    let value = 0;
    for (let shift = 0; shift < 35; shift += 7) {
      const byte = this.byte();
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
    throw new RangeError(`The number before byte ${this.offset} is too long`);
  }

  /** Of things that take a byte or more each. */
  count(least = 0, most = Infinity): number {
    const count = this.varint();
    if (count >= least && count <= Math.min(most, this.bytes.length - this.offset)) return count;
    throw new RangeError(`The count of ${count} before byte ${this.offset} is impossible`);
  }

  string(): string {
    const { bytes } = this;
    this.#view ??= new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    return readRepeatedString(bytes, this.#view, this.skip(this.varint()), this.offset);
  }
}
