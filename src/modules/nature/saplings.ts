import { block, Blocks, Service } from '@froglight/api';
import type { BlockSite, BlockState, Vec3 } from '@froglight/api';
import { blockAt, moved } from './directions.js';
import { Nature } from './nature.js';
import { withBoneMeal } from './tending.js';
import { shapeTree } from './tree-shapes.js';

const SAPLING = /^minecraft:(?!potted_|bamboo_)(\w+)_sapling$/;
const LEAST_LIGHT = 9;
const CHANCE_PER_TICK = 1 / 7;
const CHANCE_PER_BONE_MEAL = 0.45;

/** Saplings take two stages to become trees, if there is room for the trunk. */
@Service()
export class Saplings {
  constructor(
    blocks: Blocks,
    private readonly nature: Nature,
  ) {
    const fertilise = (site: BlockSite): boolean => {
      if (nature.random.chance(CHANCE_PER_BONE_MEAL)) this.#advance(site);
      return true;
    };
    blocks.addBehavior(({ name }) => SAPLING.test(name), {
      onRandomTick: nature.whereOn((site) => {
        const { x, y, z } = site.position;
        if (nature.random.chance(CHANCE_PER_TICK) && site.world.getLight(x, y, z) >= LEAST_LIGHT) this.#advance(site);
      }),
      onUseItem: nature.whereOn(withBoneMeal(fertilise)),
    });
  }

  #advance(site: BlockSite): void {
    if (site.block.properties.stage === '1') this.#growTree(site);
    else this.nature.change(site.world, site.position, site.block.with({ stage: 1 }), 'grow');
  }

  #hasRoom(state: BlockState): boolean {
    return state.name.endsWith('_leaves') || (this.nature.givesWay(state) && !state.is('water') && !state.is('lava'));
  }

  #growTree({ world, position, block: sapling }: BlockSite): void {
    const wood = SAPLING.exec(sapling.name)![1];
    const shape = shapeTree(wood, this.nature.random);
    const trunk: Vec3[] = Array.from({ length: shape.height }, (_, y) => moved(position, { x: 0, y, z: 0 }));
    const crown = shape.leaves.map((offset) => moved(position, offset));
    if (!trunk.slice(1).every((place) => this.#hasRoom(blockAt(world, place)))) return;
    // Half a crown at the edge of what is loaded would stay for good.
    if (crown.some((place) => blockAt(world, place).is('void_air'))) return;
    const leaves = block(`${wood}_leaves`, { distance: 1 });
    const changes = [
      ...trunk.map((place) => ({ position: place, block: `${wood}_log` })),
      ...crown.filter((place) => blockAt(world, place).isAir).map((place) => ({ position: place, block: leaves })),
    ];
    this.nature.changeAll(world, changes, 'grow');
  }
}
