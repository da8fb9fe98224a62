export type { EquipmentSlot, Hand, Inventory, PlayerInventory } from './inventory.js';
export { item, ItemStack } from './item-stack.js';
export type { ItemProperties, ItemType } from './item-stack.js';
export type { StoredItem } from './item-stack.js';
