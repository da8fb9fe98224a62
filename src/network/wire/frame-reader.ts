import { inflateSync } from 'node:zlib';
import { BadInput } from './bad-input.js';

/** The most that a length of three bytes can say. */
export const MAX_FRAME_BYTES = 2_097_151;

/** Takes the packets that a {@link FrameReader} finds. */
export interface PacketSink {
  /** The bytes are only valid during the call. */
  packet(bytes: Buffer, start: number, end: number): void;
}

const NOTHING = Buffer.alloc(0);

/**
 * Cuts a stream of bytes into packets. Whole frames are read where they lie. A partial one is copied aside, into a
 * buffer that grows with what has arrived and never with what was declared.
 */
export class FrameReader {
  /** The size from which packets are compressed, or -1 while frames have no compression header. */
  threshold: number = -1;
  #held: Buffer = NOTHING;
  #heldBytes = 0;
  #stopped = false;

  constructor(
    private readonly sink: PacketSink,
    /** The limit on a packet, both as it arrives and once decompressed. */
    public maxBytes: number,
  ) {}

  /** How many bytes wait for the rest of their frame. */
  get heldBytes(): number {
    return this.#heldBytes;
  }

  /** Throws {@link BadInput}, after which the reader must not be used. */
  push(chunk: Buffer): void {
    if (this.#heldBytes === 0) {
      const used = this.#scan(chunk, chunk.length);
      if (used < chunk.length) this.#hold(chunk, used, chunk.length);
      return;
    }
    this.#hold(chunk, 0, chunk.length);
    const held = this.#held;
    const end = this.#heldBytes;
    const used = this.#scan(held, end);
    if (used === 0) return;
    this.#held = NOTHING;
    this.#heldBytes = 0;
    if (used < end) this.#hold(held, used, end);
  }

  /** Delivers no more packets, not even the rest of the current chunk. */
  stop(): void {
    this.#stopped = true;
  }

  /** Returns how many bytes it used. */
  #scan(bytes: Buffer, end: number): number {
    let frame = 0;
    while (frame < end && !this.#stopped) {
      let at = frame;
      let length = 0;
      for (let shift = 0, byte = 0x80; byte >= 0x80; shift += 7) {
        if (shift === 21) throw new BadInput("a frame's length takes more than three bytes");
        if (at === end) return frame;
        byte = bytes[at++];
        length |= (byte & 0x7f) << shift;
      }
      if (length === 0) throw new BadInput('an empty frame');
      if (length > this.maxBytes) throw new BadInput(`a frame of ${length} bytes, over the limit of ${this.maxBytes}`);
      if (at + length > end) return frame;
      frame = at + length;
      if (this.threshold < 0) this.sink.packet(bytes, at, frame);
      else if (bytes[at] !== 0) this.#inflate(bytes, at, frame);
      else if (length > 1) this.sink.packet(bytes, at + 1, frame);
      else throw new BadInput('an empty packet');
    }
    return frame;
  }

  #inflate(bytes: Buffer, start: number, end: number): void {
    let at = start;
    let size = 0;
    for (let shift = 0, byte = 0x80; byte >= 0x80; shift += 7) {
      if (shift === 28 || at === end) throw new BadInput('a compressed packet has no valid size');
      byte = bytes[at++];
      size |= (byte & 0x7f) << shift;
    }
    const least = Math.max(this.threshold, 1);
    if (size < least || size > this.maxBytes) {
      throw new BadInput(`a compressed packet declares ${size} bytes, outside ${least} to ${this.maxBytes}`);
    }
    // Deflate never grows data by this much, and padding would cost time that no limit counts.
    if (end - at > size + (size >> 3) + 64) throw new BadInput('a compressed packet is far larger than its content');
    let body: Buffer | undefined;
    try {
      body = inflateSync(bytes.subarray(at, end), { maxOutputLength: size });
    } catch {
      body = undefined;
    }
    if (body?.length !== size) throw new BadInput(`a compressed packet does not hold the ${size} bytes it declares`);
    this.sink.packet(body, 0, size);
  }

  #hold(bytes: Buffer, start: number, end: number): void {
    const needed = this.#heldBytes + end - start;
    if (needed > this.#held.length) {
      // Not from the shared pool, where a few bytes would keep eight kilobytes alive.
      const grown = Buffer.allocUnsafeSlow(Math.max(needed, Math.min(needed * 2, this.maxBytes + 3)));
      this.#held.copy(grown, 0, 0, this.#heldBytes);
      this.#held = grown;
    }
    this.#heldBytes += bytes.copy(this.#held, this.#heldBytes, start, end);
  }
}
