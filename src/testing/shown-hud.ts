import type { BossBarOptions, NamedColor } from '@froglight/api';

/** A boss bar as a player sees it. */
export interface ShownBossBar {
  /** The text above it. */
  readonly title: string;
  /** From 0 to 1. */
  readonly progress: number;
  /** The colour of the bar. */
  readonly color: NonNullable<BossBarOptions['color']>;
}

/** A sidebar as a player sees it. */
export interface ShownSidebar {
  /** Its heading. */
  readonly title: string;
  /** From the top. */
  readonly lines: readonly string[];
}

/** A team as a player sees it. */
export interface ShownTeam {
  /** The name that it was made with. */
  readonly name: string;
  /** The colour of its members' names. */
  readonly color: NamedColor | undefined;
  /** Before their names. */
  readonly prefix: string;
  /** After their names. */
  readonly suffix: string;
  /** The names of players, and the UUIDs of other entities. */
  readonly members: readonly string[];
}

/** An icon of the advancements screen as a player sees it. */
export interface ShownAdvancement {
  /** The title of its page. */
  readonly tab: string;
  /** Its name. */
  readonly title: string;
  /** Shown under the pointer. */
  readonly description: string;
  /** The steps that they have done. */
  readonly done: number;
  /** The steps that complete it. */
  readonly steps: number;
}

/** A player's screen at one moment, from what their game was sent. Text is plain, and in their language. */
export interface ShownHud {
  /** The title, until it has faded. */
  readonly title: string | undefined;
  /** The line below the title, if it has one. */
  readonly subtitle: string | undefined;
  /** The line above the hotbar, until it has faded. */
  readonly actionBar: string | undefined;
  /** From the top. */
  readonly bossBars: readonly ShownBossBar[];
  /** The one sidebar that they see. */
  readonly sidebar: ShownSidebar | undefined;
  /** Above the tab list. */
  readonly tabHeader: string | undefined;
  /** Below the tab list. */
  readonly tabFooter: string | undefined;
  /** Every team, with or without them. */
  readonly teams: readonly ShownTeam[];
  /** The icons of the advancements screen, without the first of each page. */
  readonly advancements: readonly ShownAdvancement[];
  /** The addresses of the resource packs that they are offered. */
  readonly resourcePacks: readonly string[];
  /** The pages of the last book that was opened for them. */
  readonly book: readonly string[] | undefined;
  /** Every title that they have been sent, oldest first. */
  readonly titles: readonly string[];
  /** The title of every toast that they have seen, oldest first. */
  readonly toasts: readonly string[];
  /** Every sound that they have been played, with its namespace, oldest first. */
  readonly sounds: readonly string[];
  /** Every kind of particle that they have been shown, with its namespace, oldest first. */
  readonly particles: readonly string[];
}
