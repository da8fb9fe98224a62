import { createCipheriv, createDecipheriv } from 'node:crypto';
import type { Decipher } from 'node:crypto';
import type { Socket } from 'node:net';
import type { Text } from '@froglight/api';
import { BadPacketError } from '../protocol/bad-packet-error.js';
import { encodeEarly } from '../protocol/early-packets.js';
import type { EarlyOutbound } from '../protocol/messages.js';
import type { ThrottledLog } from './limits/throttled-log.js';
import { BadInput } from './wire/bad-input.js';
import { framePacket } from './wire/frame-packet.js';
import { FrameReader } from './wire/frame-reader.js';
import type { PacketSink } from './wire/frame-reader.js';
import { OutputQueue } from './wire/output-queue.js';
import type { Scratch } from './wire/output-queue.js';

/** What a connection is doing: shaking hands, answering a ping, logging in or playing. */
export interface Phase extends PacketSink {
  /** Queues the reason for closing, in the phases that have a packet for it. */
  sayGoodbye?(reason: Text): void;
  /** Called once, on the phase in which the connection ends. */
  closed?(): void;
}

/** Why the server ends a connection, as far as the player is told. */
export type Complaint = 'bad-packet' | 'too-many-packets' | 'spam' | 'timed-out' | 'error';

/** What the connections of one server share. */
export interface ConnectionHost {
  readonly scratch: Scratch;
  readonly log: ThrottledLog;
  explain(complaint: Complaint): Text;
}

const PRE_LOGIN_BYTES = 8192;
/** Closing a socket with unread input resets it, and the client may then never show why it was closed. */
const LINGER_MILLISECONDS = 1000;
const LINGER_BYTES = 65_536;

/** One socket: its frames, compression, encryption and end. What the packets mean is up to its {@link Phase}. */
export class Connection implements PacketSink {
  readonly reader: FrameReader = new FrameReader(this, PRE_LOGIN_BYTES);
  readonly output: OutputQueue;
  phase: Phase | undefined;
  /** While set, it gets the bytes in place of `reader`. */
  preamble: ((chunk: Buffer) => void) | undefined;
  /** The player's name once it is known to be a legal one, for the log. */
  name: string | undefined;
  closed: boolean = false;
  #decipher: Decipher | undefined;
  #timer: NodeJS.Timeout | undefined;
  #discarded = 0;

  constructor(
    private readonly socket: Socket,
    /** The player's own, once a proxy has told it. */
    public address: string,
    private readonly host: ConnectionHost,
  ) {
    this.output = new OutputQueue(socket, host.scratch);
    socket.on('data', (chunk: Buffer) => this.#receive(chunk));
    socket.on('error', () => this.destroy());
    socket.on('end', () => this.close());
    socket.on('close', () => this.destroy());
  }

  /** The bytes that the system has not taken yet. */
  get backlog(): number {
    return this.socket.writableLength + this.output.bytes;
  }

  packet(bytes: Buffer, start: number, end: number): void {
    this.phase?.packet(bytes, start, end);
  }

  /** Sends a packet of the status or login state at once. */
  sendEarly(message: EarlyOutbound): void {
    this.sendNow(framePacket(encodeEarly(message), this.reader.threshold));
  }

  sendNow(bytes: Buffer): void {
    if (this.closed) return;
    this.output.write(bytes, 0, bytes.length);
    this.output.flush();
  }

  encrypt(secret: Buffer): void {
    if (this.reader.heldBytes > 0) throw new BadInput('plain bytes after encryption began');
    this.output.cipher = createCipheriv('aes-128-cfb8', secret, secret);
    this.#decipher = createDecipheriv('aes-128-cfb8', secret, secret);
  }

  /** Replaces the deadline. When it passes, the connection is dropped for not having done `what`. */
  setDeadline(seconds: number, what: string): void {
    if (this.closed) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.drop(`it did not ${what} within ${seconds} s`, 'timed-out'), seconds * 1000);
  }

  clearDeadline(): void {
    if (!this.closed) clearTimeout(this.#timer);
  }

  /** Closes with a line in the log. Without a complaint it sends nothing more. */
  drop(reason: string, complaint?: Complaint): void {
    if (this.closed) return;
    this.host.log.write('info', `Closed the connection of ${this.#who}: ${reason.replace(/\.$/, '')}.`);
    if (complaint && this.phase?.sayGoodbye) this.close(this.host.explain(complaint));
    else this.destroy();
  }

  /** Closes because of something thrown, which may be the client's fault or ours. */
  fail(error: unknown): void {
    if (error instanceof BadInput || error instanceof BadPacketError) return this.drop(error.message, 'bad-packet');
    this.host.log.write('error', `The connection of ${this.#who} failed.`, error);
    this.close(this.host.explain('error'));
  }

  /** Sends what is queued and the reason, then closes. */
  close(reason?: Text): void {
    if (this.closed) return;
    try {
      if (reason) this.phase?.sayGoodbye?.(reason);
    } catch (error) {
      this.host.log.write('error', `The reason for closing could not be sent to ${this.#who}.`, error);
    }
    this.output.flush();
    this.socket.end();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.destroy(), LINGER_MILLISECONDS);
    this.#finish();
  }

  destroy(): void {
    clearTimeout(this.#timer);
    this.socket.destroy();
    this.#finish();
  }

  get #who(): string {
    return this.name === undefined ? this.address : `${this.name} (${this.address})`;
  }

  #receive(chunk: Buffer): void {
    if (this.closed) {
      this.#discarded += chunk.length;
      if (this.#discarded > LINGER_BYTES) this.destroy();
      return;
    }
    try {
      if (this.preamble) this.preamble(chunk);
      else this.reader.push(this.#decipher ? this.#decipher.update(chunk) : chunk);
    } catch (error) {
      this.fail(error);
    }
  }

  #finish(): void {
    if (this.closed) return;
    const { phase } = this;
    this.closed = true;
    this.phase = undefined;
    this.preamble = undefined;
    this.reader.stop();
    this.output.clear();
    try {
      phase?.closed?.();
    } catch (error) {
      this.host.log.write('error', `Cleaning up after ${this.#who} failed.`, error);
    }
  }
}
