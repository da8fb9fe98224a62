// The primitives under the generated readers, which are given a client's bytes.
import type { NbtValue } from '@froglight/api';
import { NbtReader } from '@froglight/api/host';
import { ByteReader } from './byte-reader.js';

export type Reader<T = unknown> = (buffer: Buffer, offset: number) => { value: T; size: number };

/** For each NBT value in a packet. The size is of the memory that it takes once read. */
export const INBOUND_NBT_LIMITS = { maxDepth: 64, maxSize: 2 * 1024 * 1024 } as const;

function reading(read: (reader: ByteReader) => unknown): Reader {
  return (buffer, offset) => {
    const reader = new ByteReader(buffer, offset, buffer.length);
    const value = read(reader);
    return { value, size: reader.offset - offset };
  };
}

const readNbt: Reader<NbtValue | undefined> = (buffer, offset) => {
  const reader = new NbtReader(buffer, offset, INBOUND_NBT_LIMITS);
  const value = reader.root(false);
  return { value, size: reader.offset - offset };
};

export const NATIVE_READERS: Readonly<Record<string, Reader>> = {
  void: () => ({ value: undefined, size: 0 }),
  bool: reading((reader) => reader.bool()),
  i8: reading((reader) => reader.i8()),
  u8: reading((reader) => reader.u8()),
  i16: reading((reader) => reader.i16()),
  u16: reading((reader) => reader.u16()),
  i32: reading((reader) => reader.i32()),
  i64: reading((reader) => reader.i64()),
  f32: reading((reader) => reader.f32()),
  f64: reading((reader) => reader.f64()),
  varint: reading((reader) => reader.varint()),
  string: reading((reader) => reader.string(32_767)),
  UUID: reading((reader) => reader.uuid()),
  ByteArray: reading((reader) => reader.take(reader.count(reader.remaining))),
  anonymousNbt: readNbt,
  anonOptionalNbt: readNbt,
};
