export { MAX_LEVELS as MAX_ENCHANTMENT_LEVELS } from '../generated/item-tables.js';
export { checkedItemName, itemNamed } from './item-names.js';
export { traitsKey, traitsOf } from './item-stack.js';
export { enchantmentComponent, foreignComponents, readComponent } from './item-components.js';
export { itemFromNbt, itemToNbt } from './item-nbt.js';
export { POTION_NAMES } from './potion-names.js';
export { textOfComponent } from './text-nbt.js';
