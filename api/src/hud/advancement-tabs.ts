import type { Player } from '../entity/index.js';
import type { ItemStack, ItemType } from '../items/index.js';
import type { TextLike } from '../text/index.js';
import type { HudElement } from './hud-elements.js';

/** The shape around an icon, which also chooses the heading of a toast. */
export type AdvancementFrame = 'task' | 'goal' | 'challenge';

/** The notice that slides in at the top right. */
export interface ToastOptions {
  /** Below the game's heading. */
  readonly title: TextLike;
  /** Beside it. */
  readonly icon: ItemType | ItemStack;
  /** `task` by default. */
  readonly frame?: AdvancementFrame;
}

/** One icon on the advancements screen. */
export interface AdvancementEntry extends ToastOptions {
  /** Its name within the tab. */
  readonly id: string;
  /** The id of an earlier entry that it follows. By default it follows the tab's own icon. */
  readonly parent?: string;
  /** Shown under the pointer. */
  readonly description: TextLike;
  /** Keeps it, and what follows it, off the screen until it or one of those is complete. */
  readonly hidden?: boolean;
  /** How many steps complete it, from 1, the default, to 100. */
  readonly steps?: number;
}

/** A page of the advancements screen. */
export interface AdvancementTabOptions {
  /** The name of the page. */
  readonly title: TextLike;
  /** Shown under the pointer on its first icon. */
  readonly description: TextLike;
  /** The icon of the page. */
  readonly icon: ItemType | ItemStack;
  /** The texture that tiles it, such as `block/oak_planks`. Stone by default. */
  readonly background?: string;
  /** Its icons, which are laid out as a tree. */
  readonly entries: readonly AdvancementEntry[];
}

/** A page of the advancements screen. It only shows things: the `Achievements` service also stores and announces them. */
export interface AdvancementTab extends HudElement {
  /** Says how many steps of an entry a viewer has done. Hiding the tab from them forgets it. */
  setProgress(player: Player, id: string, steps: number): void;
}
