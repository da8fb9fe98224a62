import type { Hand } from '@froglight/api';
import { BLOCK_FACES } from '../wire/block-faces.js';
import type { ByteReader } from '../wire/byte-reader.js';
import { clamp, inRange, readChoice } from './decoder.js';
import type { Decoders } from './decoder.js';
import { readRotation } from './movement.js';

const HANDS: readonly Hand[] = ['main_hand', 'off_hand'];
const DIG_STAGES = ['start', 'cancel', 'finish'] as const;
/** What `block_dig` says besides digging, by status. */
const HAND_ACTIONS = {
  3: { type: 'drop', wholeStack: true },
  4: { type: 'drop', wholeStack: false },
  5: { type: 'releaseItem' },
  6: { type: 'swapHands' },
} as const;

export const readHand = (reader: ByteReader): Hand => readChoice(reader, HANDS, 'hand');
const readSequence = (reader: ByteReader): number => inRange(reader.varint(), 0, 0x7fffffff, 'sequence');

export const blockDecoders: Decoders = {
  arm_animation: { maxSize: 5, read: (reader) => ({ type: 'swing', hand: readHand(reader) }) },

  block_dig: {
    maxSize: 19,
    read(reader, { protocol }) {
      const status = inRange(reader.varint(), 0, protocol >= 774 ? 7 : 6, 'status');
      const position = reader.position();
      const faceId = reader.u8();
      const sequence = readSequence(reader);
      const stage = DIG_STAGES[status];
      if (!stage) return HAND_ACTIONS[status as keyof typeof HAND_ACTIONS];
      return { type: 'dig', stage, position, face: BLOCK_FACES[inRange(faceId, 0, 5, 'face')], sequence };
    },
  },

  block_place: {
    maxSize: 37,
    read(reader) {
      const hand = readHand(reader);
      const position = reader.position();
      const face = readChoice(reader, BLOCK_FACES, 'face');
      const cursor = { x: clamp(reader.f32(), 0, 1), y: clamp(reader.f32(), 0, 1), z: clamp(reader.f32(), 0, 1) };
      reader.skip(2); // whether the player is inside the block, and whether they hit the world border
      return { type: 'useOnBlock', hand, position, face, cursor, sequence: readSequence(reader) };
    },
  },

  use_item: {
    maxSize: 18,
    read: (reader) => ({
      type: 'useItem',
      hand: readHand(reader),
      sequence: readSequence(reader),
      rotation: readRotation(reader),
    }),
  },

  pick_item_from_block: {
    maxSize: 9,
    read(reader) {
      const position = reader.position();
      reader.bool(); // whether to copy the block's data too
      return { type: 'pickBlock', position };
    },
  },
};
