// The primitives under the generated writers. Each refuses what is not of its type, where the library's would write a 0.
import { nbt } from '@froglight/api';
import type { NbtValue, Vec3 } from '@froglight/api';

/** Gives the offset after what it wrote, which lies past the buffer's end if that was too small. */
export type Writer<T = never> = (value: T, buffer: Buffer, offset: number) => number;

function whole(value: number): number {
  if (!Number.isInteger(value)) throw new TypeError(`${value} is not a whole number`);
  return value;
}

function finite(value: number): number {
  if (!Number.isFinite(value)) throw new TypeError(`${value} is not a finite number`);
  return value;
}

const varint: Writer<number> = (value, buffer, offset) => {
  let rest = whole(value) >>> 0;
  for (; rest > 0x7f; rest >>>= 7) buffer[offset++] = rest | 0x80;
  buffer[offset] = rest;
  return offset + 1;
};

const varlong: Writer<number | bigint> = (value, buffer, offset) => {
  let rest = BigInt.asUintN(64, BigInt(value));
  for (; rest > 0x7fn; rest >>= 7n) buffer[offset++] = Number(rest & 0x7fn) | 0x80;
  buffer[offset] = Number(rest);
  return offset + 1;
};

const bool: Writer<boolean | 0 | 1> = (value, buffer, offset) => {
  if (typeof value !== 'boolean' && value !== 0 && value !== 1) throw new TypeError(`${value} is not a boolean`);
  return buffer.writeUInt8(Number(value), offset);
};

const restBuffer: Writer<Uint8Array> = (value, buffer, offset) => {
  buffer.set(value, offset);
  return offset + value.length;
};

const MAX_STRING_LENGTH = 32_767;
const string: Writer<string> = (value, buffer, offset) => {
  if (value.length > MAX_STRING_LENGTH) throw new RangeError(`a text is longer than ${MAX_STRING_LENGTH} characters`);
  const length = Buffer.byteLength(value);
  const start = varint(length, buffer, offset);
  buffer.write(value, start);
  return start + length;
};

const uuid: Writer<string> = (value, buffer, offset) => {
  if (buffer.write(value.replaceAll('-', ''), offset, 'hex') !== 16) throw new TypeError(`"${value}" is not a UUID`);
  return offset + 16;
};

/** A `Uint8Array` is NBT that is already encoded. */
const anonymousNbt: Writer<NbtValue | Uint8Array> = (value, buffer, offset) =>
  restBuffer(value instanceof Uint8Array ? value : nbt.encode(value, { nameless: true }), buffer, offset);

/** A velocity in blocks a tick: three fractions of 15 bits, and a whole scale that they share. */
const lpVec3: Writer<Vec3> = ({ x, y, z }, buffer, offset) => {
  const largest = finite(Math.max(Math.abs(x), Math.abs(y), Math.abs(z)));
  if (largest < 1 / 32_766) return buffer.writeUInt8(0, offset);
  const scale = Math.ceil(largest);
  const fraction = (value: number): number => Math.round((value / scale + 1) * 16_383);
  const marker = scale > 3 ? (scale % 4) + 4 : scale;
  const packed = marker + fraction(x) * 2 ** 3 + fraction(y) * 2 ** 18 + fraction(z) * 2 ** 33;
  buffer.writeUInt16LE(packed % 2 ** 16, offset);
  const end = buffer.writeUInt32BE(Math.floor(packed / 2 ** 16), offset + 2);
  return scale > 3 ? varint(Math.floor(scale / 4), buffer, end) : end;
};

export const NATIVE_WRITERS: Readonly<Record<string, Writer>> = {
  void: (_value: unknown, _buffer, offset) => offset,
  i8: (value: number, buffer, offset) => buffer.writeInt8(whole(value), offset),
  u8: (value: number, buffer, offset) => buffer.writeUInt8(whole(value), offset),
  i16: (value: number, buffer, offset) => buffer.writeInt16BE(whole(value), offset),
  u16: (value: number, buffer, offset) => buffer.writeUInt16BE(whole(value), offset),
  i32: (value: number, buffer, offset) => buffer.writeInt32BE(whole(value), offset),
  u32: (value: number, buffer, offset) => buffer.writeUInt32BE(whole(value), offset),
  i64: (value: number | bigint, buffer, offset) => buffer.writeBigInt64BE(BigInt(value), offset),
  u64: (value: number | bigint, buffer, offset) => buffer.writeBigUInt64BE(BigInt(value), offset),
  f32: (value: number, buffer, offset) => buffer.writeFloatBE(finite(value), offset),
  f64: (value: number, buffer, offset) => buffer.writeDoubleBE(finite(value), offset),
  bool,
  varint,
  varlong,
  string,
  UUID: uuid,
  restBuffer,
  ByteArray: (value: Uint8Array, buffer, offset) => restBuffer(value, buffer, varint(value.length, buffer, offset)),
  anonymousNbt,
  anonOptionalNbt: (value: NbtValue | undefined, buffer, offset) =>
    value === undefined ? buffer.writeUInt8(0, offset) : anonymousNbt(value, buffer, offset),
  lpVec3,
};
