import { compileFunction } from 'node:vm';
import { BadPacketError } from '../bad-packet-error.js';
import type { VersionedState } from '../messages.js';
import type { ByteReader } from './byte-reader.js';
import { NATIVE_READERS } from './native-readers.js';
import type { Reader } from './native-readers.js';
import { NATIVE_WRITERS } from './native-writers.js';
import type { Writer } from './native-writers.js';
import type { WireSource } from './wire-source.js';

/** What fits a frame whether or not it is compressed. */
const MAX_PACKET_SIZE = 2 * 1024 * 1024 - 1024;

function compile<T>(source: string, natives: object): Record<string, T> {
  return compileFunction(`return (${source})()`, ['native', 'PartialReadError'])(natives, BadPacketError);
}

/** One version's packets, by the names and fields that minecraft-data gives them. Code is compiled when first used. */
export class Wire {
  readonly #writers: Partial<Record<VersionedState, Record<string, Writer<unknown>>>> = {};
  #readers: Record<string, Reader> | undefined;
  /** Writing here and copying is cheaper than measuring first. Pages that are never touched take no memory. */
  readonly #scratch = Buffer.allocUnsafeSlow(MAX_PACKET_SIZE);

  constructor(readonly source: WireSource) {}

  /** The id of a clientbound play packet, for those that are written by hand. */
  playId(name: string): number {
    return this.#clientbound('play', name).id;
  }

  writersOf(state: VersionedState): Record<string, Writer<unknown>> {
    return (this.#writers[state] ??= compile(this.source[state].writers, NATIVE_WRITERS));
  }

  /** A clientbound packet's id and fields. Throws for a missing field, a wrong type or an unknown name. */
  packet(state: VersionedState, name: string, fields: object): Buffer {
    const { id, type } = this.#clientbound(state, name);
    const writers = this.writersOf(state);
    try {
      const end = writers[type](fields, this.#scratch, writers.varint(id, this.#scratch, 0));
      if (end > MAX_PACKET_SIZE) throw new RangeError(`it is larger than ${MAX_PACKET_SIZE} bytes`);
      return Buffer.from(this.#scratch.subarray(0, end));
    } catch (cause) {
      throw new Error(`The ${name} packet cannot be written: ${(cause as Error).message}`, { cause });
    }
  }

  /** Reads one of minecraft-data's types that is not a packet, such as `Slot`. */
  read<T>(type: string, reader: ByteReader): T {
    this.#readers ??= compile(this.source.readers, NATIVE_READERS);
    const { value, size } = this.#readers[type](reader.bytes.subarray(reader.offset, reader.end), 0);
    reader.skip(size);
    return value as T;
  }

  #clientbound(state: VersionedState, name: string): { id: number; type: string } {
    const packet = this.source[state].clientbound.get(name);
    if (!packet) throw new Error(`This version has no ${name} packet in the ${state} state.`);
    return packet;
  }
}
