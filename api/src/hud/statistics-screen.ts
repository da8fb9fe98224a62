import type { BlockName, EntityName, ItemName } from '../blocks/index.js';
import type { Player } from '../entity/index.js';
import { WorldEvent } from '../events/event-types.js';
import type { GeneralStatistic } from './general-statistics.js';

/** A row or a cell of the game's statistics screen, such as `jump` or `mined/stone`. */
export type GameStatistic =
  | GeneralStatistic
  | `mined/${BlockName}`
  | `${'crafted' | 'used' | 'broken' | 'picked_up' | 'dropped'}/${ItemName}`
  | `${'killed' | 'killed_by'}/${EntityName}`;

/** Fired when a player opens the statistics screen, which then shows what the listeners have put in `values`. */
export class StatisticsScreenEvent extends WorldEvent {
  /** Times are in ticks and distances in centimetres. What the player's game version lacks is left out. */
  readonly values: Map<GameStatistic, number> = new Map();

  constructor(
    /** Who opened it. */
    readonly player: Player,
  ) {
    super(player.world);
  }
}
