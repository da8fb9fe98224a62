import { Entities } from '@froglight/api';
import type { ItemStack } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import { directionOf } from '../../entity/coordinates.js';
import type { GamePlayer } from '../../entity/game-player.js';

const SPEED = 0.3;
const LIFT = 0.1;
const BELOW_EYES = 0.3;
/** In ticks. Any shorter, and the thrower would pick it up again. */
const PICKUP_DELAY = 40;

/** Puts on the ground the items that leave a player. */
@Component()
export class Tosses {
  constructor(private readonly services: Services) {}

  /** Throws a stack the way the player looks. */
  toss({ world, eyePosition, rotation }: GamePlayer, stack: ItemStack): void {
    const { x, y, z } = directionOf(rotation);
    const velocity = { x: x * SPEED, y: y * SPEED + LIFT, z: z * SPEED };
    const position = { ...eyePosition, y: eyePosition.y - BELOW_EYES };
    this.services.get(Entities).dropItem(stack, world, position, { velocity, pickupDelay: PICKUP_DELAY });
  }

  /** Adds a stack to the inventory, and leaves what does not fit at the player's feet. */
  give(player: GamePlayer, stack: ItemStack): void {
    const rest = player.inventory.add(stack);
    if (rest) this.services.get(Entities).dropItem(rest, player.world, player.position, { pickupDelay: 0 });
  }
}
