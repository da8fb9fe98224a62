import { block, Blocks, Service } from '@froglight/api';
import type { BlockSite, BlockState, Vec3, World } from '@froglight/api';
import { blockAt, DOWN, moved, SIDES, UP } from './directions.js';
import { Nature } from './nature.js';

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
    return this.nature.givesWay(state) && this.blocks.factsOf(state).fluid === undefined;
  }

  /** Open, or where the fluid runs already. */
  #isPassable(state: BlockState, fluid: Fluid): boolean {
    return this.#isOpen(state) || (state.is(fluid.name) && levelOf(state) > 0);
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
    const ways = SIDES.map((step) => moved(position, step)).filter((way) =>
      this.#isPassable(blockAt(world, way), fluid),
    );
    if (!ways.some((way) => this.#isOpen(blockAt(world, way)))) return;
    const distances = ways.map((way) => this.#stepsToDrop(world, position, way, fluid));
    const nearest = Math.min(...distances);
    ways.forEach((way, index) => {
      if (distances[index] !== nearest || !this.#isOpen(blockAt(world, way))) return;
      this.nature.change(world, way, block(fluid.name, { level: FULL - depth }), 'flow');
    });
  }

  /** How far it is from `start` to a way down, not going back through `origin`. `Infinity` if none is in sight. */
  #stepsToDrop(world: World, origin: Vec3, start: Vec3, fluid: Fluid): number {
    const keyOf = ({ x, z }: Vec3): number => (x - origin.x) * 32 + (z - origin.z);
    const seen = new Set([keyOf(origin), keyOf(start)]);
    let front = [start];
    for (let steps = 0; steps < fluid.sight; steps++) {
      const next: Vec3[] = [];
      for (const place of front) {
        const below = world.getBlock(place.x, place.y - 1, place.z);
        if (this.#isOpen(below) || below.is(fluid.name)) return steps;
        for (const step of steps + 1 < fluid.sight ? SIDES : []) {
          const side = moved(place, step);
          if (seen.has(keyOf(side))) continue;
          seen.add(keyOf(side));
          if (this.#isPassable(blockAt(world, side), fluid)) next.push(side);
        }
      }
      front = next;
    }
    return Infinity;
  }
}

function levelOf(state: BlockState): number {
  return state.is('water') || state.is('lava') ? Number(state.properties.level) : 0;
}
