import { gunzipSync, gzipSync } from 'node:zlib';
import { nbt } from '@froglight/api';
import type { NbtCompound } from '@froglight/api';

const LARGEST = 512 * 1024 * 1024;

/** Takes uncompressed NBT too. */
export function decodeGzippedNbt(bytes: Uint8Array): NbtCompound {
  const plain = bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes, { maxOutputLength: LARGEST }) : bytes;
  return nbt.decode(plain, { maxSize: LARGEST * 2 });
}

export function encodeGzippedNbt(compound: NbtCompound): Uint8Array {
  return gzipSync(nbt.encode(compound));
}
