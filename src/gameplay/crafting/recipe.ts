import { ItemStack } from '@froglight/api';
import type { Stacks } from '../windows/draft.js';

/** What a cell may hold: namespaced types, and stacks to stack with. Without any, the cell must be empty. */
export type Choices = readonly (string | ItemStack)[];

export interface Recipe {
  /** 0 if it is shapeless. */
  readonly width: number;
  /** Row by row, with no empty row or column at an edge. */
  readonly cells: readonly Choices[];
  readonly result: ItemStack;
}

/** The smallest rectangle that holds all the filled cells of a grid. */
export function trimmed<T>(
  cells: readonly T[],
  width: number,
  isFilled: (cell: T) => boolean,
): { width: number; cells: T[] } {
  const filled = [...cells.keys()].filter((index) => isFilled(cells[index]));
  if (filled.length === 0) return { width: 0, cells: [] };
  const columns = filled.map((index) => index % width);
  const [left, right] = [Math.min(...columns), Math.max(...columns)];
  const rows = cells.slice(filled[0] - (filled[0] % width), (Math.floor(filled.at(-1)! / width) + 1) * width);
  return { width: right - left + 1, cells: rows.filter((_, index) => index % width >= left && index % width <= right) };
}

export function fits(choices: Choices, stack: ItemStack | undefined): boolean {
  if (!stack) return choices.length === 0;
  return choices.some((choice) => (choice instanceof ItemStack ? choice.stacksWith(stack) : choice === stack.type));
}

/** `grid` is trimmed. */
export function matches({ width, cells }: Recipe, grid: { readonly width: number; readonly cells: Stacks }): boolean {
  if (width === 0) {
    const stacks = grid.cells.filter((stack) => stack !== undefined);
    return stacks.length === cells.length && paired(cells, stacks, fits) !== undefined;
  }
  if (width !== grid.width || cells.length !== grid.cells.length) return false;
  const mirrored = (index: number): number => index + width - 1 - 2 * (index % width);
  return (
    cells.every((choices, index) => fits(choices, grid.cells[index])) ||
    cells.every((choices, index) => fits(choices, grid.cells[mirrored(index)]))
  );
}

/** A stack of its own for each ingredient, if there are enough. One that finds its stack taken asks the taker to move on. */
export function paired(
  ingredients: readonly Choices[],
  stacks: readonly ItemStack[],
  suits: (choices: Choices, stack: ItemStack) => boolean,
): ItemStack[] | undefined {
  const takers: number[] = [];
  const seat = (ingredient: number, tried: Set<number>): boolean =>
    stacks.some((stack, index) => {
      if (tried.has(index) || !suits(ingredients[ingredient], stack)) return false;
      tried.add(index);
      if (takers[index] !== undefined && !seat(takers[index], tried)) return false;
      takers[index] = ingredient;
      return true;
    });
  if (!ingredients.every((_, ingredient) => seat(ingredient, new Set()))) return undefined;
  return ingredients.map((_, ingredient) => stacks[takers.indexOf(ingredient)]);
}
