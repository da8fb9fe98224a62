// What a click in the recipe book does to a draft of the window.
import type { ItemStack } from '@froglight/api';
import { traitsKey } from '@froglight/api/host';
import type { Draft } from '../windows/draft.js';
import { range } from '../windows/layouts.js';
import { fits, matches, paired, trimmed } from './recipe.js';
import type { Choices, Recipe } from './recipe.js';

const MOST_SETS = 64;

const carriedSlots = ({ layout }: Draft): number[] => [
  ...range(layout.hotbarStart, 9),
  ...range(layout.hotbarStart - 27, 27),
];

/** As in the game, the book takes no item that is named, worn or enchanted, unless the recipe asks for just that one. */
function mayUse(choices: Choices, stack: ItemStack): boolean {
  return fits(traitsKey(stack) === '' ? choices : choices.filter((choice) => typeof choice !== 'string'), stack);
}

/** For each ingredient, a kind of stack of which there is enough for so many sets. */
function choose(ingredients: readonly Choices[], stacks: readonly ItemStack[], sets: number): ItemStack[] | undefined {
  const kinds = stacks.filter((stack, index) => stacks.findIndex((other) => other.stacksWith(stack)) === index);
  const portions = kinds.flatMap((kind) => {
    const total = stacks.reduce((sum, stack) => sum + (stack.stacksWith(kind) ? stack.count : 0), 0);
    const length = sets > kind.maxCount ? 0 : Math.min(Math.floor(total / sets), ingredients.length);
    return Array.from({ length }, () => kind);
  });
  return paired(ingredients, portions, mayUse);
}

/** Empties the grid, and puts so many of each chosen kind into its cell. False, with nothing changed, for want of room. */
function rearrange(draft: Draft, cells: readonly number[], chosen: readonly ItemStack[], sets: number): boolean {
  const before = [...draft.slots];
  const carried = carriedSlots(draft);
  for (const kind of chosen) {
    let needed = sets;
    for (const slot of [...draft.layout.grid, ...carried]) {
      if (needed > 0 && draft.slots[slot]?.stacksWith(kind)) needed -= draft.take(slot, needed)!.count;
    }
  }
  const leftOver = draft.layout.grid.flatMap((cell) => draft.take(cell, Infinity) ?? []);
  chosen.forEach((kind, index) => (draft.slots[cells[index]] = kind.with({ count: sets })));
  if (leftOver.every((stack) => !draft.spread(carried, stack))) return true;
  draft.slots.splice(0, before.length, ...before);
  return false;
}

/** Whether a window's grid is large enough. */
export function fitsGrid({ width, cells }: Recipe, gridSize: number): boolean {
  const side = Math.sqrt(gridSize);
  return width === 0 ? cells.length <= gridSize : width <= side && cells.length / width <= side;
}

/** Lays out one more set of ingredients, or as many as there are. `lacking` means that the grid was only emptied. */
export function placeRecipe(draft: Draft, recipe: Recipe, all: boolean): 'placed' | 'lacking' | 'no-room' {
  const { grid } = draft.layout;
  const side = Math.sqrt(grid.length);
  const width = recipe.width || side;
  const ingredients = recipe.cells.filter((choices) => choices.length > 0);
  const cells = recipe.cells.flatMap((choices, index) =>
    choices.length > 0 ? [grid[Math.floor(index / width) * side + (index % width)]] : [],
  );
  const lying = grid.map((cell) => draft.slots[cell]);
  const isLaidOut = matches(recipe, trimmed(lying, side, Boolean));
  const present = isLaidOut ? Math.min(...lying.map((stack) => stack?.count ?? Infinity)) : 0;
  const stacks = [...grid, ...carriedSlots(draft)]
    .flatMap((slot) => draft.slots[slot] ?? [])
    .filter((stack) => ingredients.some((choices) => mayUse(choices, stack)));
  for (let sets = all ? MOST_SETS : present + 1; sets > present; sets--) {
    const chosen = choose(ingredients, stacks, sets);
    if (chosen) return rearrange(draft, cells, chosen, sets) ? 'placed' : 'no-room';
  }
  if (isLaidOut) return 'placed';
  return rearrange(draft, [], [], 0) ? 'lacking' : 'no-room';
}
