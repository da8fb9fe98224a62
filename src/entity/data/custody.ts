import type { GamePlayer } from '../game-player.js';
import type { PlayerRecord } from './player-record.js';

/** Where players' records lie. */
export interface RecordKeeper {
  /** `undefined` for a new player. */
  read(uuid: string): Promise<unknown>;
  write(uuid: string, record: PlayerRecord): Promise<void>;
}

/** In a network, sees to it that one server at a time has a player's data. */
export interface Custody {
  readonly records: RecordKeeper;
  /**
   * Waits until no other server has the data, and keeps it here until the result is called or, if the player has joined
   * by then, until they have left. Rejects if that takes too long, or is no longer `wanted`.
   */
  take(uuid: string, name: string, wanted: () => boolean): Promise<() => void>;
  /** Lets go of a player who has quit, once their record is written and `listeners` have settled. */
  leave(player: GamePlayer, listeners: readonly Promise<unknown>[]): void;
}
