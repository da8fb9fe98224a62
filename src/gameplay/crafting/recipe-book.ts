import { item, Recipes } from '@froglight/api';
import type { ItemStack } from '@froglight/api';
import { Component } from '../../core/component.js';
import { Services } from '../../core/services.js';
import { RECIPE_TABLE } from '../../data/generated/recipe-table.js';
import type { Stacks } from '../windows/draft.js';
import { declaredRecipe } from './declared-recipe.js';
import { matches, trimmed } from './recipe.js';
import type { Recipe } from './recipe.js';
import { isSpecial } from './special-stacks.js';

let listed: readonly Recipe[] | undefined;
/** The game's recipes by each type of item that they take. It is made when somebody first crafts. */
let indexed: Map<string, Recipe[]> | undefined;

/** The game's own recipes, which are read when they are first needed. */
export function gameRecipes(): readonly Recipe[] {
  return (listed ??= RECIPE_TABLE.split('\n').map((line) => {
    const [name, count, width, list] = line.split(' ');
    const cells = list.split(',').map((cell) => (cell ? cell.split('|').map((type) => `minecraft:${type}`) : []));
    const shape = width === '0' ? { width: 0, cells } : trimmed(cells, Number(width), (cell) => cell.length > 0);
    return { ...shape, result: item(name, { count: Number(count) }) };
  }));
}

function indexGameRecipes(): Map<string, Recipe[]> {
  const index = new Map<string, Recipe[]>();
  for (const recipe of gameRecipes()) {
    for (const type of new Set(recipe.cells.flat() as string[])) index.set(type, [...(index.get(type) ?? []), recipe]);
  }
  return index;
}

/** Knows what a crafting grid makes. */
@Component()
export class RecipeBook {
  /** Told of each plugin's recipe that players may see. What it returns is called when the recipe ends. */
  onListed: ((recipe: Recipe) => () => void) | undefined;
  /** The newest first. */
  #added: readonly Recipe[] = [];

  constructor(services: Services) {
    services.provide(Recipes, (scope) => ({
      register: (declared) => {
        const recipe = declaredRecipe(declared);
        this.#added = [recipe, ...this.#added];
        const unlist = declared.hidden ? undefined : this.onListed?.(recipe);
        return scope.own(() => {
          this.#added = this.#added.filter((other) => other !== recipe);
          unlist?.();
        });
      },
      resultOf: (grid) => this.resultOf(grid),
    }));
  }

  resultOf(cells: Stacks): ItemStack | undefined {
    if (cells.length !== 4 && cells.length !== 9) throw new RangeError(`A grid has 4 or 9 cells, not ${cells.length}.`);
    const stacks = cells.filter((stack) => stack !== undefined);
    if (stacks.length === 0) return undefined;
    const grid = trimmed(Array.from(cells), Math.sqrt(cells.length), Boolean);
    const added = this.#added.find((recipe) => matches(recipe, grid));
    if (added || stacks.some(isSpecial)) return added?.result;
    indexed ??= indexGameRecipes();
    return indexed.get(stacks[0].type)?.find((recipe) => matches(recipe, grid))?.result;
  }
}
