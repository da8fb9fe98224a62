declare module 'lz4js' {
  /** Returns where the output ends. */
  export function decompressBlock(
    from: Uint8Array,
    to: Uint8Array,
    start: number,
    length: number,
    toStart: number,
  ): number;
}
