import { gunzipSync, inflateSync } from 'node:zlib';
import { decompressBlock } from 'lz4js';
import { asBuffer } from '../worlds/chunk-nbt.js';

export const ZLIB = 2;
export const LARGEST_CHUNK = 64 * 1024 * 1024;

const LZ4_HEADER_BYTES = 21;
const LZ4_STORED = 1;
const LZ4_PACKED = 2;
const LZ4_BEST_RATIO = 255;
const ZLIB_OPTIONS = { maxOutputLength: LARGEST_CHUNK, chunkSize: 64 * 1024 };

export function decompressChunk(compression: number, bytes: Uint8Array): Buffer {
  if (compression === 3) return asBuffer(bytes);
  if (compression === 4) return unpackLz4Blocks(asBuffer(bytes));
  if (compression !== 1 && compression !== ZLIB)
    throw new Error(`It uses compression ${compression}, which is unknown`);
  try {
    return compression === ZLIB ? inflateSync(bytes, ZLIB_OPTIONS) : gunzipSync(bytes, ZLIB_OPTIONS);
  } catch (cause) {
    const tooLarge = (cause as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    throw new Error(tooLarge ? `It unpacks to more than ${LARGEST_CHUNK} bytes` : 'Its compressed data is corrupt', {
      cause,
    });
  }
}

/** The game uses a stream format of its LZ4 library, and not the LZ4 frame format. */
function unpackLz4Blocks(bytes: Buffer): Buffer {
  const blocks: Uint8Array[] = [];
  let total = 0;
  for (let at = 0; at < bytes.length;) {
    const start = at + LZ4_HEADER_BYTES;
    if (start > bytes.length || bytes.toString('latin1', at, at + 8) !== 'LZ4Block') throw corruptLz4();
    const method = bytes[at + 8] >> 4;
    const packedSize = bytes.readUint32LE(at + 9);
    const size = bytes.readUint32LE(at + 13);
    if (size === 0) break;
    at = start + packedSize;
    total += size;
    if (at > bytes.length || total > LARGEST_CHUNK || size > packedSize * LZ4_BEST_RATIO) throw corruptLz4();
    const packed = bytes.subarray(start, at);
    if (method === LZ4_STORED && size === packedSize) blocks.push(packed);
    else {
      const block = new Uint8Array(size);
      if (method !== LZ4_PACKED || decompressBlock(packed, block, 0, packedSize, 0) !== size) throw corruptLz4();
      blocks.push(block);
    }
  }
  return Buffer.concat(blocks);
}

function corruptLz4(): Error {
  return new Error('Its LZ4 data is corrupt');
}
