import type { CookieReply } from '../messages.js';
import type { ByteReader } from '../wire/byte-reader.js';
import { readIdentifier } from '../wire/identifier.js';
import { MAX_COOKIE_SIZE } from './payload-limits.js';

export function readCookieReply(reader: ByteReader): CookieReply {
  const key = readIdentifier(reader);
  return { type: 'cookie', key, data: reader.bool() ? reader.take(reader.count(MAX_COOKIE_SIZE)) : undefined };
}
