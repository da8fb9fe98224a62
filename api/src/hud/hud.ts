import type { ParticleName, SoundName } from '../blocks/index.js';
import type { Disposable } from '../core/disposable.js';
import type { Vec3 } from '../core/geometry.js';
import type { Player } from '../entity/index.js';
import type { TextLike } from '../text/index.js';
import type { ParticleOptions, SoundOptions } from '../world/index.js';
import type { AdvancementTab, AdvancementTabOptions, ToastOptions } from './advancement-tabs.js';
import type { BossBar, BossBarOptions, HudPriority, Sidebar, SidebarOptions } from './hud-elements.js';
import type { TabText, TabTextOptions } from './hud-elements.js';
import type { ResourcePack, ResourcePackOptions } from './resource-packs.js';
import type { Team, TeamOptions } from './teams.js';

/** The rest of a title. Times are in ticks. */
export interface TitleOptions extends HudPriority {
  /** A smaller line below it. */
  readonly subtitle?: TextLike;
  /** 10 by default. */
  readonly fadeIn?: number;
  /** 70 by default. `Infinity` keeps it until it is disposed. */
  readonly stay?: number;
  /** 20 by default. */
  readonly fadeOut?: number;
}

/** How a line above the hotbar is shown. */
export interface ActionBarOptions extends HudPriority {
  /** For how many ticks, 60 by default. `Infinity` keeps it until it is disposed. */
  readonly stay?: number;
}

/** How a sound is played to one player. */
export interface PlayerSoundOptions extends SoundOptions {
  /** Where it comes from. By default it follows the player. */
  readonly position?: Vec3;
}

/**
 * What players see and hear besides the world. Text is shown in each viewer's language, and everything ends with the
 * plugin that made it.
 *
 * @example
 * ```ts
 * const bar = hud.createBossBar({ title: 'Time left', color: 'red' });
 * bar.show(player);
 * bar.update({ progress: 0.5 });
 * ```
 */
export abstract class Hud {
  /** Shows large text in the middle of the screen, in place of this plugin's last title. Disposing ends it early. */
  abstract showTitle(player: Player, title: TextLike, options?: TitleOptions): Disposable;
  /** Shows a line above the hotbar, in place of this plugin's last one. Disposing ends it early. */
  abstract showActionBar(player: Player, text: TextLike, options?: ActionBarOptions): Disposable;
  /** Shows the notice of an advancement. */
  abstract showToast(player: Player, toast: ToastOptions): void;
  /** Opens a book of 1 to 100 pages, which the player need not have. It closes their menu. */
  abstract openBook(player: Player, pages: readonly TextLike[]): void;
  /** Plays a sound to one player. One in the category `music` or `record` stops when the plugin ends. */
  abstract playSound(player: Player, sound: SoundName | `${string}:${string}`, options?: PlayerSoundOptions): void;
  /** Stops a sound for one player, or every sound if none is named. */
  abstract stopSound(player: Player, sound?: SoundName | `${string}:${string}`): void;
  /** Shows particles to one player. */
  abstract spawnParticles(player: Player, particle: ParticleName, position: Vec3, options?: ParticleOptions): void;
  /** Makes a boss bar, with no viewers yet. */
  abstract createBossBar(options: BossBarOptions): BossBar;
  /** Makes a sidebar, with no viewers yet. */
  abstract createSidebar(options: SidebarOptions): Sidebar;
  /** Makes a header and footer for the tab list, with no viewers yet. */
  abstract createTabText(options: TabTextOptions): TabText;
  /** Makes a resource pack, offered to nobody yet. */
  abstract createResourcePack(options: ResourcePackOptions): ResourcePack;
  /** Makes a page of the advancements screen, with no viewers yet. */
  abstract createAdvancementTab(options: AdvancementTabOptions): AdvancementTab;
  /** Makes a team, with no members yet. Its name has up to 64 letters, digits, `_`, `-`, `+` and `.`. */
  abstract createTeam(name: string, options?: TeamOptions): Team;
}
