import { Entities, item } from '@froglight/api';
import type { BlockState, ItemStack, Vec3 } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import { DIGGING_FACTS } from '../../data/generated/survival-tables.js';
import { BlockCommands } from '../../world/commands/block-commands.js';
import type { GameWorld } from '../../world/game-world.js';
import { nameOf } from '../blocks/by-name.js';
import { ContainerSpills } from '../containers/container-spills.js';
import { dropsOf } from './block-drops.js';

/** A command needs no tool, so the block is treated as if dug with a plain one that suits it. */
function toolFor(state: BlockState): ItemStack | undefined {
  const [, tools] = DIGGING_FACTS[nameOf(state)];
  const name = tools.find((tool) => tool !== 'shears');
  return name === undefined ? undefined : item(name);
}

/** The `destroy` of `/setblock` and `/fill`: a block goes with its particles, its drops and what it held. */
@Component()
export class CommandBreaking implements Feature {
  constructor(
    private readonly services: Services,
    private readonly commands: BlockCommands,
    private readonly spills: ContainerSpills,
  ) {}

  prepare(): void {
    this.commands.destroy = (world, position) => this.#destroy(world, position);
  }

  #destroy(world: GameWorld, position: Vec3): void {
    const { x, y, z } = position;
    const state = world.getBlock(x, y, z);
    this.spills.spill(world, position);
    world.setBlock(x, y, z, 'air');
    world.sendToChunk(x >> 4, z >> 4, { type: 'blockBreakEffect', position, state: stateId(state) });
    const middle = { x: x + 0.5, y: y + 0.3, z: z + 0.5 };
    for (const stack of dropsOf(state, toolFor(state), Math.random))
      this.services.get(Entities).dropItem(stack, world, middle);
  }
}
