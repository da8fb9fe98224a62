export type { EnchantmentName } from '../generated/item-tables.js';
export type { EquipmentSlot, Hand, Inventory, ItemFilter, PlayerInventory } from './inventory.js';
export type { ItemData, ItemDataValue } from './item-data.js';
export type { ItemType } from './item-names.js';
export type { Enchantments, ItemProperties } from './item-properties.js';
export { item, ItemStack } from './item-stack.js';
export type { PotionName } from './potion-names.js';
export type { StoredItem } from './stored-item.js';
export { containerNbt } from './item-nbt.js';
