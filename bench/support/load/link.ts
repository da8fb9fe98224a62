import crypto from 'node:crypto';
import { connect } from 'node:net';
import type { Socket } from 'node:net';
import { constants, inflateSync } from 'node:zlib';
import { sized, varint } from '../../../test/support/wire-client.js';

const INBOX = Buffer.allocUnsafe(1 << 20);
/** Enough of a deflated stream to hold its first byte, whatever tables come before it. */
const PEEK_BYTES = 400;

export interface LinkListener {
  /** Whether the packets of this id are read. The others are stepped over, so that one process can be a crowd. */
  wants(id: number): boolean;
  packet(body: Buffer): void;
}

/** A loopback connection's frames, compression and encryption. */
export class Link {
  closed: boolean = false;
  compressed: boolean = false;
  bytesRead: number = 0;
  /** The longest wait between two reads since it was last set to 0, in milliseconds. */
  longestSilence: number = 0;
  readonly #socket: Socket;
  #heardAt = performance.now();
  #partial: Buffer | undefined;
  #cipher: crypto.Cipher | undefined;
  #decipher: crypto.Decipher | undefined;

  constructor(
    port: number,
    private readonly listener: LinkListener,
  ) {
    const onread = { buffer: INBOX, callback: (size: number) => this.#read(INBOX.subarray(0, size)) };
    this.#socket = connect({ host: '127.0.0.1', port, noDelay: true, onread });
    this.#socket.on('error', () => undefined).on('close', () => (this.closed = true));
  }

  /** Only for packets below the compression threshold. */
  write(body: Buffer): void {
    const frame = this.compressed ? Buffer.concat([varint(body.length + 1), varint(0), body]) : sized(body);
    if (!this.closed) this.#socket.write(this.#cipher?.update(frame) ?? frame);
  }

  encrypt(secret: Buffer): void {
    this.#cipher = crypto.createCipheriv('aes-128-cfb8', secret, secret);
    this.#decipher = crypto.createDecipheriv('aes-128-cfb8', secret, secret);
  }

  close(): void {
    this.#socket.destroy();
  }

  #read(received: Buffer): boolean {
    const now = performance.now();
    this.longestSilence = Math.max(this.longestSilence, now - this.#heardAt);
    this.#heardAt = now;
    this.bytesRead += received.length;
    const plain = this.#decipher?.update(received) ?? received;
    const bytes = this.#partial ? Buffer.concat([this.#partial, plain]) : plain;
    const used = this.#frames(bytes);
    this.#partial = used < bytes.length ? Buffer.from(bytes.subarray(used)) : undefined;
    return true;
  }

  /** Returns where the first unfinished frame begins. */
  #frames(bytes: Buffer): number {
    for (let frame = 0; ;) {
      let body = frame;
      let length = 0;
      for (let shift = 0; ; shift += 7) {
        if (body === bytes.length) return frame;
        length |= (bytes[body] & 0x7f) << shift;
        if (bytes[body++] < 0x80) break;
      }
      if (body + length > bytes.length) return frame;
      frame = body + length;
      if (this.compressed && bytes[body] !== 0) {
        while (bytes[body] >= 0x80) body++;
        this.#inflate(bytes.subarray(body + 1, frame));
        continue;
      }
      if (this.compressed) body++;
      if (this.listener.wants(bytes[body])) this.listener.packet(bytes.subarray(body, frame));
    }
  }

  #inflate(deflated: Buffer): void {
    const start = inflateSync(deflated.subarray(0, PEEK_BYTES), { finishFlush: constants.Z_SYNC_FLUSH });
    if (start.length > 0 && !this.listener.wants(start[0])) return;
    const body = deflated.length <= PEEK_BYTES ? start : inflateSync(deflated);
    if (this.listener.wants(body[0])) this.listener.packet(body);
  }
}
