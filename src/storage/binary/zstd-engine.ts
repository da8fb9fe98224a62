/** Decompressed bytes that may lie in the decompressor's own memory. Whoever has them releases them. */
export interface Expanded {
  /** Valid only until the next call of any zstd function, which may move the memory. */
  view(start?: number, end?: number): Uint8Array;
  release(): void;
}

/** An implementation of zstd. `capacity` is the most that the content may take. */
export interface ZstdEngine {
  compress(bytes: Uint8Array, level: number): Uint8Array;
  decompress(frame: Uint8Array, capacity: number): Uint8Array;
  /** Gives nothing where that would be no better than `decompress`. */
  expand?(frame: Uint8Array, capacity: number): Expanded | undefined;
}

export function asExpanded(bytes: Uint8Array): Expanded {
  return { view: (start, end) => bytes.subarray(start, end), release: () => undefined };
}
