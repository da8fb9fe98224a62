import type { Rotation, Vec3 } from '@froglight/api';
import type { Action } from '../../client/actions.js';
import type { ByteReader } from '../wire/byte-reader.js';
import { GAME_MODES } from '../wire/game-modes.js';
import { clamp, inRange, readChoice } from './decoder.js';
import type { Decoders } from './decoder.js';

/** The game's own bounds. */
const MAX_HORIZONTAL = 3e7;
const MAX_VERTICAL = 2e7;
const FLYING = 0x02;
const SHIFT_KEY = 0x20;

/** By id. From protocol 771 on the list begins at the third. */
const ENTITY_ACTIONS: readonly (Action | undefined)[] = [
  { type: 'sneak', active: true },
  { type: 'sneak', active: false },
  undefined,
  { type: 'sprint', active: true },
  { type: 'sprint', active: false },
  undefined,
  undefined,
  undefined,
  { type: 'glide' },
];
const LAST_ENTITY_ACTION = 8;

export function readPosition(reader: ByteReader): Vec3 {
  return {
    x: clamp(reader.f64(), -MAX_HORIZONTAL, MAX_HORIZONTAL),
    y: clamp(reader.f64(), -MAX_VERTICAL, MAX_VERTICAL),
    z: clamp(reader.f64(), -MAX_HORIZONTAL, MAX_HORIZONTAL),
  };
}

/** A client's yaw grows with every turn. Ours is from -180 to 180. */
export function readRotation(reader: ByteReader): Rotation {
  let yaw = reader.f32() % 360;
  if (yaw > 180) yaw -= 360;
  else if (yaw < -180) yaw += 360;
  return { yaw, pitch: clamp(reader.f32(), -90, 90) };
}

function move(position: Vec3 | undefined, rotation: Rotation | undefined, reader: ByteReader): Action {
  return { type: 'move', position, rotation, onGround: (reader.u8() & 1) === 1 };
}

export const movementDecoders: Decoders = {
  position: { maxSize: 25, read: (reader) => move(readPosition(reader), undefined, reader) },
  position_look: { maxSize: 33, read: (reader) => move(readPosition(reader), readRotation(reader), reader) },
  look: { maxSize: 9, read: (reader) => move(undefined, readRotation(reader), reader) },
  flying: { maxSize: 1, read: (reader) => move(undefined, undefined, reader) },
  teleport_confirm: { maxSize: 5, read: (reader) => ({ type: 'confirmTeleport', id: reader.varint() }) },
  abilities: { maxSize: 1, read: (reader) => ({ type: 'fly', active: (reader.u8() & FLYING) !== 0 }) },
  player_input: { maxSize: 1, read: (reader) => ({ type: 'sneak', active: (reader.u8() & SHIFT_KEY) !== 0 }) },

  change_gamemode: {
    maxSize: 5,
    read: (reader) => ({ type: 'switchGameMode', gameMode: readChoice(reader, GAME_MODES, 'game mode') }),
  },

  entity_action: {
    maxSize: 15,
    read(reader, { protocol }) {
      const first = protocol >= 771 ? 2 : 0;
      reader.varint(); // the player's own entity id
      const id = inRange(reader.varint(), 0, LAST_ENTITY_ACTION - first, 'action');
      reader.varint(); // how hard a horse jumps
      return ENTITY_ACTIONS[first + id];
    },
  },

  chunk_batch_received: {
    maxSize: 4,
    // The client's own arithmetic can give infinity or NaN here, so they are not its fault.
    read(reader) {
      const rate = reader.bytes.readFloatBE(reader.skip(4));
      return { type: 'chunkBatchReceived', chunksPerTick: clamp(rate || 0, 0.01, 64) };
    },
  },
};
