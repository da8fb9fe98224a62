import type { Entity, Location, Player } from '../entity/index.js';
import { WorldEvent } from '../events/event-types.js';
import type { EquipmentSlot } from '../items/index.js';

/** Fired when a player has jumped. */
export class PlayerJumpEvent extends WorldEvent {
  constructor(
    /** Who jumped. */
    readonly player: Player,
  ) {
    super(player.world);
  }
}

/** Fired when a living entity lands after falling more than 1.5 blocks. Water, climbing, flight and teleports end a fall. */
export class EntityLandEvent extends WorldEvent {
  constructor(
    /** Who landed. */
    readonly entity: Entity,
    /** How far they fell, in blocks. */
    readonly distance: number,
  ) {
    super(entity.world);
  }
}

/** Fired before a dead player comes back, keyed by the world they died in. */
export class PlayerRespawnEvent extends WorldEvent {
  constructor(
    /** Who comes back. */
    readonly player: Player,
    /** Where: the spawn of that world, or of the default world after the nether or the end. A listener may replace it. */
    public to: Location,
  ) {
    super(player.world);
  }
}

/** Fired at the end of a tick in which what a player holds or wears has changed. */
export class PlayerEquipmentChangeEvent extends WorldEvent {
  constructor(
    /** Whose equipment it is. */
    readonly player: Player,
    /** The slots that changed. */
    readonly slots: readonly EquipmentSlot[],
  ) {
    super(player.world);
  }
}
