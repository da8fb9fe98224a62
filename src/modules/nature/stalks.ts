import { Blocks, Service } from '@froglight/api';
import type { BlockSite } from '@froglight/api';
import { moved, UP } from './directions.js';
import { Nature } from './nature.js';

const TALLEST = 3;
const LEAST_DELAY = 6000;
const MOST_DELAY = 18_000;

/** Sugar cane and cactus. Planting or cutting one sets a timer, so wild ones stay as they were made. */
@Service()
export class Stalks {
  constructor(
    blocks: Blocks,
    private readonly nature: Nature,
  ) {
    blocks.addBehavior(['sugar_cane', 'cactus'], {
      onPlace: (site) => this.#wake(site),
      onNeighborChange: (site, towards) => towards === 'up' && this.#wake(site),
      onScheduledTick: nature.whereOn((site) => {
        if (this.#canGrow(site)) nature.change(site.world, moved(site.position, UP), site.block.name, 'grow');
      }),
    });
  }

  #canGrow({ world, position, block }: BlockSite): boolean {
    let height = 1;
    while (height < TALLEST && world.getBlock(position.x, position.y - height, position.z).name === block.name)
      height++;
    return height < TALLEST && this.nature.isEmpty(world, moved(position, UP));
  }

  #wake(site: BlockSite): void {
    if (!this.#canGrow(site)) return;
    this.nature.schedule(site.world, site.position, this.nature.random.integer(LEAST_DELAY, MOST_DELAY));
  }
}
