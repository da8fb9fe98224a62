import type { Disposable } from '../core/disposable.js';
import type { GameProfile, Player } from '../entity/index.js';
import type { KeyedEvent } from '../events/event-types.js';
import type { GameStatistic, GeneralStatistic } from '../hud/index.js';
import type { TextLike } from '../text/index.js';

/** The sum of a kind of statistic: `mined` is that of `mined/stone` and all the others. */
export type TotalStatistic =
  'mined' | 'crafted' | 'used' | 'broken' | 'picked_up' | 'dropped' | 'killed' | 'killed_by' | 'distance';

/** One of the game's statistics, a total, or a plugin's counter such as `spleef:wins`. */
export type StatisticName = GameStatistic | TotalStatistic | `${string}:${string}`;

/** How a plugin's counter is shown. */
export interface CounterOptions {
  /** Its name in `/stats`. */
  readonly title: TextLike;
  /** What it counts, for `/stats` to show it as a time or a distance. By default it is a plain number. */
  readonly unit?: 'ticks' | 'centimeters';
  /**
   * The row of the game's statistics screen that it is added to, such as `raid_win`. The game has no rows for plugins,
   * so it keeps the game's label unless a resource pack changes that.
   */
  readonly row?: GeneralStatistic;
}

/** One line of a ranking. */
export interface RankedPlayer {
  /** Whose it is. */
  readonly uuid: string;
  /** Their name when they last scored. */
  readonly name: string;
  /** Their total. */
  readonly value: number;
}

/** The service of the `statistics` module. Statistics are whole numbers that only grow, and the network shares them. */
export abstract class Statistics {
  /** Shows a counter in `/stats`. Its name begins with the plugin's id, as in `spleef:wins`. Its values outlive it. */
  abstract define(name: `${string}:${string}`, options: CounterOptions): Disposable;
  /** Whether the other methods take this name. A counter's is taken whether or not it is defined. */
  abstract isName(name: string): name is StatisticName;
  /** Adds to a statistic of a player, who may be absent: 1 by default. It is written with the next save. */
  abstract add(player: GameProfile, name: StatisticName, amount?: number): void;
  /** A player's total, with what is not written yet. */
  abstract get(player: GameProfile, name: StatisticName): Promise<number>;
  /** The players with the highest totals, the best first: 10 by default, and at most 100. */
  abstract top(name: StatisticName, limit?: number): Promise<RankedPlayer[]>;
}

/**
 * Fired when a statistic of a player who is online has grown, and keyed by the statistic's name. Distances, jumps and
 * play time are gathered every five seconds.
 */
export class StatisticChangeEvent implements KeyedEvent {
  constructor(
    /** Whose statistic it is. */
    readonly player: Player,
    /** Which one. */
    readonly statistic: StatisticName,
    /** Its new total. */
    readonly value: number,
  ) {}

  /** The name of the statistic. */
  get key(): string {
    return this.statistic;
  }
}
