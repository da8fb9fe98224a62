import { Blocks, Service } from '@froglight/api';
import type { BlockSite } from '@froglight/api';
import { blockAt, DOWN, moved, UP } from './directions.js';
import { Nature } from './nature.js';
import { withBoneMeal } from './tending.js';

const ATTEMPTS = 24;
const RANGE = 3;
const FLOWERS = ['dandelion', 'poppy', 'cornflower', 'oxeye_daisy'];
const CHANCE_OF_FLOWER = 1 / 8;

/** Bone meal on grass raises short grass, which gives seeds, and a few flowers. */
@Service()
export class Meadows {
  constructor(
    blocks: Blocks,
    private readonly nature: Nature,
  ) {
    blocks.addBehavior('grass_block', { onUseItem: nature.whereOn(withBoneMeal((site) => this.#sow(site))) });
  }

  #sow({ world, position }: BlockSite): boolean {
    const { random } = this.nature;
    const above = moved(position, UP);
    if (!this.nature.isEmpty(world, above) || !this.nature.change(world, above, 'short_grass', 'grow')) return false;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const place = moved(above, { x: random.integer(-RANGE, RANGE), y: 0, z: random.integer(-RANGE, RANGE) });
      if (!this.nature.isEmpty(world, place) || !blockAt(world, moved(place, DOWN)).is('grass_block')) continue;
      this.nature.change(world, place, random.chance(CHANCE_OF_FLOWER) ? random.pick(FLOWERS) : 'short_grass', 'grow');
    }
    return true;
  }
}
