import type { BlockState, EntityName } from '../blocks/index.js';
import type { Vec3 } from '../core/geometry.js';
import type { Player } from '../entity/index.js';
import { CancellableWorldEvent } from '../events/event-types.js';
import type { EquipmentSlot, Hand, ItemStack } from '../items/index.js';
import type { TextLike } from '../text/index.js';
import { CancellableBlockEvent } from '../world/index.js';

/** Fired when a player in survival mode has broken a block, before it drops anything. Cancelling it drops nothing. */
export class BlockHarvestEvent extends CancellableBlockEvent {
  constructor(
    /** Who broke it. */
    readonly player: Player,
    position: Vec3,
    /** What was there. */
    readonly block: BlockState,
    /** What they held. */
    readonly tool: ItemStack | undefined,
    /** What it drops. A listener may change or replace the list. */
    public drops: ItemStack[],
  ) {
    super(player.world, position);
  }
}

/** Fired when a player has finished eating or drinking. Cancelling it keeps the item, which then does nothing. */
export class ItemConsumeEvent extends CancellableWorldEvent {
  constructor(
    /** Who eats or drinks. */
    readonly player: Player,
    /** The stack that one is taken from. */
    readonly item: ItemStack,
    /** The hand that holds it. */
    readonly hand: Hand,
    /** The half drumsticks that it gives. A listener may change it. */
    public food: number,
    /** The saturation that it gives. A listener may change it. */
    public saturation: number,
  ) {
    super(player.world);
  }
}

/** Fired before a player throws something or shoots a bow. Cancelling it keeps the item or the arrow. */
export class PlayerShootEvent extends CancellableWorldEvent {
  constructor(
    /** Who shoots. */
    readonly player: Player,
    /** The bow, or the stack that is thrown from. */
    readonly item: ItemStack,
    /** What flies. */
    readonly projectile: EntityName,
    /** In blocks a tick. A listener may change it. */
    public speed: number,
  ) {
    super(player.world);
  }
}

/** Fired before use wears out a tool, a weapon or armour. */
export class ItemWearEvent extends CancellableWorldEvent {
  constructor(
    /** Whose it is. */
    readonly player: Player,
    /** The stack as it is now. It breaks when its `damage` reaches its `maxDamage`. */
    readonly item: ItemStack,
    /** Where they hold or wear it. */
    readonly slot: EquipmentSlot,
    /** How much damage it takes. A listener may change it. */
    public points: number,
  ) {
    super(player.world);
  }
}

/** Fired before what a player wrote is put on a sign. Cancelling it leaves the old text. */
export class SignChangeEvent extends CancellableBlockEvent {
  constructor(
    /** Who wrote it. */
    readonly player: Player,
    position: Vec3,
    /** Which side they wrote on. */
    readonly side: 'front' | 'back',
    /** The four lines. They arrive as strings, which are shown as they are, never as markup. A listener may change them. */
    public lines: TextLike[],
  ) {
    super(player.world, position);
  }
}
