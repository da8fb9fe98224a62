import { Blocks, Service } from '@froglight/api';
import type { BlockSite } from '@froglight/api';
import { blockAt, DOWN, moved } from './directions.js';
import { Nature } from './nature.js';

const FALLS = /^minecraft:(sand|red_sand|gravel|\w+_concrete_powder|(\w+_)?anvil)$/;
const TICKS_PER_BLOCK = 2;

/** Sand, gravel and the like. They sink as blocks, so a stop or an unloading in mid-air loses none. */
@Service()
export class FallingBlocks {
  constructor(
    blocks: Blocks,
    private readonly nature: Nature,
  ) {
    blocks.addBehavior(({ name }) => FALLS.test(name), {
      onPlace: (site) => this.#wake(site),
      onNeighborChange: (site, towards) => towards === 'down' && this.#wake(site),
      onScheduledTick: nature.whereOn((site) => this.#fall(site)),
    });
  }

  #isLoose({ world, position }: BlockSite): boolean {
    return position.y === world.dimension.minY || this.nature.givesWay(blockAt(world, moved(position, DOWN)));
  }

  #wake(site: BlockSite): void {
    // What lies on the floor of the world stays there, unless it has fallen there.
    if (site.position.y > site.world.dimension.minY && this.#isLoose(site)) {
      this.nature.schedule(site.world, site.position, TICKS_PER_BLOCK);
    }
  }

  #fall(site: BlockSite): void {
    const { world, position, block } = site;
    if (!this.#isLoose(site)) return;
    if (position.y === world.dimension.minY) return void this.nature.change(world, position, 'air', 'fall');
    const under = moved(position, DOWN);
    const changes = [
      { position: under, block },
      { position, block: 'air' },
    ];
    if (this.nature.changeAll(world, changes, 'fall')) this.nature.schedule(world, under, TICKS_PER_BLOCK);
  }
}
