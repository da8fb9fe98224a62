import { block, Blocks, Events, NatureChangeEvent, Random, Service } from '@froglight/api';
import type { BlockLike, BlockSite, BlockState, NatureCause, Vec3, World } from '@froglight/api';
import { blockAt } from './directions.js';

export interface Change {
  readonly position: Vec3;
  readonly block: BlockLike;
}

/** What the parts of the module share: whether a world is left alone, and the one way in which they change it. */
@Service()
export class Nature {
  readonly random = new Random(Math.floor(Math.random() * 2 ** 48));

  constructor(
    private readonly blocks: Blocks,
    private readonly events: Events,
  ) {}

  isOn({ gameplay }: World): boolean {
    return gameplay.nature && !gameplay.readOnly;
  }

  /** The handler, for those worlds where nature is on. */
  whereOn<S extends BlockSite, R>(handler: (site: S) => R): (site: S) => R | false {
    return (site) => this.isOn(site.world) && handler(site);
  }

  schedule(world: World, position: Vec3, delay: number): void {
    if (this.isOn(world)) this.blocks.scheduleTick(world, position, delay);
  }

  /** Whether another block may simply take its place. Where nothing is loaded, none may. */
  givesWay(state: BlockState): boolean {
    return this.blocks.factsOf(state).replaceable && !state.is('void_air');
  }

  isEmpty(world: World, position: Vec3): boolean {
    const state = blockAt(world, position);
    return state.isAir && !state.is('void_air');
  }

  /** Says whether it did, which it does not if a listener objects. */
  change(world: World, position: Vec3, state: BlockLike, cause: NatureCause): boolean {
    return this.changeAll(world, [{ position, block: state }], cause);
  }

  /** Makes every change, in order, or none. */
  changeAll(world: World, changes: readonly Change[], cause: NatureCause): boolean {
    const before = changes.map(({ position }) => blockAt(world, position));
    for (const change of changes) {
      const event = new NatureChangeEvent(world, change.position, block(change.block), cause);
      if (this.events.emit(event).cancelled) return false;
    }
    // A listener may have built there itself.
    if (changes.some(({ position }, index) => blockAt(world, position) !== before[index])) return false;
    for (const { position, block: state } of changes) world.setBlock(position.x, position.y, position.z, state);
    return true;
  }
}
