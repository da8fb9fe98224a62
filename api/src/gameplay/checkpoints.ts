import type { Disposable } from '../core/disposable.js';
import type { Player } from '../entity/index.js';

/**
 * A player as they were: place, inventory, game mode, flight, health, hunger and effects. Disposing it restores them,
 * and so does the end of its plugin, unless it is handed to the next version.
 */
export interface Checkpoint extends Disposable {
  /** Whose it is. */
  readonly player: Player;
  /**
   * Takes the player back and undoes what has changed, once. If their world is gone they go to the default spawn, and
   * if a listener cancels the teleport they get the rest where they are. It never rejects.
   */
  restore(): Promise<void>;
}

/** Lends players to a minigame, and gives them back as they were. */
export abstract class Checkpoints {
  /**
   * Closes a player's screen and remembers them as they are. Until they are restored, this is what is saved of them,
   * so they also come back like this after a quit, a stop or a crash. Throws if they are dead, have quit or have one.
   *
   * @example
   * ```ts
   * const checkpoint = checkpoints.create(player);
   * player.inventory.clear();
   * await player.teleportToSpawn({ world: arena });
   * // When the game is over:
   * await checkpoint.restore();
   * ```
   */
  abstract create(player: Player): Checkpoint;
  /** Whether a player has one, of any plugin, that is not yet restored. */
  abstract has(player: Player): boolean;
}
