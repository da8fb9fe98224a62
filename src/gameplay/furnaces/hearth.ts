import { nbt } from '@froglight/api';
import type { NbtCompound } from '@froglight/api';
import type { FurnaceKind } from '../../client/updates/inventory.js';
import { withCount } from '../../entity/player/slot-searches.js';
import { remainderOf } from '../crafting/remainders.js';
import type { Stacks } from '../windows/draft.js';
import { burnTicksOf, productOf } from './smelting.js';

/** A furnace is worked out once in this many ticks. Every fuel lasts a multiple of it. */
export const STEP_TICKS = 5;

const COOKING_TICKS = 200;
const LONGEST = 0x7fff;

/** The inside of a furnace. Times are in ticks. */
export interface Hearth {
  /** The ingredient, the fuel and the product. */
  readonly stacks: Stacks;
  readonly burnsFor: number;
  /** What `burnsFor` was when the fuel was lit. */
  readonly burnTotal: number;
  readonly cooked: number;
}

/** Smokers and blast furnaces cook, and burn, twice as fast. */
const speedOf = (kind: FurnaceKind): number => (kind === 'furnace' ? 1 : 2);

export const cookingTicksOf = (kind: FurnaceKind): number => COOKING_TICKS / speedOf(kind);

/** The times are kept under the game's keys. */
export function timesIn(data: NbtCompound | undefined): Omit<Hearth, 'stacks'> {
  const read = (key: string): number => Math.min(Math.max(Math.floor(nbt.asNumber(data?.[key]) || 0), 0), LONGEST);
  return {
    burnsFor: read('lit_time_remaining'),
    burnTotal: read('lit_total_time'),
    cooked: read('cooking_time_spent'),
  };
}

export function timesAsNbt(kind: FurnaceKind, { burnsFor, burnTotal, cooked }: Hearth): NbtCompound {
  return {
    lit_time_remaining: nbt.short(burnsFor),
    lit_total_time: nbt.short(burnTotal),
    cooking_time_spent: nbt.short(cooked),
    cooking_total_time: nbt.short(cookingTicksOf(kind)),
  };
}

/** The hearth a step later, or `undefined` if it is cold and has nothing to do. */
export function stepped(kind: FurnaceKind, hearth: Hearth): Hearth | undefined {
  let [ingredient, fuel, made] = hearth.stacks;
  let { burnsFor, burnTotal, cooked } = hearth;
  const product = productOf(kind, ingredient);
  const canCook = product && (!made || (made.stacksWith(product) && made.count < made.maxCount));
  if (burnsFor === 0 && canCook && fuel && burnTicksOf(fuel) > 0) {
    burnsFor = burnTotal = burnTicksOf(fuel) / speedOf(kind);
    fuel = withCount(fuel, fuel.count - 1) ?? remainderOf(fuel);
  }
  if (burnsFor === 0 && cooked === 0) return undefined;

  cooked = burnsFor > 0 && canCook ? cooked + STEP_TICKS : 0;
  if (ingredient && product && cooked >= cookingTicksOf(kind)) {
    ingredient = withCount(ingredient, ingredient.count - 1);
    made = withCount(product, (made?.count ?? 0) + 1);
    cooked = 0;
  }
  return { stacks: [ingredient, fuel, made], burnsFor: Math.max(0, burnsFor - STEP_TICKS), burnTotal, cooked };
}
