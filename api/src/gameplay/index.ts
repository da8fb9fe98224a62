export { Blocks } from './blocks.js';
export type { BlockBehavior, BlockClick, BlockFacts, BlockSelector, BlockSite } from './blocks.js';
export { BlockBreakEvent, BlockPlaceEvent } from './building-events.js';
export { Checkpoints } from './checkpoints.js';
export type { Checkpoint } from './checkpoints.js';
export { Containers } from './containers.js';
export {
  BlockInteractEvent,
  BookEditEvent,
  InventoryClickEvent,
  ItemCraftEvent,
  ItemDropEvent,
  ItemUseEvent,
} from './item-events.js';
export { Menus } from './menus.js';
export type { Menu, MenuClick, MenuClickType, MenuOptions } from './menus.js';
export { Recipes } from './recipes.js';
export type { Ingredient, ShapedRecipe, ShapelessRecipe } from './recipes.js';
