import type { Disposable } from '../core/disposable.js';
import type { Player } from '../entity/index.js';
import type { ItemStack } from '../items/index.js';
import type { TextLike } from '../text/index.js';

/** How a slot was clicked. `drop` is the drop key, `number` a hotbar key, and `swap` the key that swaps hands. */
export type MenuClickType = 'left' | 'right' | 'shift_left' | 'shift_right' | 'middle' | 'drop' | 'number' | 'swap';

/** A click on a slot of a menu. */
export interface MenuClick {
  /** Who clicked. */
  readonly player: Player;
  /** The menu that they clicked in. */
  readonly menu: Menu;
  /** From 0 at the top left, nine to a row. */
  readonly slot: number;
  /** What the slot shows. */
  readonly item: ItemStack | undefined;
  /** How they clicked. */
  readonly type: MenuClickType;
}

/** What {@link Menus.create} takes. */
export interface MenuOptions {
  /** Shown above the slots, in each viewer's language. */
  readonly title: TextLike;
  /** From 1 to 6. 3 by default. */
  readonly rows?: number;
  /** Called when a player stops viewing it, for whatever reason. */
  readonly onClose?: (player: Player) => unknown;
}

/**
 * A chest screen whose slots are buttons: nothing can be taken out or put in. Any number of players may view it, and
 * they see each change. It closes when it or its plugin is disposed. One that nobody views or holds needs no disposing.
 */
export interface Menu extends Disposable {
  /** How many slots it has. They are numbered from 0, and any other number throws. */
  readonly size: number;
  /** Who has it open. */
  readonly viewers: readonly Player[];
  /** What a slot shows. */
  get(slot: number): ItemStack | undefined;
  /** Replaces what a slot shows, and what a click on it does. */
  set(slot: number, stack: ItemStack | undefined, onClick?: (click: MenuClick) => unknown): void;
  /** Empties every slot, and forgets their handlers. */
  clear(): void;
  /** Changes the title, also for those who have it open. */
  setTitle(title: TextLike): void;
  /** Shows it to a player, in place of any screen that they have open. */
  open(player: Player): void;
  /** Closes it for one player, or for all. */
  close(player?: Player): void;
}

/** Makes chest menus. */
export abstract class Menus {
  /**
   * An empty menu.
   *
   * @example
   * ```ts
   * const menu = menus.create({ title: 'Kits', rows: 1 });
   * menu.set(4, item('bow', { name: 'Archer' }), ({ player }) => player.inventory.add(item('bow')));
   * menu.open(player);
   * ```
   */
  abstract create(options: MenuOptions): Menu;
  /** Closes whatever screen a player has open, and puts their cursor and crafting grid back into their inventory. */
  abstract close(player: Player): void;
}
