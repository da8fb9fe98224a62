import type { Cipher } from 'node:crypto';
import type { Writable } from 'node:stream';

/** Below this, a loop copies faster than a call into the runtime does. */
const SHORT_RANGE_BYTES = 48;
const SCRATCH_BYTES = 65_536;

/** The buffer in which the queues of one server put their writes together, so that a usual write allocates none. */
export class Scratch {
  bytes: Buffer = Buffer.allocUnsafeSlow(SCRATCH_BYTES);
}

/** Collects ranges of shared buffers, which must not change meanwhile, and gives them to a socket in one write. */
export class OutputQueue {
  /** Applied to everything that is flushed from now on. */
  cipher: Cipher | undefined;
  /** How much waits for `flush`. */
  bytes: number = 0;
  readonly #sources: (Uint8Array | undefined)[] = [];
  readonly #bounds: number[] = [];
  #count = 0;

  constructor(
    private readonly socket: Writable,
    private readonly scratch: Scratch,
  ) {}

  write(source: Uint8Array, start: number, end: number): void {
    const index = this.#count++;
    this.#sources[index] = source;
    this.#bounds[index * 2] = start;
    this.#bounds[index * 2 + 1] = end;
    this.bytes += end - start;
  }

  flush(): void {
    if (this.bytes === 0) return;
    const { socket, scratch, cipher } = this;
    const borrowed = this.bytes <= SCRATCH_BYTES && socket.writableLength === 0;
    const joined = borrowed ? scratch.bytes.subarray(0, this.bytes) : Buffer.allocUnsafe(this.bytes);
    this.#drainInto(joined);
    socket.write(cipher ? cipher.update(joined) : joined);
    // The system usually takes a write at once. When it does not, the socket still needs these bytes.
    if (borrowed && !cipher && socket.writableLength > 0) scratch.bytes = Buffer.allocUnsafeSlow(SCRATCH_BYTES);
  }

  clear(): void {
    this.#sources.length = 0;
    this.#bounds.length = 0;
    this.#count = 0;
    this.bytes = 0;
  }

  #drainInto(target: Buffer): void {
    let at = 0;
    for (let index = 0; index < this.#count; index++) {
      const source = this.#sources[index]!;
      const start = this.#bounds[index * 2];
      const end = this.#bounds[index * 2 + 1];
      this.#sources[index] = undefined;
      const length = end - start;
      if (length < SHORT_RANGE_BYTES)
        for (let from = start; from < end; from++) target[at + from - start] = source[from];
      else if (length === source.length) target.set(source, at);
      else target.set(new Uint8Array(source.buffer, source.byteOffset + start, length), at);
      at += length;
    }
    this.#count = 0;
    this.bytes = 0;
  }
}
