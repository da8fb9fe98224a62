import assert from 'node:assert/strict';
import { item } from '@froglight/api';
import { gameRecipes } from '../../../src/gameplay/crafting/recipe-book.js';
import { tabOf } from '../../../src/gameplay/crafting/recipe-tabs.js';
import { ByteWriter } from '../../../src/protocol/wire/byte-writer.js';
import { bodiesOf, framesOf } from '../support/codecs.js';

const torch = {
  id: 7,
  tab: 'misc',
  width: 1,
  cells: [['minecraft:coal', 'minecraft:charcoal'], [], ['minecraft:stick']],
  result: item('torch', { count: 4 }),
};
const one = { type: 'recipes', recipes: [torch] };
const spears = { ...torch, width: 0, cells: [['minecraft:iron_spear'], [item('stick', { name: 'Wand' })]] };

/** The packet of `one`, spelt out number by number. */
function spelt({ protocol, data }) {
  const [coal, charcoal, stick, made, table] = ['coal', 'charcoal', 'stick', 'torch', 'crafting_table'].map(
    (name) => data.itemsByName[name].id,
  );
  const [single, stack, several] = protocol < 775 ? [2, 3, 7] : [4, 5, 10];
  const numbers = {
    entriesAndId: [1, 7],
    shape: [1, 1, 3],
    cells: [3, several, 2, single, coal, single, charcoal, 0, single, stick],
    result: [stack, ...(protocol < 775 ? [4, made] : [made, 4]), 0, 0],
    station: [single, table],
    groupAndTab: [0, 3],
    requirements: [1, 2, 3, coal, charcoal, 2, stick],
    flagsAndReplace: [0, 0],
  };
  const writer = new ByteWriter();
  for (const number of Object.values(numbers).flat()) writer.varint(number);
  return [...writer.finish()];
}

export default [
  {
    update: one,
    check(_packets, version) {
      const [body] = bodiesOf(framesOf(version.codec.configure(true).updates, one));
      assert.deepEqual([...body.subarray(1)], spelt(version));
    },
  },
  {
    update: {
      type: 'recipes',
      recipes: gameRecipes().map((recipe, id) => ({ ...recipe, id, tab: tabOf(recipe.result) })),
    },
    check([{ params }], { data }) {
      assert.ok(params.entries.length > 800);
      for (const { display, craftingRequirements } of params.entries.map(({ recipe }) => recipe)) {
        const { width, height, ingredients } = display.data;
        if (display.type === 'crafting_shaped') assert.equal(width * height, ingredients.length);
        // The game refuses an ingredient that has no item, or air.
        for (const { ids } of craftingRequirements)
          assert.ok(ids.length > 0 && ids.every((id) => id && data.items[id]));
      }
    },
  },
  { update: { type: 'recipeRemove', id: 100_000 }, fields: { recipeIds: [100_000] } },
  {
    update: { type: 'ghostRecipe', window: 3, recipe: spears },
    check: (packets, { protocol }) =>
      assert.deepEqual(
        packets.map(({ params }) => [params.windowId, params.recipeDisplay.type]),
        protocol < 774 ? [] : [[3, 'crafting_shapeless']],
      ),
  },
];
