import type { ItemStack } from '@froglight/api';
import type { RecipeUpdate, ShownRecipe } from '../../client/updates/recipes.js';
import { bareName } from '../wire/identifier.js';
import type { Encoders, PacketOutput } from './packet-output.js';
import { slotOf } from './slot.js';

type Choice = string | ItemStack;

const NO_GROUP = 0;

const typeOf = (choice: Choice): string => (typeof choice === 'string' ? choice : choice.type);

/** Without the items that this version lacks, since a substitute would make a recipe that does not work. */
function forVersion(recipe: ShownRecipe, out: PacketOutput): ShownRecipe | undefined {
  const exists = (choice: Choice): boolean =>
    out.tables.itemNames[out.itemId(typeOf(choice))] === bareName(typeOf(choice));
  const cells = recipe.cells.map((choices) => choices.filter(exists));
  const isWhole = cells.every((choices, cell) => choices.length > 0 || recipe.cells[cell].length === 0);
  return isWhole && exists(recipe.result) ? { ...recipe, cells } : undefined;
}

function pictureOf(choice: Choice, out: PacketOutput): object {
  if (typeof choice === 'string') return { type: 'item', data: out.itemId(choice) };
  return { type: 'item_stack', data: slotOf(choice, out) };
}

function displayOf({ width, cells, result }: ShownRecipe, out: PacketOutput): object {
  const ingredients = cells.map((choices) => {
    const pictures = choices.map((choice) => pictureOf(choice, out));
    return pictures.length > 1 ? { type: 'composite', data: pictures } : (pictures[0] ?? { type: 'empty' });
  });
  const data = { ingredients, result: pictureOf(result, out), craftingStation: pictureOf('crafting_table', out) };
  if (width === 0) return { type: 'crafting_shapeless', data };
  return { type: 'crafting_shaped', data: { ...data, width, height: cells.length / width } };
}

function entryOf(recipe: ShownRecipe, out: PacketOutput): object {
  const craftingRequirements = recipe.cells
    .filter((choices) => choices.length > 0)
    .map((choices) => ({ ids: [...new Set(choices.map((choice) => out.itemId(typeOf(choice))))] }));
  const display = displayOf(recipe, out);
  const category = `crafting_${recipe.tab}`;
  return { recipe: { displayId: recipe.id, display, group: NO_GROUP, category, craftingRequirements }, flags: {} };
}

export const recipeEncoders: Encoders<RecipeUpdate> = {
  recipes({ recipes }, out) {
    const entries = recipes.flatMap((recipe) => forVersion(recipe, out) ?? []).map((recipe) => entryOf(recipe, out));
    out.send('recipe_book_add', { entries, replace: false });
  },

  recipeRemove: ({ id }, out) => out.send('recipe_book_remove', { recipeIds: [id] }),

  ghostRecipe({ window, recipe }, out) {
    const known = forVersion(recipe, out);
    if (known) out.send('craft_recipe_response', { windowId: window, recipeDisplay: displayOf(known, out) });
  },
};
