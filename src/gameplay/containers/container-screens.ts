import { Containers, text } from '@froglight/api';
import type { Vec3 } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import type { GamePlayer } from '../../entity/game-player.js';
import { checkVector } from '../../world/checks.js';
import type { GameWorld } from '../../world/game-world.js';
import { Site } from '../blocks/site.js';
import { distanceToBlock } from '../build-rights.js';
import { Furnaces } from '../furnaces/furnaces.js';
import { Interactions } from '../interactions.js';
import type { Stacks } from '../windows/draft.js';
import { TABLE_LAYOUT } from '../windows/layouts.js';
import type { Screen } from '../windows/screen.js';
import { Windows } from '../windows/windows.js';
import { BlockContainer } from './block-container.js';
import { Lids } from './lids.js';

/** A screen that a player opened by hand closes when they are this far from its block. */
const FARTHEST = 9;
const NO_SLOTS: Stacks = [];

function blockPosition(position: Vec3): Vec3 {
  const { x, y, z } = checkVector('The position of a container', position);
  return { x: Math.floor(x), y: Math.floor(y), z: Math.floor(z) };
}

/** Opens the containers, furnaces and crafting tables in worlds. */
@Component()
export class ContainerScreens {
  constructor(
    services: Services,
    interactions: Interactions,
    private readonly windows: Windows,
    private readonly lids: Lids,
    private readonly furnaces: Furnaces,
  ) {
    interactions.onBlock(({ player, site }) => this.#open(player, site.position, FARTHEST));
    services.provide(Containers, () => ({
      at: (world, position) => BlockContainer.at(world as GameWorld, blockPosition(position)),
      open: (player, position) => this.#open(player as GamePlayer, blockPosition(position), Infinity),
    }));
  }

  #open(player: GamePlayer, position: Vec3, farthest: number): boolean {
    const { world } = player;
    const isNear = (): boolean => player.world === world && distanceToBlock(player, position) <= farthest;
    const site = new Site(world, position);
    const container = BlockContainer.at(world, position);
    const furnace = this.furnaces.screenAt(world, position);
    if (container) {
      this.windows.open(player, {
        ...this.#screenOf(world, container),
        position,
        staysOpen: () => isNear() && container.exists,
      });
    } else if (furnace) {
      this.windows.open(player, { ...furnace, staysOpen: () => isNear() && furnace.staysOpen(player) });
    } else if (site.state.is('crafting_table')) {
      const staysOpen = (): boolean => isNear() && site.state.is('crafting_table');
      this.windows.open(player, {
        title: text.translatable('container.crafting'),
        position,
        layout: TABLE_LAYOUT,
        read: () => NO_SLOTS,
        staysOpen,
      });
    } else {
      return false;
    }
    return true;
  }

  #screenOf(world: GameWorld, container: BlockContainer): Omit<Screen, 'staysOpen'> {
    let lower: (() => void) | undefined;
    return {
      title: container.title,
      read: () => container.read(),
      write: (stacks) => !world.gameplay.readOnly && container.write(stacks) === undefined,
      opened: () => (lower = this.lids.lift(world, container.parts)),
      closed: () => lower?.(),
    };
  }
}
