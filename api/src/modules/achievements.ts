import type { Disposable } from '../core/disposable.js';
import type { GameProfile, Player } from '../entity/index.js';
import { WorldEvent } from '../events/event-types.js';
import type { AdvancementEntry, AdvancementFrame, AdvancementTabOptions } from '../hud/index.js';
import type { Text, TextLike } from '../text/index.js';
import type { StatisticName } from './statistics.js';

/** One achievement of a tree. With neither `criteria` nor `goal`, it is earned by {@link Achievements.grant}. */
export interface AchievementOptions extends Omit<AdvancementEntry, 'steps'> {
  /** Lower-case letters, digits, `_`, `-`, `.` and `/`. Progress is stored under `PLUGIN:ID`, whichever tree it is in. */
  readonly id: string;
  /** The names of things that must all be granted. */
  readonly criteria?: readonly string[];
  /** The count to reach, through {@link Achievements.advance} or in `statistic`. */
  readonly goal?: number;
  /** The statistic that counts towards `goal`. It needs the `statistics` module. */
  readonly statistic?: StatisticName;
  /** Whether the player is shown a toast. True by default. */
  readonly toast?: boolean;
  /** Whether everybody is told. True by default. */
  readonly announce?: boolean;
}

/** Achievements that share a page of the advancements screen. */
export interface AchievementTree extends Omit<AdvancementTabOptions, 'entries'> {
  /** Each after its parent. */
  readonly achievements: readonly AchievementOptions[];
}

/** An achievement that some plugin has defined. */
export interface Achievement {
  /** With its plugin's id, as in `spleef:winner`. */
  readonly id: string;
  /** The full id of the achievement that it follows. It can be earned without that one. */
  readonly parent: string | undefined;
  /** Its name. */
  readonly title: Text;
  /** What to do for it. */
  readonly description: Text;
  /** How hard it is. */
  readonly frame: AdvancementFrame;
  /** Whether it is a secret until it is earned. */
  readonly hidden: boolean;
  /** What must all be granted, if it has criteria. */
  readonly criteria: readonly string[];
  /** The count that earns it: its `goal`, the number of its criteria, or 1. */
  readonly goal: number;
  /** The statistic that counts towards it. */
  readonly statistic: StatisticName | undefined;
}

/** How far a player is with an achievement. */
export interface AchievementProgress {
  /** When they earned it, in milliseconds since 1970, if they have. */
  readonly earnedAt: number | undefined;
  /** From 0 to the achievement's `goal`. */
  readonly count: number;
  /** The criteria that they have met. */
  readonly criteria: readonly string[];
}

/**
 * The service of the `achievements` module. The network shares what players have earned. An `id` without a colon is
 * one of the plugin's own, and an unknown one is an error.
 */
export abstract class Achievements {
  /** Adds a tree, which ends with the plugin. What players have earned in it stays. */
  abstract define(tree: AchievementTree): Disposable;
  /** Every achievement that is defined, tree by tree. */
  abstract list(): Achievement[];
  /** Grants an achievement, or one of its criteria. Resolves, once that is stored, to whether it was new. */
  abstract grant(player: Player, id: string, criterion?: string): Promise<boolean>;
  /** Takes back an achievement with all progress, or one of its criteria. Resolves to whether there was any. */
  abstract revoke(player: Player, id: string, criterion?: string): Promise<boolean>;
  /** Counts towards an achievement's `goal`: 1 by default. It is written with the next save, or when that is reached. */
  abstract advance(player: Player, id: string, amount?: number): void;
  /** How far a player is, who may be absent. */
  abstract progress(player: GameProfile, id: string): Promise<AchievementProgress>;
}

/** Fired when a player has earned an achievement and that is stored: once, on one server of the network. */
export class AchievementEarnedEvent extends WorldEvent {
  constructor(
    /** Who earned it. They may have quit while it was stored. */
    readonly player: Player,
    /** What they earned. */
    readonly achievement: Achievement,
    /** What everybody on this server is told, or `undefined` for nothing. */
    public message: TextLike | undefined,
  ) {
    super(player.world);
  }
}
