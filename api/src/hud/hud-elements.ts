import type { Disposable } from '../core/disposable.js';
import type { Player } from '../entity/index.js';
import type { TextLike } from '../text/index.js';

/**
 * Something that stays on its viewers' screens, in every world, until it is hidden or disposed or its plugin ends.
 * Changes are sent at the end of the tick. Once it is disposed, its methods do nothing.
 */
export interface HudElement extends Disposable {
  /** The players that it was shown to, without those who have quit. */
  readonly viewers: readonly Player[];
  /** Adds a viewer. */
  show(player: Player): void;
  /** Shows it to everybody who is online, and to those who join later. `hide` still works for each of them. */
  showToAll(): void;
  /** Removes a viewer. */
  hide(player: Player): void;
}

/** How a boss bar looks. */
export interface BossBarOptions {
  /** The text above it. */
  readonly title: TextLike;
  /** How full it is, from 0 to 1, which is the default. A value outside that range counts as its nearer end. */
  readonly progress?: number;
  /** `purple` by default. */
  readonly color?: 'pink' | 'blue' | 'red' | 'green' | 'yellow' | 'purple' | 'white';
  /** How many parts it is divided into. 1 by default. */
  readonly segments?: 1 | 6 | 10 | 12 | 20;
  /** Darkens the viewers' sky. */
  readonly darkenSky?: boolean;
  /** Plays the dragon's music to viewers in the End. */
  readonly music?: boolean;
  /** Surrounds the viewers with fog. */
  readonly fog?: boolean;
}

/** A bar at the top of the screen. A player sees all of theirs, one below the other. */
export interface BossBar extends HudElement {
  /** Changes the given options, and keeps the others. */
  update(changes: Partial<BossBarOptions>): void;
}

/** Ranks the things that want one place on a player's screen. */
export interface HudPriority {
  /** The highest is shown, and among equals the latest. When that ends, the next comes back. 0 by default. */
  readonly priority?: number;
}

/** What a sidebar says. */
export interface SidebarOptions extends HudPriority {
  /** Its heading. */
  readonly title: TextLike;
  /** At most 15, from the top. They may be empty or repeat. */
  readonly lines?: readonly TextLike[];
}

/** Lines of text at the right of the screen. A player sees one sidebar at a time. */
export interface Sidebar extends HudElement {
  /** Changes the given options, and keeps the others. Lines that are as they were are not sent again. */
  update(changes: Partial<SidebarOptions>): void;
}

/** The text around the tab list. */
export interface TabTextOptions extends HudPriority {
  /** Above the players. */
  readonly header?: TextLike;
  /** Below the players. */
  readonly footer?: TextLike;
}

/** A header, a footer or both. They are ranked separately, so one plugin may give the header and another the footer. */
export interface TabText extends HudElement {
  /** Changes the given options, and keeps the others. `undefined` gives up the header or the footer. */
  update(changes: TabTextOptions): void;
}
