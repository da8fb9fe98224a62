import { ItemStack } from '@froglight/api';
import type { Ingredient, ShapedRecipe, ShapelessRecipe } from '@froglight/api';
import { checkedItemName } from '@froglight/api/host';
import { trimmed } from './recipe.js';
import type { Choices, Recipe } from './recipe.js';

function choicesOf(ingredient: Ingredient): Choices {
  const choices = [ingredient].flat();
  if (choices.length === 0) throw new RangeError('An ingredient that is a list needs at least one item.');
  return choices.map((choice) => (choice instanceof ItemStack ? choice : `minecraft:${checkedItemName(choice)}`));
}

/** A checked copy of what a plugin declared. */
export function declaredRecipe(recipe: ShapedRecipe | ShapelessRecipe): Recipe {
  const result = recipe?.result;
  if (!(result instanceof ItemStack)) {
    throw new TypeError(`The result of a recipe must be a stack made by item(), not ${String(result)}.`);
  }
  if (result.count > result.maxCount) {
    throw new RangeError(`A recipe can make at most ${result.maxCount} of ${result.type}, not ${result.count}.`);
  }
  if ('pattern' in recipe) return { ...shapeOf(recipe), result };
  const { ingredients } = recipe;
  if (!Array.isArray(ingredients) || ingredients.length < 1 || ingredients.length > 9) {
    throw new RangeError(`The recipe for ${result.type} needs a pattern, or from one to nine ingredients.`);
  }
  return { width: 0, cells: ingredients.map(choicesOf), result };
}

function shapeOf({ pattern, key, result }: ShapedRecipe): Omit<Recipe, 'result'> {
  const isRow = (row: unknown): boolean => typeof row === 'string' && row.length <= 3;
  if (!Array.isArray(pattern) || pattern.length > 3 || !pattern.every(isRow) || pattern.join('').trim() === '') {
    throw new RangeError(`The pattern for ${result.type} must be one to three rows of up to three characters.`);
  }
  const symbols = pattern.flatMap((row: string) => row.padEnd(3).split(''));
  const cells = symbols.map((symbol) => {
    if (symbol === ' ') return [];
    if (key?.[symbol] !== undefined) return choicesOf(key[symbol]);
    throw new RangeError(`The pattern for ${result.type} uses "${symbol}", which its key lacks.`);
  });
  return trimmed(cells, 3, (choices) => choices.length > 0);
}
