import type { ItemStack } from '@froglight/api';
import { RESULT_SLOT, WORN_SLOTS } from '../../entity/player/inventory-holder.js';
import { withCount } from '../../entity/player/slot-searches.js';
import { remainderOf } from '../crafting/remainders.js';
import { isBound, wornSlotOf } from '../items/worn-slots.js';
import { range } from './layouts.js';
import type { Layout } from './layouts.js';

export type Stacks = readonly (ItemStack | undefined)[];

/** A copy of a window on which a click is worked out. Nothing real changes until it is committed, whole or not at all. */
export class Draft {
  readonly slots: (ItemStack | undefined)[];
  readonly dropped: ItemStack[] = [];
  crafted: { readonly result: ItemStack; readonly ingredients: readonly ItemStack[] } | undefined;

  constructor(
    readonly layout: Layout,
    slots: Stacks,
    public cursor: ItemStack | undefined,
    readonly creative: boolean,
  ) {
    this.slots = [...slots];
  }

  isResult(index: number): boolean {
    return index === RESULT_SLOT && this.layout.grid.length > 0;
  }

  /** How many of that kind the slot holds when it is full. 0 if it refuses them. */
  limit(index: number, stack: ItemStack): number {
    if (this.isResult(index) || this.layout.refuses?.(index, stack)) return 0;
    if (!this.layout.armor.includes(index)) return stack.maxCount;
    const worn = wornSlotOf(stack);
    return worn && WORN_SLOTS[worn] === index ? 1 : 0;
  }

  /** How many more of that kind fit. */
  room(index: number, stack: ItemStack): number {
    const present = this.slots[index];
    if (present && !present.stacksWith(stack)) return 0;
    return Math.max(0, this.limit(index, stack) - (present?.count ?? 0));
  }

  mayTake(index: number): boolean {
    return this.creative || !this.layout.armor.includes(index) || !isBound(this.slots[index]);
  }

  /** Puts up to `most` into a slot, and returns the rest of the stack. */
  put(index: number, stack: ItemStack, most: number = stack.count): ItemStack | undefined {
    const moved = Math.min(most, stack.count, this.room(index, stack));
    if (moved === 0) return stack;
    this.slots[index] = withCount(stack, (this.slots[index]?.count ?? 0) + moved);
    return withCount(stack, stack.count - moved);
  }

  /** Tops up stacks and then fills empty slots, and returns the rest. */
  spread(indices: readonly number[], stack: ItemStack): ItemStack | undefined {
    const filled = indices.filter((index) => this.slots[index]);
    const empty = indices.filter((index) => !this.slots[index]);
    let rest: ItemStack | undefined = stack;
    for (const index of [...filled, ...empty]) rest &&= this.put(index, rest);
    return rest;
  }

  /** Takes up to `most` from a slot. A crafting result comes only whole, and uses up its ingredients. */
  take(index: number, most: number): ItemStack | undefined {
    const present = this.slots[index];
    if (!present || !this.mayTake(index)) return undefined;
    if (this.isResult(index)) return this.#craft(present);
    const taken = Math.min(most, present.count);
    this.slots[index] = withCount(present, present.count - taken);
    return withCount(present, taken);
  }

  #craft(result: ItemStack): ItemStack {
    const ingredients: ItemStack[] = [];
    for (const cell of this.layout.grid) {
      const used = this.take(cell, 1);
      if (!used) continue;
      ingredients.push(used);
      let remainder = remainderOf(used);
      remainder &&= this.put(cell, remainder);
      remainder &&= this.spread(range(this.layout.hotbarStart - 27, 36), remainder);
      if (remainder) this.dropped.push(remainder);
    }
    this.crafted = { result, ingredients };
    return result;
  }
}
