import { Blocks, text } from '@froglight/api';
import type { BlockSite, NbtCompound, Vec3 } from '@froglight/api';
import { stateId } from '@froglight/api/host';
import type { FurnaceKind } from '../../client/updates/inventory.js';
import { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { Services } from '../../core/services.js';
import type { GameWorld } from '../../world/game-world.js';
import { nameOf } from '../blocks/by-name.js';
import { nbtAt, nbtWith, readStacks, writeStacks } from '../containers/stored-stacks.js';
import type { Stacks } from '../windows/draft.js';
import { furnaceLayout } from '../windows/layouts.js';
import type { Screen } from '../windows/screen.js';
import { cookingTicksOf, STEP_TICKS, stepped, timesAsNbt, timesIn } from './hearth.js';
import { burnTicksOf, productOf } from './smelting.js';

const KINDS: readonly FurnaceKind[] = ['furnace', 'smoker', 'blast_furnace'];
const SLOTS = 3;
const EMPTY: Stacks = Array.from({ length: SLOTS });

function kindAt(world: GameWorld, { x, y, z }: Vec3): FurnaceKind | undefined {
  const name = nameOf(world.getBlock(x, y, z));
  return KINDS.find((kind) => kind === name);
}

/** Writes the three slots and `times` together. False if the world cannot keep them. */
function store(world: GameWorld, position: Vec3, stacks: Stacks, times: NbtCompound): boolean {
  const all = [...stacks, ...readStacks(world, position).slice(SLOTS)];
  const data = { ...(nbtWith(world, position, all) ?? nbtAt(world, position)), ...times };
  if (world.gameplay.readOnly || world.store.refusal({ ...position, nbt: data })) return false;
  writeStacks(world, position, data, all);
  return true;
}

/** Furnaces, smokers and blast furnaces. They run on scheduled ticks, so a cold one costs nothing and a lit one is saved. */
@Component()
export class Furnaces implements Feature {
  constructor(private readonly services: Services) {}

  prepare(): void {
    this.services.get(Blocks).addBehavior(KINDS, { onScheduledTick: (site) => this.#step(site) });
  }

  /** `undefined` where there is no furnace. */
  screenAt(world: GameWorld, position: Vec3): Screen | undefined {
    const kind = kindAt(world, position);
    if (!kind) return undefined;
    const exists = (): boolean => kindAt(world, position) === kind;
    return {
      title: text.translatable(`container.${kind}`),
      position,
      layout: furnaceLayout(kind, (stack) => productOf(kind, stack) !== undefined, burnTicksOf),
      staysOpen: exists,
      read: () => (exists() ? readStacks(world, position).slice(0, SLOTS) : EMPTY),
      write: (stacks) => {
        if (!exists()) return false;
        const [before] = readStacks(world, position);
        const hearth = { ...timesIn(nbtAt(world, position)), stacks };
        // Another ingredient starts afresh.
        const cooked = before?.stacksWith(stacks[0]) ? hearth.cooked : 0;
        if (!store(world, position, stacks, timesAsNbt(kind, { ...hearth, cooked }))) return false;
        this.#wake(world, position);
        return true;
      },
      gauges: () => {
        const { burnsFor, burnTotal, cooked } = timesIn(exists() ? nbtAt(world, position) : undefined);
        return [burnsFor, burnTotal, cooked, cookingTicksOf(kind)];
      },
      // One that was imported, or filled by a plugin, has no tick yet.
      opened: () => world.gameplay.readOnly || this.#wake(world, position),
    };
  }

  #wake(world: GameWorld, position: Vec3): void {
    this.services.get(Blocks).scheduleTick(world, position, STEP_TICKS);
  }

  #step(site: BlockSite): void {
    const { position, block } = site;
    const world = site.world as GameWorld;
    const kind = nameOf(block) as FurnaceKind;
    const next = stepped(kind, { ...timesIn(nbtAt(world, position)), stacks: readStacks(world, position) });
    const goesOn = next !== undefined && store(world, position, next.stacks, timesAsNbt(kind, next));
    if (goesOn) this.#wake(world, position);
    const { x, y, z } = position;
    const shown = block.with({ lit: goesOn });
    if (shown !== block && !world.refusal(x, y, z, stateId(shown))) world.setBlock(x, y, z, shown);
  }
}
