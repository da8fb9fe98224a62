// zstd for Node before 22.15, which has none of its own.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { compress, init } from '@bokuweb/zstd-wasm';
import type { Expanded, ZstdEngine } from './zstd-engine.js';

/** The library's own `decompress` always copies its result out, so the functions below it are called directly. */
interface ZstdModule {
  readonly HEAPU8: Uint8Array;
  _malloc(size: number): number;
  _free(address: number): void;
  _ZSTD_decompress(target: number, capacity: number, source: number, size: number): number;
  _ZSTD_isError(result: number): number;
}

/** The module's memory is limited and never shrinks. Beyond this much, results are copied out of it. */
const MOST_HELD_BYTES = 128 * 1024 * 1024;

export async function wasmEngine(): Promise<ZstdEngine> {
  await init();
  const require = createRequire(import.meta.url);
  const wasm: ZstdModule = require(join(dirname(require.resolve('@bokuweb/zstd-wasm')), 'module.js')).Module;
  let held = 0;

  function decompressTo(target: number, capacity: number, frame: Uint8Array): number {
    const source = wasm._malloc(frame.length);
    try {
      if (source === 0 || target === 0) throw new Error('There is not enough memory');
      wasm.HEAPU8.set(frame, source);
      const length = wasm._ZSTD_decompress(target, capacity, source, frame.length);
      if (wasm._ZSTD_isError(length)) throw new Error(`zstd gave error ${-length}`);
      return length;
    } finally {
      wasm._free(source);
    }
  }

  function decompress(frame: Uint8Array, capacity: number): Uint8Array {
    const target = wasm._malloc(capacity);
    try {
      const length = decompressTo(target, capacity, frame);
      return wasm.HEAPU8.slice(target, target + length);
    } finally {
      wasm._free(target);
    }
  }

  function expand(frame: Uint8Array, capacity: number): Expanded | undefined {
    if (held + capacity > MOST_HELD_BYTES) return undefined;
    const target = wasm._malloc(capacity);
    let length: number | undefined;
    try {
      length = decompressTo(target, capacity, frame);
    } catch (error) {
      wasm._free(target);
      throw error;
    }
    held += capacity;
    return {
      view(start = 0, end = length!) {
        if (length === undefined) throw new Error('The bytes have been released');
        return wasm.HEAPU8.subarray(target + start, target + end);
      },
      release() {
        if (length === undefined) return;
        length = undefined;
        held -= capacity;
        wasm._free(target);
      },
    };
  }

  return { compress, decompress, expand };
}
