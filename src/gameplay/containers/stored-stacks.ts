// The `Items` list in a block's NBT, which is the only place where a container's contents are kept.
import { nbt } from '@froglight/api';
import type { ItemStack, NbtCompound, Vec3 } from '@froglight/api';
import { itemFromNbt, itemToNbt } from '@froglight/api/host';
import type { GameWorld } from '../../world/game-world.js';
import type { Stacks } from '../windows/draft.js';

export const BLOCK_SLOTS = 27;
const EMPTY: Stacks = Array.from({ length: BLOCK_SLOTS });
/** A chunk replaces a block's NBT and never changes it. This also keeps names translatable while the chunk is loaded. */
const PARSED = new WeakMap<NbtCompound, Stacks>();

/** Not a copy. The chunk must be loaded. */
export function nbtAt(world: GameWorld, { x, y, z }: Vec3): NbtCompound | undefined {
  return world.editor.slotFor(x, y, z).chunk!.blockEntityAt(x, y, z)?.nbt;
}

export function entriesOf(data: NbtCompound | undefined): NbtCompound[] {
  return (nbt.asList(data?.Items) ?? []).map(nbt.asCompound).filter((entry) => entry !== undefined);
}

const slotOf = (entry: NbtCompound): number => nbt.asNumber(entry.Slot) ?? 0;

/** The same array for as long as the block's NBT is the same. */
export function readStacks(world: GameWorld, position: Vec3): Stacks {
  const data = nbtAt(world, position);
  if (!data) return EMPTY;
  let stacks = PARSED.get(data);
  if (!stacks) {
    const bySlot = new Map(entriesOf(data).map((entry) => [slotOf(entry), entry]));
    stacks = EMPTY.map((_, slot): ItemStack | undefined => itemFromNbt(bySlot.get(slot) ?? {}));
    PARSED.set(data, stacks);
  }
  return stacks;
}

/** The block's NBT with these stacks, or `undefined` if it has them. Other keys and untouched slots stay exactly as they are. */
export function nbtWith(world: GameWorld, position: Vec3, stacks: Stacks): NbtCompound | undefined {
  const before = readStacks(world, position);
  const changed = [...stacks.keys()].filter((slot) => stacks[slot] !== before[slot]);
  if (changed.length === 0) return undefined;
  const data = nbtAt(world, position);
  const kept = entriesOf(data).filter((entry) => !changed.includes(slotOf(entry)));
  const written = changed.flatMap((slot) =>
    stacks[slot] ? [{ Slot: nbt.byte(slot), ...itemToNbt(stacks[slot]) }] : [],
  );
  return { ...data, Items: [...kept, ...written].sort((a, b) => slotOf(a) - slotOf(b)) };
}

export function writeStacks(world: GameWorld, position: Vec3, data: NbtCompound, stacks: Stacks): void {
  world.setBlockNbt(position.x, position.y, position.z, data);
  PARSED.set(nbtAt(world, position)!, stacks);
}
