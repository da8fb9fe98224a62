import type { BlockState } from '../blocks/index.js';
import type { BlockFace, Vec3 } from '../core/geometry.js';
import type { Player } from '../entity/index.js';
import { CancellableWorldEvent } from '../events/event-types.js';
import type { Hand, ItemStack } from '../items/index.js';
import { CancellableBlockEvent } from '../world/index.js';

/**
 * Fired when a player right-clicks a block within reach, in any world and game mode but spectator. Cancelling it keeps
 * the block from opening and the item from being placed. If the main hand did nothing, a client tries the off hand too.
 */
export class BlockInteractEvent extends CancellableBlockEvent {
  constructor(
    /** Who clicks. */
    readonly player: Player,
    position: Vec3,
    /** What they click. */
    readonly block: BlockState,
    /** The side that they click. */
    readonly face: BlockFace,
    /** The hand that they use. */
    readonly hand: Hand,
    /** What is in it. */
    readonly item: ItemStack | undefined,
  ) {
    super(player.world, position);
  }
}

/**
 * Fired when a player right-clicks with an item: in the air, or at a block that neither reacts nor takes the item.
 * Cancelling it keeps the item from being eaten, worn, thrown or poured.
 */
export class ItemUseEvent extends CancellableWorldEvent {
  constructor(
    /** Who uses it. */
    readonly player: Player,
    /** What they use. */
    readonly item: ItemStack,
    /** The hand that holds it. */
    readonly hand: Hand,
  ) {
    super(player.world);
  }
}

/** Fired before a player throws items away, from their hand or any screen. Cancelling it leaves them where they were. */
export class ItemDropEvent extends CancellableWorldEvent {
  constructor(
    /** Who drops them. */
    readonly player: Player,
    /** What will lie on the ground. */
    readonly item: ItemStack,
  ) {
    super(player.world);
  }
}

/** Fired each time before a player takes what they have crafted. Cancelling it leaves the ingredients in the grid. */
export class ItemCraftEvent extends CancellableWorldEvent {
  constructor(
    /** Who crafts. */
    readonly player: Player,
    /** What they get. */
    readonly item: ItemStack,
    /** What is used up: one item of each filled cell. */
    readonly ingredients: readonly ItemStack[],
  ) {
    super(player.world);
  }
}

/**
 * Fired before a player moves items: by a click in their inventory, a container or a crafting table, or by swapping
 * hands. Cancelling it keeps everything in place. Menus call their own handlers instead.
 */
export class InventoryClickEvent extends CancellableWorldEvent {
  constructor(
    /** Who clicks. */
    readonly player: Player,
    /** Every stack that the click would move or change, as it is now. */
    readonly items: readonly ItemStack[],
    /** Where the open container or crafting table is. `undefined` in the player's own inventory. */
    readonly position: Vec3 | undefined,
  ) {
    super(player.world);
  }
}

/** Fired before what a player wrote is put into a book and quill. Cancelling it leaves the book as it was. */
export class BookEditEvent extends CancellableWorldEvent {
  constructor(
    /** Who wrote it. */
    readonly player: Player,
    /** The book, as it is now. */
    readonly item: ItemStack,
    /** Every page. They are shown as they are, never as markup. */
    readonly pages: readonly string[],
    /** The title, if they sign it. */
    readonly title: string | undefined,
  ) {
    super(player.world);
  }
}
