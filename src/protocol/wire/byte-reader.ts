import type { Vec3 } from '@froglight/api';
import { BadPacketError } from '../bad-packet-error.js';

/** Reads a range of untrusted bytes. Nothing is read past its end, and no length is believed before it is checked. */
export class ByteReader {
  constructor(
    readonly bytes: Buffer,
    public offset: number,
    readonly end: number,
  ) {}

  get remaining(): number {
    return this.end - this.offset;
  }

  /** Moves past `count` bytes, and gives the offset of the first. */
  skip(count: number): number {
    if (count < 0 || count > this.remaining) throw new BadPacketError('it ends too early');
    this.offset += count;
    return this.offset - count;
  }

  u8(): number {
    return this.bytes[this.skip(1)];
  }

  i8(): number {
    return (this.u8() << 24) >> 24;
  }

  bool(): boolean {
    return this.u8() !== 0;
  }

  u16(): number {
    return this.bytes.readUInt16BE(this.skip(2));
  }

  i16(): number {
    return this.bytes.readInt16BE(this.skip(2));
  }

  i32(): number {
    return this.bytes.readInt32BE(this.skip(4));
  }

  i64(): bigint {
    return this.bytes.readBigInt64BE(this.skip(8));
  }

  /** Finite. */
  f32(): number {
    return finite(this.bytes.readFloatBE(this.skip(4)));
  }

  /** Finite. */
  f64(): number {
    return finite(this.bytes.readDoubleBE(this.skip(8)));
  }

  varint(): number {
    let value = 0;
    for (let shift = 0; shift < 35; shift += 7) {
      const byte = this.u8();
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
    throw new BadPacketError('a number in it is longer than five bytes');
  }

  /** A count or a length. */
  count(max: number): number {
    const count = this.varint();
    if (count < 0 || count > max) throw new BadPacketError(`it declares ${count} of something that is at most ${max}`);
    return count;
  }

  /** `max` counts UTF-16 units, as the game does. */
  string(max: number): string {
    const start = this.skip(this.count(max * 3));
    const value = this.bytes.toString('utf8', start, this.offset);
    if (value.length > max) throw new BadPacketError(`a text in it is longer than ${max} characters`);
    return value;
  }

  /** A copy. */
  take(count: number): Buffer {
    return Buffer.from(this.bytes.subarray(this.skip(count), this.offset));
  }

  uuid(): string {
    const hex = this.bytes.toString('hex', this.skip(16), this.offset);
    return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16, 20)}-${hex.slice(20)}`;
  }

  /** A block's position: 26 bits of x, 26 of z and 12 of y. */
  position(): Vec3 {
    const high = this.i32();
    const low = this.i32();
    return { x: high >> 6, y: (low << 20) >> 20, z: ((high << 26) >> 6) | (low >>> 12) };
  }

  /** Checks that nothing is left. */
  finish(): void {
    if (this.remaining > 0) throw new BadPacketError(`it has ${this.remaining} bytes to spare`);
  }
}

function finite(value: number): number {
  if (!Number.isFinite(value)) throw new BadPacketError('a number in it is not finite');
  return value;
}
