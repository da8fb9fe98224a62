// A stack as the game stores it in a block. What we do not model travels with the stack, and is written back.
import { nbt } from '../nbt/nbt.js';
import type { NbtCompound, NbtValue } from '../nbt/nbt-value.js';
import { componentsOf, readComponent } from './item-components.js';
import { itemNamed } from './item-names.js';
import { changedTraits } from './item-properties.js';
import type { ItemTraits } from './item-properties.js';
import { ItemStack, stackOf } from './item-stack.js';

/** Under it, a stand-in carries the whole of an item that this game version lacks, such as a mod's. */
const ORIGINAL = 'froglight:original';
const CONTAINER_SIZE = 27;

export function itemToNbt(stack: ItemStack): NbtCompound {
  const components = componentsOf(stack);
  const original = nbt.asCompound(components[ORIGINAL]);
  if (original) return { ...original, count: stack.count };
  return { id: stack.type, count: stack.count, components: Object.keys(components).length ? components : undefined };
}

/** `undefined` for air, and for an entry that is no item. */
export function itemFromNbt({ id, count: storedCount, components }: NbtCompound): ItemStack | undefined {
  const count = Math.min(Math.floor(nbt.asNumber(storedCount) ?? 1), 99);
  if (typeof id !== 'string' || /^(minecraft:)?air$/.test(id) || !(count > 0)) return undefined;
  const name = itemNamed(id);
  if (name) return stackOf(name, count, traitsFrom(`minecraft:${name}`, nbt.asCompound(components) ?? {}));
  const foreign = nbt.stringify({ [ORIGINAL]: components === undefined ? { id } : { id, components } });
  return stackOf('paper', count, changedTraits({ foreign }, { name: id, model: 'barrier' }));
}

function traitsFrom(type: string, components: NbtCompound): ItemTraits {
  let traits: ItemTraits = {};
  const foreign: [string, NbtValue][] = [];
  for (const component of Object.keys(components).sort()) {
    const value = components[component];
    if (value === undefined) continue;
    let unread: NbtValue | undefined = value;
    try {
      const read = readComponent(type, component, value);
      const { rest = {}, ...properties } = read ?? {};
      traits = changedTraits(traits, properties);
      if (read) unread = Object.keys(rest).length > 0 ? rest : undefined;
    } catch {
      // Its property cannot hold this value, so it stays as it is.
    }
    if (unread !== undefined) foreign.push([component, unread]);
  }
  return foreign.length > 0 ? { ...traits, foreign: nbt.stringify(Object.fromEntries(foreign)) } : traits;
}

/**
 * The NBT of a chest or barrel that holds these stacks, each in the slot of its index. There are 27 slots.
 *
 * @example
 * chunk.setBlock(x, y, z, 'chest', { nbt: containerNbt([item('bread'), undefined, item('iron_sword')]) });
 */
export function containerNbt(stacks: readonly (ItemStack | undefined)[]): NbtCompound {
  if (stacks.length > CONTAINER_SIZE) {
    throw new RangeError(`A container has ${CONTAINER_SIZE} slots, too few for ${stacks.length} stacks.`);
  }
  const entries = stacks.flatMap((stack, slot) => {
    if (stack === undefined) return [];
    if (stack instanceof ItemStack) return [{ Slot: nbt.byte(slot), ...itemToNbt(stack) }];
    throw new TypeError(`A container takes stacks made by item(), not ${String(stack)}.`);
  });
  return { Items: entries };
}
