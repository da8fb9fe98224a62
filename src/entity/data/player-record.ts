import type { GameMode, Rotation, Vec3 } from '@froglight/api';
import { checkedRotation, checkedVector } from '../coordinates.js';
import type { GamePlayer } from '../game-player.js';
import { GAME_MODES } from '../player/abilities.js';

const VERSION = 1;

/** What is stored of a player. */
export interface PlayerRecord {
  readonly version: number;
  /** For people who read the data. The key is the UUID. */
  readonly name: string;
  readonly world: string;
  readonly position: Vec3;
  readonly rotation: Rotation;
  readonly gameMode: GameMode;
  readonly flying: boolean;
  /** By the name of the {@link PlayerField} that wrote it. */
  readonly fields: Readonly<Record<string, unknown>>;
}

/** Something more to keep of each player, such as their inventory. */
export interface PlayerField {
  readonly name: string;
  /** A JSON value. */
  write(player: GamePlayer): unknown;
  /**
   * Checks a stored value during the login, and throws to refuse it. The result puts the value on the player, before
   * their client is told anything.
   */
  read(stored: unknown): (player: GamePlayer) => void;
}

/** In a chunk that did not load, nobody knows where the ground will be. Who is stored in the void returns at the spawn. */
function placeOf({ world, position }: GamePlayer): Vec3 {
  const slot = world.store.chunks.find(Math.floor(position.x / 16), Math.floor(position.z / 16));
  return slot?.failed ? { ...position, y: world.dimension.minY - 1 } : position;
}

export function recordOf(player: GamePlayer, fields: PlayerRecord['fields']): PlayerRecord {
  const { name, world, rotation, gameMode, flying } = player;
  const position = placeOf(player);
  return { version: VERSION, name, world: world.name, position, rotation, gameMode, flying, fields };
}

/** Throws what is wrong with it. */
export function readRecord(stored: unknown): PlayerRecord {
  const record = (stored ?? {}) as PlayerRecord;
  const { version, world, gameMode, fields } = record;
  if (version > VERSION)
    throw new Error(`It has format ${version}, from a newer Froglight. This one reads ${VERSION}.`);
  if (version !== VERSION) throw new Error('It has no format version.');
  if (typeof world !== 'string') throw new Error('It names no world.');
  if (!GAME_MODES.includes(gameMode)) throw new Error(`There is no game mode called "${gameMode}".`);
  if (typeof fields !== 'object' || fields === null) throw new Error('Its fields are missing.');
  const position = checkedVector('Its position', record.position);
  return { ...record, position, rotation: checkedRotation('Its rotation', record.rotation) };
}
