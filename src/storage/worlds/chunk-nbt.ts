// The parts of a chunk that every format keeps as NBT.
import { nbt } from '@froglight/api';
import type { NbtCompound, NbtValue } from '@froglight/api';
import type { BlockEntityData } from '../../data/chunk-data.js';

export function blockEntityToNbt({ x, y, z, id, nbt: data }: BlockEntityData): NbtCompound {
  return { ...data, id, x, y, z };
}

/** `undefined` for an entry without a position, which the game passes over too. */
export function blockEntityFromNbt(tag: NbtCompound): BlockEntityData | undefined {
  const { x, y, z, id, ...data } = tag;
  if (typeof x !== 'number' || typeof y !== 'number' || typeof z !== 'number') return undefined;
  return typeof id === 'string' ? { x, y, z, id, nbt: data } : { x, y, z, nbt: data };
}

export function signed(bytes: Uint8Array): Int8Array {
  return new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function bytesToNbt(entries: ReadonlyMap<string, Uint8Array>): NbtCompound {
  return Object.fromEntries([...entries].map(([key, bytes]) => [key, signed(bytes)]));
}

export function bytesFromNbt(tag: NbtValue | undefined): Map<string, Uint8Array> {
  const entries = new Map<string, Uint8Array>();
  for (const [key, value] of Object.entries(nbt.asCompound(tag) ?? {}))
    if (value instanceof Int8Array) entries.set(key, new Uint8Array(value));
  return entries;
}

export function asBuffer(bytes: Uint8Array | Int8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
