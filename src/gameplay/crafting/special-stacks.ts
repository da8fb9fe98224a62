import type { ItemStack } from '@froglight/api';
import { traitsOf } from '@froglight/api/host';

/** A plugin's item is not the material that it looks like, and what an imported one carries must not be melted down. */
export function isSpecial(stack: ItemStack): boolean {
  const { data, foreign } = traitsOf(stack);
  return data !== undefined || foreign !== undefined;
}
