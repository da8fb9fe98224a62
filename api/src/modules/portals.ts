import type { Disposable } from '../core/disposable.js';
import type { Box, Rotation, Vec3 } from '../core/geometry.js';
import type { Player } from '../entity/index.js';
import { CancellableWorldEvent } from '../events/event-types.js';

/** Where a portal leads. */
export interface PortalTarget {
  /** The name of the world. While none has it, players are told so and stay. */
  readonly world: string;
  /** By default, the world's spawn. */
  readonly position?: Vec3;
  /** By default, players look the way they did, or the way of the spawn. */
  readonly rotation?: Rotation;
}

/** A region that teleports the players who walk into it. It has no blocks of its own. */
export interface Portal {
  /** Up to 64 letters, digits, `_`, `-` and `.`. No two portals share one. */
  readonly name: string;
  /** The name of the world that it is in, which need not be loaded. */
  readonly world: string;
  /** The blocks that it fills. */
  readonly region: Box;
  /** Where it leads. */
  readonly target: PortalTarget;
}

/** The service of the `portals` module. A player who arrives in or above a portal must leave it before it takes them. */
export abstract class Portals {
  /** Every portal, sorted by name. */
  abstract list(): Portal[];
  /** Adds a portal that ends with the plugin. A name that is taken throws. */
  abstract add(portal: Portal): Disposable;
  /** Adds a portal that stays after a restart, as `/portal create` does, in place of a saved one of that name. */
  abstract save(portal: Portal): Promise<void>;
  /** Deletes a saved portal, and says whether there was one. */
  abstract delete(name: string): Promise<boolean>;
}

/** Fired when a player walks into a portal. Cancelling it leaves them standing there. */
export class PlayerPortalEvent extends CancellableWorldEvent {
  constructor(
    /** Who walked in. */
    readonly player: Player,
    /** The portal. */
    readonly portal: Portal,
  ) {
    super(player.world);
  }
}
