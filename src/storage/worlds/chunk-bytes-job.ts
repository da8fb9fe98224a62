import { OperatorError } from '../../core/operator-error.js';
import { loadZstd } from '../binary/zstd.js';
import { decodeChunk, encodeChunk } from '../frog/chunk-codec.js';
import type { PackedChunk } from './packed-chunk.js';
import { causeOf } from './world-driver.js';

export async function encode(chunk: PackedChunk): Promise<Uint8Array> {
  return new Uint8Array(encodeChunk(chunk, await loadZstd()));
}

export async function decode(bytes: Uint8Array, x: number, z: number): Promise<PackedChunk> {
  const zstd = await loadZstd();
  try {
    return decodeChunk(bytes, x, z, zstd);
  } catch (error) {
    throw new OperatorError(`Chunk ${x}, ${z} cannot be read. ${causeOf(error)}.`);
  }
}
