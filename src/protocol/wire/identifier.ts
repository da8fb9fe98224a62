import { createHash } from 'node:crypto';
import { BadPacketError } from '../bad-packet-error.js';
import type { ByteReader } from './byte-reader.js';

const IDENTIFIER = /^(?:[a-z0-9_.-]+:)?[a-z0-9_./-]+$/;
const MAX_LENGTH = 256;

export function isIdentifier(name: string): boolean {
  return name.length <= MAX_LENGTH && IDENTIFIER.test(name);
}

export function withNamespace(name: string): string {
  return name.includes(':') ? name : `minecraft:${name}`;
}

/** Drops the game's own namespace, and leaves any other. */
export function bareName(name: string): string {
  return name.startsWith('minecraft:') ? name.slice('minecraft:'.length) : name;
}

/** An invalid identifier disconnects whoever receives it, so none may be sent. */
export function checkedIdentifier(name: string, what: string): string {
  if (isIdentifier(name)) return withNamespace(name);
  throw new RangeError(`${what} must be like "my_plugin:name", in a-z, 0-9 and _ . - /, not ${JSON.stringify(name)}.`);
}

export function readIdentifier(reader: ByteReader): string {
  const name = reader.string(MAX_LENGTH);
  if (!isIdentifier(name)) throw new BadPacketError('a name in it is not a valid identifier');
  return withNamespace(name);
}

/** Distinct for distinct names, since a client keeps its chunks when the identifier stays the same. */
export function worldIdentifier(name: string): string {
  if (/^[a-z0-9_-]{1,64}$/.test(name)) return `froglight:${name}`;
  const readable = name.toLowerCase().replaceAll(/[^a-z0-9_-]/g, '_');
  return `froglight:${readable.slice(0, 64)}/${createHash('sha256').update(name, 'utf16le').digest('hex').slice(0, 16)}`;
}
