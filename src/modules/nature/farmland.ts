import { Blocks, Service, Vitals } from '@froglight/api';
import type { BlockClick, BlockSite } from '@froglight/api';
import { blockAt, moved, UP } from './directions.js';
import { Nature } from './nature.js';
import { centreOf } from './tending.js';

const WET = 7;
const WATER_RANGE = 4;

/** Hoes make farmland, which water nearby keeps moist. Dry and bare, or built over, it turns back into dirt. */
@Service()
export class Farmland {
  constructor(
    private readonly blocks: Blocks,
    private readonly vitals: Vitals,
    private readonly nature: Nature,
  ) {
    blocks.addBehavior(['grass_block', 'dirt', 'dirt_path', 'coarse_dirt', 'rooted_dirt'], {
      onUseItem: nature.whereOn((click: BlockClick) => this.#till(click)),
    });
    blocks.addBehavior('farmland', {
      onRandomTick: nature.whereOn((site) => this.#soak(site)),
      onNeighborChange: nature.whereOn(({ world, position }: BlockSite) => {
        const isBuiltOver = blocks.factsOf(blockAt(world, moved(position, UP))).fullCube;
        if (isBuiltOver) nature.change(world, position, 'dirt', 'soil');
      }),
    });
  }

  #till({ world, position, block, player, face, hand, item }: BlockClick): boolean {
    if (!item?.type.endsWith('_hoe') || face === 'down' || !blockAt(world, moved(position, UP)).isAir) return false;
    const isRough = block.is('coarse_dirt') || block.is('rooted_dirt');
    world.setBlock(position.x, position.y, position.z, isRough ? 'dirt' : 'farmland');
    this.vitals.wearOut(player, hand, 1);
    world.playSound('item.hoe.till', centreOf(position), { category: 'block' });
    return true;
  }

  #soak(site: BlockSite): void {
    const { world, position, block } = site;
    const moisture = Number(block.properties.moisture);
    const water = this.#findWater(site);
    if (water === 'unknown') return;
    if (water === 'near') {
      if (moisture < WET) this.nature.change(world, position, block.with({ moisture: WET }), 'soil');
    } else if (moisture > 0) this.nature.change(world, position, block.with({ moisture: moisture - 1 }), 'soil');
    else if (blockAt(world, moved(position, UP)).isAir) this.nature.change(world, position, 'dirt', 'soil');
  }

  /** It is unknown when part of the range is not loaded. */
  #findWater({ world, position }: BlockSite): 'near' | 'none' | 'unknown' {
    if (world.weather.rain > 0 && world.canSeeSky(position.x, position.y + 1, position.z)) return 'near';
    let isComplete = true;
    for (let x = position.x - WATER_RANGE; x <= position.x + WATER_RANGE; x++) {
      for (let z = position.z - WATER_RANGE; z <= position.z + WATER_RANGE; z++) {
        isComplete &&= world.isChunkLoaded(x >> 4, z >> 4);
        for (let y = position.y; y <= position.y + 1; y++) {
          if (this.blocks.factsOf(world.getBlock(x, y, z)).fluid === 'water') return 'near';
        }
      }
    }
    return isComplete ? 'none' : 'unknown';
  }
}
