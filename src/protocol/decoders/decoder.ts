import type { Action } from '../../client/actions.js';
import { BadPacketError } from '../bad-packet-error.js';
import type { Dialect } from '../dialect.js';
import type { Inbound } from '../messages.js';
import type { ByteReader } from '../wire/byte-reader.js';

export interface Decoder {
  /** The most bytes that the packet's fields may take. */
  readonly maxSize: number;
  /** Reads every field. `undefined` means that the packet is fine but asks for nothing. */
  read(reader: ByteReader, dialect: Dialect): Action | Inbound | undefined;
}

/** By minecraft-data's packet names. One that a version lacks is never called for it. */
export type Decoders = Readonly<Record<string, Decoder>>;

export function inRange(value: number, min: number, max: number, what: string): number {
  if (value < min || value > max) throw new BadPacketError(`its ${what} is ${value}, not from ${min} to ${max}`);
  return value;
}

/** Reads the id of one of these. */
export function readChoice<T>(reader: ByteReader, choices: readonly T[], what: string): T {
  return choices[inRange(reader.varint(), 0, choices.length - 1, what)];
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}
