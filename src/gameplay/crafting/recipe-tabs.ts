import type { ItemStack } from '@froglight/api';
import { blockTypeNamed } from '@froglight/api/host';
import type { RecipeTab } from '../../client/updates/recipes.js';

const REDSTONE =
  /redstone|piston$|door$|button$|pressure_plate$|fence_gate$|^(lever|repeater|comparator|observer|hopper|dispenser|dropper|tnt)$/;
const BUILDING =
  /(planks|slab|stairs|wall|fence|bricks?|block|wood|hyphae|stone|glass|wool|terracotta|powder|copper|tiles)$/;

/** minecraft-data does not say where the game files a recipe, so it goes by what the recipe makes. */
export function tabOf(result: ItemStack): RecipeTab {
  const name = result.type.slice('minecraft:'.length);
  if (result.maxDamage > 0 || name.endsWith('arrow')) return 'equipment';
  if (REDSTONE.test(name)) return 'redstone';
  return BUILDING.test(name) && blockTypeNamed(name) ? 'building_blocks' : 'misc';
}
