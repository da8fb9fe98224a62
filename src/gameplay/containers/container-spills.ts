import { Entities } from '@froglight/api';
import type { Vec3 } from '@froglight/api';
import { itemFromNbt } from '@froglight/api/host';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import type { GameWorld } from '../../world/game-world.js';
import { entriesOf, nbtAt } from './stored-stacks.js';

/** Drops what a block holds when a player breaks it, also if it is one that does not open here, such as a hopper. */
@Component()
export class ContainerSpills {
  constructor(private readonly services: Services) {}

  /** Called just before the block is taken away. */
  spill(world: GameWorld, position: Vec3): void {
    const stacks = entriesOf(nbtAt(world, position)).flatMap((entry) => itemFromNbt(entry) ?? []);
    if (stacks.length === 0) return;
    const { x, y, z } = position;
    // Emptied first, since listeners hear of each dropped item while the block still stands.
    world.setBlockNbt(x, y, z, undefined);
    const middle = { x: x + 0.5, y: y + 0.5, z: z + 0.5 };
    for (const stack of stacks) this.services.get(Entities).dropItem(stack, world, middle);
  }
}
