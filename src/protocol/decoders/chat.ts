import { BadPacketError } from '../bad-packet-error.js';
import { UNTYPEABLE } from '../text/untypeable.js';
import type { ByteReader } from '../wire/byte-reader.js';
import type { Decoders } from './decoder.js';

const MAX_CHAT_LENGTH = 256;
const MAX_COMMAND_LENGTH = 32_767;
const MAX_COMPLETED_LENGTH = 2048;
const SIGNATURE_SIZE = 256;
const MAX_SIGNED_ARGUMENTS = 8;
/** The game allows these, but a terminal or a log would take them for controls or line breaks. */
const UNSAFE = /[\u0080-\u009f\u2028\u2029]/g;

/** What a player typed. */
export function readTyped(reader: ByteReader, maxLength: number): string {
  const typed = reader.string(maxLength);
  if (UNTYPEABLE.test(typed)) throw new BadPacketError('it holds a character that cannot be typed');
  return typed.replaceAll(UNSAFE, '');
}

function skipTimeAndSalt(reader: ByteReader): void {
  reader.skip(16);
}

/** Which signed messages the client has seen. We send none. */
function skipAcknowledgements(reader: ByteReader, protocol: number): void {
  reader.varint();
  reader.skip(protocol >= 770 ? 4 : 3);
}

export const chatDecoders: Decoders = {
  chat_message: {
    maxSize: MAX_CHAT_LENGTH * 3 + SIGNATURE_SIZE + 32,
    read(reader, { protocol }) {
      const message = readTyped(reader, MAX_CHAT_LENGTH);
      skipTimeAndSalt(reader);
      if (reader.bool()) reader.skip(SIGNATURE_SIZE);
      skipAcknowledgements(reader, protocol);
      return message.trim() === '' ? undefined : { type: 'chat', message };
    },
  },

  chat_command: {
    maxSize: MAX_COMMAND_LENGTH * 3 + 3,
    read: (reader) => ({ type: 'command', line: readTyped(reader, MAX_COMMAND_LENGTH) }),
  },

  chat_command_signed: {
    maxSize: MAX_COMMAND_LENGTH * 3 + 4096,
    read(reader, { protocol }) {
      const line = readTyped(reader, MAX_COMMAND_LENGTH);
      skipTimeAndSalt(reader);
      for (let left = reader.count(MAX_SIGNED_ARGUMENTS); left > 0; left--) {
        reader.string(16);
        reader.skip(SIGNATURE_SIZE);
      }
      skipAcknowledgements(reader, protocol);
      return { type: 'command', line };
    },
  },

  tab_complete: {
    maxSize: MAX_COMMAND_LENGTH * 3 + 8,
    read(reader) {
      const id = reader.varint();
      const text = readTyped(reader, MAX_COMMAND_LENGTH);
      // Only the screen of a command block asks without a slash, or about so much.
      return text.startsWith('/') && text.length <= MAX_COMPLETED_LENGTH ? { type: 'complete', id, text } : undefined;
    },
  },
};
