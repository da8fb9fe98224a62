import type { Disposable } from '../core/disposable.js';
import type { Entity } from '../entity/index.js';
import type { NamedColor, TextLike } from '../text/index.js';
import type { HudPriority } from './hud-elements.js';

/** Who sees the names above the heads of a team's members. */
export type NameTagRule = 'everybody' | 'nobody' | 'own_team' | 'other_teams';

/** How a team's members look and behave. */
export interface TeamOptions extends HudPriority {
  /** The colour of their names and of their glow. */
  readonly color?: NamedColor;
  /** Before their names, above their heads and in the tab list. */
  readonly prefix?: TextLike;
  /** After their names. */
  readonly suffix?: TextLike;
  /** Whether they can hurt each other. True by default. */
  readonly friendlyFire?: boolean;
  /** Whether they see each other faintly when invisible. True by default. */
  readonly seeInvisible?: boolean;
  /** Who sees their name tags. `everybody` by default. */
  readonly nameTags?: NameTagRule;
  /** Whether they push others and are pushed. True by default. */
  readonly collides?: boolean;
}

/**
 * Players and other entities that belong together, as everybody sees it. An entity is in at most one team of each
 * plugin, and looks like a member of the one with the highest priority. It leaves when it quits or is removed.
 */
export interface Team extends Disposable {
  /** What `@a[team=NAME]` finds, and what the tab list is sorted by. Teams may share a name. */
  readonly name: string;
  /** Its members, in the order they came. */
  readonly members: readonly Entity[];
  /** Adds a member, who leaves any other team of this plugin. */
  add(entity: Entity): void;
  /** Removes a member. */
  remove(entity: Entity): void;
  /** Whether this is a member. */
  has(entity: Entity): boolean;
  /** Changes the given options, and keeps the others. */
  update(changes: TeamOptions): void;
}
