// What every inventory does over its numbered slots.
import { ItemStack } from '@froglight/api';
import type { Inventory, ItemFilter } from '@froglight/api';
import { checkedItemName } from '@froglight/api/host';

type Slots = Pick<Inventory, 'size' | 'get' | 'set'>;

/** The stack with another count, or nothing for a count of none. */
export function withCount(stack: ItemStack, count: number): ItemStack | undefined {
  if (count === stack.count) return stack;
  return count > 0 ? stack.with({ count }) : undefined;
}

export function checkSlot(what: string, slot: number, size: number): number {
  if (Number.isInteger(slot) && slot >= 0 && slot < size) return slot;
  throw new RangeError(`${what} must be a whole number from 0 to ${size - 1}, not ${slot}.`);
}

export function checkStack(stack: unknown): void {
  if (stack instanceof ItemStack) return;
  throw new TypeError(`An inventory takes stacks made by item(), not ${String(stack)}.`);
}

export function addTo(slots: Slots, stack: ItemStack): ItemStack | undefined {
  checkStack(stack);
  let left = stack.count;
  for (const toppingUp of [true, false]) {
    for (let slot = 0; slot < slots.size && left > 0; slot++) {
      const present = slots.get(slot);
      if (toppingUp ? !stack.stacksWith(present) : present) continue;
      const count = present?.count ?? 0;
      const moved = Math.min(left, stack.maxCount - count);
      if (moved <= 0) continue;
      slots.set(slot, withCount(stack, count + moved));
      left -= moved;
    }
  }
  return withCount(stack, left);
}

function testOf(filter: ItemFilter): (stack: ItemStack) => boolean {
  if (typeof filter === 'function') return filter;
  if (filter instanceof ItemStack) return (stack) => filter.stacksWith(stack);
  const name = checkedItemName(filter);
  return (stack) => stack.is(name);
}

export function countIn(slots: Slots, filter: ItemFilter): number {
  const matches = testOf(filter);
  let count = 0;
  for (let slot = 0; slot < slots.size; slot++) {
    const stack = slots.get(slot);
    if (stack && matches(stack)) count += stack.count;
  }
  return count;
}

export function removeFrom(slots: Slots, filter: ItemFilter, most: number = Infinity): number {
  if (!(most >= 0 && Math.floor(most) === most)) {
    throw new RangeError(`The count to remove must be a whole number from 0, not ${most}.`);
  }
  const matches = testOf(filter);
  let removed = 0;
  for (let slot = 0; slot < slots.size && removed < most; slot++) {
    const stack = slots.get(slot);
    if (!stack || !matches(stack)) continue;
    const taken = Math.min(stack.count, most - removed);
    slots.set(slot, withCount(stack, stack.count - taken));
    removed += taken;
  }
  return removed;
}
