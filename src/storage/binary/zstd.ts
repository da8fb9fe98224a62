import zlib from 'node:zlib';
import { asExpanded } from './zstd-engine.js';
import type { Expanded, ZstdEngine } from './zstd-engine.js';

export interface Zstd {
  compress(bytes: Uint8Array, level: number): Uint8Array;
  /** Throws, before taking the memory, if the content is larger than `limit`. The result has a buffer of its own. */
  decompress(bytes: Uint8Array, limit: number): Uint8Array;
  /** The same for large content that is kept for long, which this spares a second copy of. */
  expand(bytes: Uint8Array, limit: number): Expanded;
}

/** What `node:zlib` has from Node 22.15 on. */
interface NativeZstd {
  zstdCompressSync(bytes: Uint8Array, options: object): Buffer;
  zstdDecompressSync(bytes: Uint8Array, options: object): Buffer;
}

/** `ZSTD_c_compressionLevel`. */
const LEVEL_PARAMETER = 100;
const FRAME_MAGIC = 0xfd2fb528;
/** A block of four bytes can stand for 128 KiB, and none does better. */
const BEST_RATIO = 32768;

/** The size that a frame declares, if it does, once it has been found plausible. */
function checkedSize(frame: Uint8Array, limit: number): number | undefined {
  const bytes = Buffer.from(frame.buffer, frame.byteOffset, frame.length);
  if (bytes.length < 9 || bytes.readUint32LE(0) !== FRAME_MAGIC) throw new Error('It is not zstd data');
  const singleSegment = (bytes[4] >> 5) & 1;
  const width = [singleSegment, 2, 4, 8][bytes[4] >> 6];
  if (width === 0) return undefined;
  const at = 6 - singleSegment + [0, 1, 2, 4][bytes[4] & 3];
  if (at + width > bytes.length) throw new Error('Its zstd data is cut short');
  const size = width === 8 ? Number(bytes.readBigUint64LE(at)) : bytes.readUintLE(at, width) + (width === 2 ? 256 : 0);
  if (size <= Math.min(limit, bytes.length * BEST_RATIO)) return size;
  throw new Error(`Its zstd data declares ${size} bytes, which is more than it can hold`);
}

function checked<T>(decompress: (frame: Uint8Array, capacity: number) => T): (frame: Uint8Array, limit: number) => T {
  return (frame, limit) => {
    const capacity = checkedSize(frame, limit) ?? Math.min(limit, frame.length * BEST_RATIO);
    try {
      return decompress(frame, capacity);
    } catch (cause) {
      throw new Error('Its zstd data is corrupt or cut short', { cause });
    }
  };
}

function zstdOf({ compress, decompress, expand }: ZstdEngine): Zstd {
  return {
    compress,
    decompress: checked(decompress),
    expand: checked((frame, capacity) => expand?.(frame, capacity) ?? asExpanded(decompress(frame, capacity))),
  };
}

function nativeZstd(native: NativeZstd): Zstd {
  return zstdOf({
    compress: (bytes, level) =>
      new Uint8Array(
        native.zstdCompressSync(bytes, { pledgedSrcSize: bytes.length, params: { [LEVEL_PARAMETER]: level } }),
      ),
    decompress: (bytes, size) => {
      // With room to spare, the output is one buffer. It is copied only if that is a shared pool or mostly unused.
      const result = native.zstdDecompressSync(bytes, { maxOutputLength: size + 1, chunkSize: size + 64 });
      const isOwn = result.length > Buffer.poolSize && result.buffer.byteLength === result.length + 64;
      return isOwn ? new Uint8Array(result.buffer, result.byteOffset, result.length) : new Uint8Array(result);
    },
  });
}

async function wasmZstd(): Promise<Zstd> {
  return zstdOf(await (await import('./zstd-wasm.js')).wasmEngine());
}

let loaded: Promise<Zstd> | undefined;

export function loadZstd(): Promise<Zstd> {
  return (loaded ??=
    'zstdCompressSync' in zlib ? Promise.resolve(nativeZstd(zlib as unknown as NativeZstd)) : wasmZstd());
}
