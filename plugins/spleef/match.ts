import type { Checkpoint, Player, World } from '@froglight/api';

/**
 * One match, as plain data. That is what lets it pass to the next version of the plugin: the world and the checkpoints
 * change owner, and listeners, the clock and the sidebar are made again from it.
 */
export interface Match {
  readonly arena: World;
  /** Everybody who started. */
  readonly entrants: readonly Player[];
  /** Those who are still in, each with the way back to how they were. */
  readonly players: Map<Player, Checkpoint>;
  /** The name of the block that can be dug. */
  readonly floor: string;
  /** A player below this is out. */
  readonly lowestY: number;
  phase: 'countdown' | 'playing' | 'over';
  /** Of this phase. */
  secondsLeft: number;
}
