import { normalAddress } from '../../permissions/addresses.js';
import { BadInput } from '../wire/bad-input.js';

/** What HAProxy's PROXY protocol puts before a connection's own bytes. */
export interface ProxyHeader {
  readonly length: number;
  /** `undefined` when the proxy speaks for itself, as in a health check. */
  readonly address: string | undefined;
}

const TEXT_SIGNATURE = Buffer.from('PROXY ');
const BINARY_SIGNATURE = Buffer.from('\r\n\r\n\0\r\nQUIT\n');
const MAX_TEXT_BYTES = 107;
const MAX_BINARY_BYTES = 4096;

/** Reads a header of version 1 or 2 from the start of `bytes`. `undefined` means that more are needed. */
export function readProxyHeader(bytes: Buffer): ProxyHeader | undefined {
  if (mayBeginWith(bytes, TEXT_SIGNATURE)) return readText(bytes);
  if (mayBeginWith(bytes, BINARY_SIGNATURE)) return readBinary(bytes);
  throw new BadInput('it is listed in proxy.haproxy-addresses, but sent no PROXY header');
}

function mayBeginWith(bytes: Buffer, signature: Buffer): boolean {
  return bytes.subarray(0, signature.length).equals(signature.subarray(0, bytes.length));
}

function readText(bytes: Buffer): ProxyHeader | undefined {
  const end = bytes.subarray(0, MAX_TEXT_BYTES).indexOf('\r\n');
  if (end < 0 && bytes.length < MAX_TEXT_BYTES) return undefined;
  const fields = bytes.toString('latin1', 0, Math.max(end, 0)).split(' ');
  if (fields[1] === 'UNKNOWN') return { length: end + 2, address: undefined };
  const address = fields.length === 6 && /^TCP[46]$/.test(fields[1]) ? normalAddress(fields[2]) : undefined;
  if (!address) throw new BadInput('a malformed PROXY header');
  return { length: end + 2, address };
}

function readBinary(bytes: Buffer): ProxyHeader | undefined {
  if (bytes.length < 16) return undefined;
  const command = bytes[12];
  const family = bytes[13] >> 4;
  const length = 16 + bytes.readUInt16BE(14);
  const least = family === 1 ? 28 : family === 2 ? 52 : 16;
  const local = command === 0x20;
  if (length > MAX_BINARY_BYTES || (!local && (command !== 0x21 || length < least))) {
    throw new BadInput('a malformed PROXY header');
  }
  if (bytes.length < length) return undefined;
  if (local || least === 16) return { length, address: undefined };
  if (family === 1) return { length, address: bytes.subarray(16, 20).join('.') };
  return { length, address: normalAddress(bytes.toString('hex', 16, 32).replace(/.{4}(?!$)/g, '$&:')) };
}
