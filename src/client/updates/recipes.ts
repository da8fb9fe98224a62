import type { ItemStack } from '@froglight/api';

export type RecipeTab = 'building_blocks' | 'redstone' | 'equipment' | 'misc';

/** A crafting recipe as the recipe book shows it. */
export interface ShownRecipe {
  /** What a client names it by. */
  readonly id: number;
  readonly tab: RecipeTab;
  /** 0 if it is shapeless. */
  readonly width: number;
  /** Row by row, the namespaced types and the stacks that each cell takes. */
  readonly cells: readonly (readonly (string | ItemStack)[])[];
  readonly result: ItemStack;
}

/** A client is not told of a recipe for which its version lacks an item. */
export type RecipeUpdate =
  | { readonly type: 'recipes'; readonly recipes: readonly ShownRecipe[] }
  | { readonly type: 'recipeRemove'; readonly id: number }
  /** Draws a recipe faintly in the grid, for a player who lacks its ingredients. */
  | { readonly type: 'ghostRecipe'; readonly window: number; readonly recipe: ShownRecipe };
