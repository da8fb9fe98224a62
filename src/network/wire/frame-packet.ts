import { deflateSync } from 'node:zlib';
import { MAX_FRAME_BYTES } from './frame-reader.js';

/** The game refuses a packet that decompresses to more. */
const MAX_BODY_BYTES = 8_388_608;
/** Large packets are mostly chunks, which this level compresses in under half the time, to a quarter more bytes. */
const LARGE_BODY_BYTES = 16_384;
const QUICK = { level: 2 };

function varintSize(value: number): number {
  return value < 0x80 ? 1 : value < 0x4000 ? 2 : value < 0x20_0000 ? 3 : 4;
}

function writeVarint(target: Buffer, start: number, value: number): number {
  let at = start;
  let rest = value;
  for (; rest >= 0x80; rest >>>= 7) target[at++] = (rest & 0x7f) | 0x80;
  target[at] = rest;
  return at + 1;
}

/** A packet as it goes on the wire. `threshold` is -1 while compression is off. Throws if no client could read it. */
export function framePacket(body: Uint8Array, threshold: number): Buffer {
  const compressed = threshold >= 0 && body.length >= threshold;
  const payload = compressed ? deflateSync(body, body.length > LARGE_BODY_BYTES ? QUICK : undefined) : body;
  const declared = compressed ? body.length : 0;
  const length = payload.length + (threshold < 0 ? 0 : varintSize(declared));
  if (length > MAX_FRAME_BYTES || body.length > MAX_BODY_BYTES) {
    throw new RangeError(`A packet of ${body.length} bytes is too large for the game.`);
  }
  const frame = Buffer.allocUnsafe(varintSize(length) + length);
  let at = writeVarint(frame, 0, length);
  if (threshold >= 0) at = writeVarint(frame, at, declared);
  frame.set(payload, at);
  return frame;
}
