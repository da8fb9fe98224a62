import type { Disposable } from '../core/disposable.js';
import type { ItemStack, ItemType } from '../items/index.js';

/** What a cell must hold: any stack of a type, one that stacks with the given one, or any of several of these. */
export type Ingredient = ItemType | ItemStack | readonly (ItemType | ItemStack)[];

/** A recipe whose ingredients form a picture, anywhere in the grid and mirrored or not. */
export interface ShapedRecipe {
  /** Up to three rows of up to three characters. A space is an empty cell. */
  readonly pattern: readonly string[];
  /** What each character stands for. */
  readonly key: Readonly<Record<string, Ingredient>>;
  /** What it makes. */
  readonly result: ItemStack;
  /** Keeps it out of the recipe book, so that players must find it out. */
  readonly hidden?: boolean;
}

/** A recipe whose ingredients may lie anywhere. */
export interface ShapelessRecipe {
  /** From one to nine, each of which takes a cell. */
  readonly ingredients: readonly Ingredient[];
  /** What it makes. */
  readonly result: ItemStack;
  /** Keeps it out of the recipe book, so that players must find it out. */
  readonly hidden?: boolean;
}

/** Crafting recipes. Those of plugins come before the game's, and the newest first. */
export abstract class Recipes {
  /**
   * Adds a recipe for as long as the plugin runs.
   *
   * @example
   * ```ts
   * recipes.register({ pattern: ['LLL', 'I I'], key: { L: 'leather', I: 'iron_ingot' }, result: item('saddle') });
   * ```
   */
  abstract register(recipe: ShapedRecipe | ShapelessRecipe): Disposable;
  /** What a grid of 4 or 9 cells, listed row by row, would make. */
  abstract resultOf(grid: readonly (ItemStack | undefined)[]): ItemStack | undefined;
}
