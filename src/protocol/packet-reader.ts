import type { Action } from '../client/actions.js';
import { BadPacketError } from './bad-packet-error.js';
import type { Decoder } from './decoders/decoder.js';
import { DECODERS } from './decoders/index.js';
import type { Dialect } from './dialect.js';
import type { Inbound, VersionedState } from './messages.js';
import { ByteReader } from './wire/byte-reader.js';
import type { Wire } from './wire/wire.js';

/** The most bytes that a packet which we skip may take: enough for a chat session's key, or a command block. */
const SKIPPED_SIZE = 2048;
const LARGE_SKIPPED_SIZE = 400 * 1024;
const LARGE_WHEN_SKIPPED = /^(update_\w+|set_test_block|test_instance_\w+|custom_click_action|set_game_rule)$/;

/** Unread, since the library's definitions of some are wrong, and what is never parsed can do no harm. */
function skipping(name: string): Decoder {
  return {
    maxSize: LARGE_WHEN_SKIPPED.test(name) ? LARGE_SKIPPED_SIZE : SKIPPED_SIZE,
    read: (reader) => void reader.skip(reader.remaining),
  };
}

/** Reads the packets that one version's clients send in one state. */
export class PacketReader {
  readonly #names: readonly string[];
  readonly #decoders: readonly Decoder[];

  constructor(
    private readonly state: VersionedState,
    wire: Wire,
  ) {
    this.#names = wire.source[state].serverbound;
    this.#decoders = this.#names.map((name) => DECODERS[state][name] ?? skipping(name));
  }

  read(bytes: Buffer, start: number, end: number, dialect: Dialect): Action | Inbound | undefined {
    const reader = new ByteReader(bytes, start, end);
    let id = -1;
    try {
      id = reader.varint();
      const decoder = this.#decoders[id];
      if (!decoder) throw new BadPacketError('there is no such packet');
      if (reader.remaining > decoder.maxSize) {
        throw new BadPacketError(`it has ${reader.remaining} bytes, and may have ${decoder.maxSize}`);
      }
      const result = decoder.read(reader, dialect);
      reader.finish();
      return result;
    } catch (cause) {
      const reason = (cause as Error).message.replace(/\.$/, '');
      throw new BadPacketError(`Bad ${this.state} packet ${this.#names[id] ?? id}: ${reason}.`, { cause });
    }
  }
}
