import { nbt } from '@froglight/api';
import type { ItemStack, NbtCompound } from '@froglight/api';
import { foreignComponents } from '@froglight/api/host';

/** The NBT for the block of an imported item that has items inside it, as a filled shulker box does. */
export function carriedContents(stack: ItemStack): NbtCompound | undefined {
  const slots = nbt.asList(foreignComponents(stack)['minecraft:container']);
  const entries = slots?.map((entry) => {
    const { slot, item } = nbt.asCompound(entry) ?? {};
    return { ...nbt.asCompound(item), Slot: nbt.byte((nbt.asNumber(slot) ?? 0) & 127) };
  });
  return entries && { Items: entries };
}
