import { block, Blocks, Service } from '@froglight/api';
import type { BlockSite, BlockState, Vec3, World } from '@froglight/api';
import { blockAt, DOWN, moved, SIDES, UP } from './directions.js';
import { Nature } from './nature.js';
import { sidesTowardsDrop } from './way-down.js';

interface Fluid {
  readonly name: 'water' | 'lava';
  /** Ticks for each step. */
  readonly delay: number;
  /** How much of its depth it loses with each step sideways. */
  readonly loss: number;
  /** How many steps away it notices a way down. */
  readonly sight: number;
}

const WATER: Fluid = { name: 'water', delay: 5, loss: 1, sight: 4 };
const LAVA: Fluid = { name: 'lava', delay: 30, loss: 2, sight: 2 };
const NETHER_LAVA: Fluid = { name: 'lava', delay: 10, loss: 1, sight: 4 };
/** The depth of a source, and of what falls. The game's `level` is 0 for a source, this minus the depth, or FALLING. */
const FULL = 8;
const FALLING = 8;
const WAIT_FOR_CHUNK = 100;

/** Water and lava. They move only when they or a neighbour have changed, so a generated lake or spring stays as it is. */
@Service()
export class Fluids {
  constructor(
    private readonly blocks: Blocks,
    private readonly nature: Nature,
  ) {
    const wake = nature.whereOn((site: BlockSite) => this.#wake(site));
    blocks.addBehavior((state) => this.#fluidIn(state) !== undefined, {
      onPlace: wake,
      onNeighborChange: wake,
      onScheduledTick: nature.whereOn((site) => this.#flow(site)),
    });
  }

  /** Water plants count. A solid waterlogged block keeps its water to itself. */
  #fluidIn(state: BlockState): Fluid['name'] | undefined {
    const { fluid, solid } = this.blocks.factsOf(state);
    return solid ? undefined : fluid;
  }

  #kindOf({ world, block: state }: BlockSite): Fluid {
    if (!state.is('lava')) return WATER;
    return world.dimension.sky === 'nether' ? NETHER_LAVA : LAVA;
  }

  #depthOf(state: BlockState, { name }: Fluid): number {
    if (this.#fluidIn(state) !== name) return 0;
    const level = levelOf(state);
    return level >= FALLING ? FULL : FULL - level;
  }

  #isSource(state: BlockState, { name }: Fluid): boolean {
    return this.#fluidIn(state) === name && levelOf(state) === 0;
  }

  #isOpen(state: BlockState): boolean {
    const { replaceable, fluid } = this.blocks.factsOf(state);
    return replaceable && fluid === undefined && state.name !== 'minecraft:void_air';
  }

  #wake(site: BlockSite): void {
    this.nature.schedule(site.world, site.position, this.#isQuenched(site) ? 1 : this.#kindOf(site).delay);
  }

  #isQuenched({ world, position, block: state }: BlockSite): boolean {
    return (
      state.is('lava') &&
      [UP, ...SIDES].some((step) => this.#fluidIn(blockAt(world, moved(position, step))) === 'water')
    );
  }

  #flow(site: BlockSite): void {
    const { world, position, block: state } = site;
    const fluid = this.#kindOf(site);
    const isSource = this.#isSource(state, fluid);
    if (this.#isQuenched(site)) {
      return void this.nature.change(world, position, isSource ? 'obsidian' : 'cobblestone', 'flow');
    }
    const sides = SIDES.map((step) => moved(position, step));
    // What feeds it, or where it should go, may lie in a chunk that is not loaded.
    const atEdge = sides.some(({ x, z }) => !world.isChunkLoaded(x >> 4, z >> 4));
    if (atEdge) this.nature.schedule(world, position, WAIT_FOR_CHUNK);
    const fed = isSource || atEdge ? state : this.#fedState(world, position, sides, fluid);
    if (fed !== state && !this.nature.change(world, position, fed, 'flow')) return;
    if (!fed.isAir) this.#spread({ world, position, block: fed }, fluid);
  }

  /** What a block that is no source becomes, going by the fluid around it. */
  #fedState(world: World, position: Vec3, sides: readonly Vec3[], fluid: Fluid): BlockState {
    const around = sides.map((side) => blockAt(world, side));
    if (fluid === WATER && around.filter((state) => this.#isSource(state, fluid)).length >= 2) {
      const below = blockAt(world, moved(position, DOWN));
      if (this.blocks.factsOf(below).solid || this.#isSource(below, fluid)) return block('water');
    }
    if (this.#depthOf(blockAt(world, moved(position, UP)), fluid) > 0) return block(fluid.name, { level: FALLING });
    const depth = Math.max(...around.map((state) => this.#depthOf(state, fluid))) - fluid.loss;
    return depth > 0 ? block(fluid.name, { level: FULL - depth }) : block('air');
  }

  #spread({ world, position, block: state }: BlockSite, fluid: Fluid): void {
    const under = moved(position, DOWN);
    const below = blockAt(world, under);
    if (fluid !== WATER && below.is('water')) return void this.nature.change(world, under, 'stone', 'flow');
    if (this.#isOpen(below))
      return void this.nature.change(world, under, block(fluid.name, { level: FALLING }), 'flow');
    if (under.y < world.dimension.minY) return;
    if (this.#depthOf(below, fluid) > 0 && !this.#isSource(state, fluid)) return;
    const depth = this.#depthOf(state, fluid) - fluid.loss;
    if (depth <= 0) return;
    const ways = SIDES.map((step) => moved(position, step));
    if (!ways.some((way) => this.#isOpen(blockAt(world, way)))) return;
    const sides = sidesTowardsDrop(world, position, {
      sight: fluid.sight,
      canPass: (other) => this.#isOpen(other) || (other.is(fluid.name) && levelOf(other) > 0),
      canSinkInto: (other) => this.#isOpen(other) || other.is(fluid.name),
    });
    const flowing = block(fluid.name, { level: FULL - depth });
    ways.forEach((way, side) => {
      if (sides & (1 << side) && this.#isOpen(blockAt(world, way))) this.nature.change(world, way, flowing, 'flow');
    });
  }
}

function levelOf(state: BlockState): number {
  return state.is('water') || state.is('lava') ? Number(state.properties.level) : 0;
}
