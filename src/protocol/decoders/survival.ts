import { inRange } from './decoder.js';
import type { Decoders } from './decoder.js';

const SIGN_LINES = 4;
const MAX_LINE = 384;
/** The third, since 775, asks for the game rules. */
const CLIENT_COMMANDS = ['respawn', 'requestStatistics'] as const;

export const survivalDecoders: Decoders = {
  client_command: {
    maxSize: 5,
    read(reader, { protocol }) {
      const type = CLIENT_COMMANDS[inRange(reader.varint(), 0, protocol >= 775 ? 2 : 1, 'action')];
      return type && { type };
    },
  },

  update_sign: {
    maxSize: 9 + SIGN_LINES * (2 + 3 * MAX_LINE),
    read: (reader) => ({
      type: 'writeSign',
      position: reader.position(),
      side: reader.bool() ? 'front' : 'back',
      lines: Array.from({ length: SIGN_LINES }, () => reader.string(MAX_LINE).replace(/§.?|\p{Cc}/gsu, '')),
    }),
  },
};
