import { item } from '@froglight/api';
import type { ItemStack } from '@froglight/api';

/** The vessel that an ingredient leaves in the grid. */
export function remainderOf(ingredient: ItemStack): ItemStack | undefined {
  if (/:(water|lava|milk)_bucket$/.test(ingredient.type)) return item('bucket');
  return ingredient.is('honey_bottle') || ingredient.is('dragon_breath') ? item('glass_bottle') : undefined;
}
