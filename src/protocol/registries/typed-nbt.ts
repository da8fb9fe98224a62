import { nbt } from '@froglight/api';
import type { NbtValue } from '@froglight/api';
import type { TypedNbt } from '../tables/game-data.js';

const joinHalves = ([high, low]: [number, number]): bigint => (BigInt(high) << 32n) | BigInt(low >>> 0);

/** From the JSON spelling of minecraft-data to our own NBT. */
export function fromTypedNbt({ type, value }: TypedNbt): NbtValue {
  switch (type) {
    case 'compound': {
      const entries = Object.entries(value as Record<string, TypedNbt>);
      return Object.fromEntries(entries.map(([key, entry]) => [key, fromTypedNbt(entry)]));
    }
    case 'list': {
      const list = value as { type: string; value: unknown[] };
      return list.value.map((element) => fromTypedNbt({ type: list.type, value: element }));
    }
    case 'byte':
    case 'short':
    case 'float':
    case 'double':
      return nbt[type](value as number);
    case 'int':
    case 'string':
      return value as number | string;
    case 'long':
      return joinHalves(value as [number, number]);
    case 'intArray':
      return Int32Array.from(value as number[]);
    default:
      throw new Error(`A registry of minecraft-data holds a ${type} tag, which none did before.`);
  }
}
