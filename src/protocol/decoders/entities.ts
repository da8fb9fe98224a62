import type { Hand, Vec3 } from '@froglight/api';
import type { Action } from '../../client/actions.js';
import type { ByteReader } from '../wire/byte-reader.js';
import { readChoice } from './decoder.js';
import type { Decoders } from './decoder.js';
import { readPosition, readRotation } from './movement.js';

const HANDS: readonly Hand[] = ['main_hand', 'off_hand'];
const USES = ['click', 'attack', 'clickAt'] as const;
const LARGEST_PART = 32_766;

/** Three parts of 15 bits and a scale, in six bytes of which the last four are big-endian, or one byte for zero. */
function readPackedVector(reader: ByteReader): Vec3 {
  const first = reader.u8();
  if (first === 0) return { x: 0, y: 0, z: 0 };
  const bits = first + reader.u8() * 2 ** 8 + (reader.i32() >>> 0) * 2 ** 16;
  const scale = (first & 3) + (first & 4 ? (reader.varint() >>> 0) * 4 : 0);
  const part = (shift: number): number => {
    const steps = Math.min(Math.floor(bits / 2 ** shift) % 2 ** 15, LARGEST_PART);
    return ((steps * 2) / LARGEST_PART - 1) * scale;
  };
  return { x: part(3), y: part(18), z: part(33) };
}

/** Older clients report a right-click twice, first with its point and then without. Only the first counts. */
function readOlderUse(entityId: number, reader: ByteReader): Action | undefined {
  const use = readChoice(reader, USES, 'kind of use');
  if (use === 'attack') return { type: 'attackEntity', entityId };
  const point = use === 'clickAt' ? { x: reader.f32(), y: reader.f32(), z: reader.f32() } : undefined;
  const hand = readChoice(reader, HANDS, 'hand');
  return point && { type: 'clickEntity', entityId, hand, point };
}

export const entityDecoders: Decoders = {
  attack: { maxSize: 5, read: (reader) => ({ type: 'attackEntity', entityId: reader.varint() }) },

  use_entity: {
    maxSize: 28,
    read(reader, { protocol }) {
      const entityId = reader.varint();
      const action: Action | undefined =
        protocol < 775
          ? readOlderUse(entityId, reader)
          : { type: 'clickEntity', entityId, hand: readChoice(reader, HANDS, 'hand'), point: readPackedVector(reader) };
      reader.bool(); // whether they sneak, which other packets have said
      return action;
    },
  },

  vehicle_move: {
    maxSize: 33,
    read: (reader) => ({
      type: 'moveVehicle',
      position: readPosition(reader),
      rotation: readRotation(reader),
      onGround: reader.bool(),
    }),
  },
};
