import { Blocks, Service } from '@froglight/api';
import type { BlockSite, Vec3, World } from '@froglight/api';
import { blockAt, moved, UP } from './directions.js';
import { Nature } from './nature.js';

const LEAST_DELAY = 300;
const MOST_DELAY = 2400;
const LEAST_LIGHT = 9;
const AROUND: readonly Vec3[] = [-1, 0, 1]
  .flatMap((y) => [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((z) => ({ x, y, z }))))
  .filter(({ x, z }) => x !== 0 || z !== 0);

/**
 * Grass spreads to bare dirt and dies when covered. Nearly every chunk holds both blocks, so this uses no random ticks:
 * a change sets a timer, and land that nobody touches costs nothing and stays as it was made.
 */
@Service()
export class Grass {
  constructor(
    private readonly blocks: Blocks,
    private readonly nature: Nature,
  ) {
    const wakeDirt = nature.whereOn(({ world, position }: BlockSite) => this.#wakeDirt(world, position));
    blocks.addBehavior('dirt', {
      onPlace: wakeDirt,
      onNeighborChange: wakeDirt,
      onScheduledTick: nature.whereOn((site) => this.#turnGreen(site)),
    });
    blocks.addBehavior('grass_block', {
      onPlace: nature.whereOn((site) => this.#placed(site)),
      onNeighborChange: (site, towards) => towards === 'up' && this.#wakeGrass(site),
      onScheduledTick: nature.whereOn(({ world, position }) => {
        if (this.#isCovered(world, position)) nature.change(world, position, 'dirt', 'soil');
      }),
    });
  }

  #isCovered(world: World, position: Vec3): boolean {
    const { opaque, fluid } = this.blocks.factsOf(blockAt(world, moved(position, UP)));
    return opaque || fluid !== undefined;
  }

  #canTurnGreen(world: World, position: Vec3): boolean {
    if (this.#isCovered(world, position)) return false;
    return AROUND.some((step) => blockAt(world, moved(position, step)).is('grass_block'));
  }

  #setTimer(world: World, position: Vec3): void {
    this.nature.schedule(world, position, this.nature.random.integer(LEAST_DELAY, MOST_DELAY));
  }

  #wakeDirt(world: World, position: Vec3): void {
    if (this.#canTurnGreen(world, position)) this.#setTimer(world, position);
  }

  #wakeGrass({ world, position }: BlockSite): void {
    if (this.#isCovered(world, position)) this.#setTimer(world, position);
  }

  #placed(site: BlockSite): void {
    const { world, position } = site;
    this.#wakeGrass(site);
    for (const step of AROUND) {
      const near = moved(position, step);
      if (blockAt(world, near).is('dirt') && !this.#isCovered(world, near)) this.#setTimer(world, near);
    }
  }

  #turnGreen({ world, position }: BlockSite): void {
    const { x, y, z } = position;
    if (!this.#canTurnGreen(world, position) || world.getLight(x, y + 1, z) < LEAST_LIGHT) return;
    const isSnowy = world.getBlock(x, y + 1, z).is('snow');
    this.nature.change(world, position, `grass_block[snowy=${isSnowy}]`, 'spread');
  }
}
