/** Writes into a buffer that grows. */
export class ByteWriter {
  bytes: Buffer;
  offset = 0;

  constructor(capacity = 128) {
    this.bytes = Buffer.allocUnsafe(capacity);
  }

  /** Makes room for `count` bytes, moves past them and gives the offset of the first. It may replace `bytes`. */
  reserve(count: number): number {
    const start = this.offset;
    this.offset += count;
    if (this.offset > this.bytes.length) {
      const larger = Buffer.allocUnsafe(Math.max(this.offset, this.bytes.length * 2));
      this.bytes.copy(larger, 0, 0, start);
      this.bytes = larger;
    }
    return start;
  }

  /** The low eight bits, so it serves for signed bytes too. */
  u8(value: number): this {
    const at = this.reserve(1);
    this.bytes[at] = value;
    return this;
  }

  bool(value: boolean): this {
    return this.u8(value ? 1 : 0);
  }

  /** The low sixteen bits, signed or not. */
  i16(value: number): this {
    const at = this.reserve(2);
    this.bytes[at] = value >> 8;
    this.bytes[at + 1] = value;
    return this;
  }

  i32(value: number): this {
    const at = this.reserve(4);
    this.bytes.writeInt32BE(value | 0, at);
    return this;
  }

  i64(value: bigint): this {
    const at = this.reserve(8);
    this.bytes.writeBigInt64BE(BigInt.asIntN(64, value), at);
    return this;
  }

  f32(value: number): this {
    const at = this.reserve(4);
    this.bytes.writeFloatBE(value, at);
    return this;
  }

  f64(value: number): this {
    const at = this.reserve(8);
    this.bytes.writeDoubleBE(value, at);
    return this;
  }

  varint(value: number): this {
    let rest = value >>> 0;
    for (; rest > 0x7f; rest >>>= 7) this.u8(rest | 0x80);
    return this.u8(rest);
  }

  raw(data: Uint8Array): this {
    const at = this.reserve(data.length);
    this.bytes.set(data, at);
    return this;
  }

  /** Bytes with their number before them. */
  sized(data: Uint8Array): this {
    return this.varint(data.length).raw(data);
  }

  string(value: string): this {
    return this.sized(Buffer.from(value, 'utf8'));
  }

  uuid(value: string): this {
    const bytes = Buffer.from(value.replaceAll('-', ''), 'hex');
    if (bytes.length !== 16) throw new RangeError(`"${value}" is not a UUID.`);
    return this.raw(bytes);
  }

  /** What was written, without copying it. */
  finish(): Buffer {
    return this.bytes.subarray(0, this.offset);
  }
}
