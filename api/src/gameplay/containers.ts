import type { Vec3 } from '../core/geometry.js';
import type { Player } from '../entity/index.js';
import type { Inventory } from '../items/index.js';
import type { World } from '../world/index.js';

/** The chests, barrels and shulker boxes in worlds. To fill one in a generator, see `containerNbt`. */
export abstract class Containers {
  /**
   * The slots of the container at a position, both halves of a double chest together. It is `undefined` if there is
   * none or its chunk is not loaded, and throws when written to after the block has gone.
   */
  abstract at(world: World, position: Vec3): Inventory | undefined;
  /** Opens the container, furnace or crafting table at a position in the player's world, from any distance. False if there is none. */
  abstract open(player: Player, position: Vec3): boolean;
}
