import { block, Blocks, Service } from '@froglight/api';
import type { BlockSite, BlockState } from '@froglight/api';
import { blockAt, DOWN, moved, SIDES_BY_NAME } from './directions.js';
import { Nature } from './nature.js';
import { withBoneMeal } from './tending.js';

interface Crop {
  readonly ripeAge: number;
  readonly needsLight: boolean;
  /** What a ripe stem bears beside itself. */
  readonly fruit?: 'melon' | 'pumpkin';
}

const CROPS: Readonly<Record<string, Crop | undefined>> = {
  'minecraft:wheat': { ripeAge: 7, needsLight: true },
  'minecraft:carrots': { ripeAge: 7, needsLight: true },
  'minecraft:potatoes': { ripeAge: 7, needsLight: true },
  'minecraft:beetroots': { ripeAge: 3, needsLight: true },
  'minecraft:melon_stem': { ripeAge: 7, needsLight: true, fruit: 'melon' },
  'minecraft:pumpkin_stem': { ripeAge: 7, needsLight: true, fruit: 'pumpkin' },
  'minecraft:sweet_berry_bush': { ripeAge: 3, needsLight: true },
  'minecraft:nether_wart': { ripeAge: 3, needsLight: false },
  'minecraft:cocoa': { ripeAge: 2, needsLight: false },
};
const LEAST_LIGHT = 9;
const CHANCE_IF_MOIST = 1 / 3;
const CHANCE_IF_DRY = 1 / 6;
const BEARS_FRUIT = /^minecraft:(farmland|grass_block|podzol|mud|(\w+_)?dirt)$/;

/** Plants that ripen in stages. A ripe one takes no ticks, unless it is a stem that has yet to bear fruit. */
@Service()
export class Crops {
  constructor(
    blocks: Blocks,
    private readonly nature: Nature,
  ) {
    blocks.addBehavior((state) => isUnripe(state) || CROPS[state.name]?.fruit !== undefined, {
      onRandomTick: nature.whereOn((site) => this.#grow(site)),
    });
    blocks.addBehavior(isUnripe, {
      onUseItem: nature.whereOn(withBoneMeal((site) => this.#age(site, this.#boostFor(site.block)))),
    });
    blocks.addBehavior(['attached_melon_stem', 'attached_pumpkin_stem'], {
      onNeighborChange: nature.whereOn((site: BlockSite) => this.#letGo(site)),
    });
  }

  #boostFor({ name }: BlockState): number {
    return CROPS[name]!.ripeAge > 3 ? this.nature.random.integer(2, 5) : 1;
  }

  #grow(site: BlockSite): void {
    const { world, position, block: state } = site;
    const { needsLight, fruit } = CROPS[state.name]!;
    const isMoist = Number(blockAt(world, moved(position, DOWN)).properties.moisture) > 0;
    if (!this.nature.random.chance(isMoist ? CHANCE_IF_MOIST : CHANCE_IF_DRY)) return;
    if (needsLight && world.getLight(position.x, position.y, position.z) < LEAST_LIGHT) return;
    if (isUnripe(state)) this.#age(site, 1);
    else this.#bear(site, fruit!);
  }

  #age({ world, position, block: state }: BlockSite, stages: number): boolean {
    const age = Math.min(CROPS[state.name]!.ripeAge, Number(state.properties.age) + stages);
    return this.nature.change(world, position, state.with({ age }), 'grow');
  }

  #bear({ world, position }: BlockSite, fruit: string): void {
    const [facing, step] = this.nature.random.pick(Object.entries(SIDES_BY_NAME));
    const place = moved(position, step);
    if (!this.nature.isEmpty(world, place) || !BEARS_FRUIT.test(blockAt(world, moved(place, DOWN)).name)) return;
    const changes = [
      { position: place, block: fruit },
      { position, block: block(`attached_${fruit}_stem`, { facing }) },
    ];
    this.nature.changeAll(world, changes, 'grow');
  }

  #letGo({ world, position, block: state }: BlockSite): void {
    const fruit = state.is('attached_melon_stem') ? 'melon' : 'pumpkin';
    const held = blockAt(world, moved(position, SIDES_BY_NAME[state.properties.facing as keyof typeof SIDES_BY_NAME]));
    if (held.is(fruit) || held.is('void_air')) return;
    this.nature.change(world, position, block(`${fruit}_stem`, { age: 7 }), 'grow');
  }
}

function isUnripe({ name, properties }: BlockState): boolean {
  return Number(properties.age) < (CROPS[name]?.ripeAge ?? 0);
}
