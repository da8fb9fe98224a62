import type { EquipmentSlot, ItemStack } from '@froglight/api';

const WORN: readonly (readonly [RegExp, Exclude<EquipmentSlot, 'main_hand'>])[] = [
  [/_(helmet|head|skull)$|:carved_pumpkin$/, 'head'],
  [/_chestplate$|:elytra$/, 'chest'],
  [/_leggings$/, 'legs'],
  [/_boots$/, 'feet'],
  [/:shield$/, 'off_hand'],
];

/** Where a player wears it, if anywhere. */
export function wornSlotOf(stack: ItemStack): Exclude<EquipmentSlot, 'main_hand'> | undefined {
  return WORN.find(([pattern]) => pattern.test(stack.type))?.[1];
}

/** Whether only a creative player can take it off. */
export function isBound(stack: ItemStack | undefined): boolean {
  return stack?.enchantments.binding_curse !== undefined;
}
