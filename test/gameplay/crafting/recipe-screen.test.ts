import assert from 'node:assert/strict';
import { InventoryClickEvent, item, Recipes } from '@froglight/api';
import { itOnEveryVersion } from '../../protocol/support/codecs.js';
import { useItemScene } from '../item-scene.js';

describe('the recipe book', () => {
  const scene = useItemScene();
  const listed = (who = scene.ann) => who.client.received('recipes').flatMap(({ recipes }) => recipes);
  const give = (type, count, more = {}) => scene.ann.player.inventory.add(item(type, { count, ...more }));
  /** Clicks the newest recipe for a type, and gives the result slot and the cells. */
  async function place(type, all = false) {
    const window = scene.windowOf(scene.ann);
    const recipe = listed().findLast(
      ({ result, cells }) => result.is(type) && !cells.flat().includes('minecraft:bamboo'),
    );
    await scene.ann.act({ type: 'placeRecipe', window: window.id, recipe: recipe.id, all });
    const slots = window.draft().slots.slice(0, window.layout.grid.length + 1);
    return slots.map((stack) => stack?.toString().replace('minecraft:', '') ?? '').join();
  }
  beforeEach(() => scene.ann.act({ type: 'openRecipeBook' }));

  itOnEveryVersion('is opened and clicked', (version) => {
    const toggle = (bookId, bookOpen) => version.decode('recipe_book', { bookId, bookOpen, filterActive: true });
    assert.deepEqual(
      [toggle(0, true), toggle(0, false), toggle(1, true)],
      [{ type: 'openRecipeBook' }, undefined, undefined],
    );
    const click = version.decode('craft_recipe_request', { windowId: 2, recipeId: 900, makeAll: true });
    assert.deepEqual(click, { type: 'placeRecipe', window: 2, recipe: 900, all: true });
  });

  it('is sent once, and only to those who open it', async () => {
    await scene.ann.act({ type: 'openRecipeBook' });
    assert.deepEqual([scene.ann.client.received('recipes').length, listed(scene.bob)], [1, []]);
  });

  it('lays out one more set with each click, or all, and spares named items', async () => {
    give('oak_planks', 5);
    give('birch_planks', 5);
    give('oak_planks', 20, { name: 'Heirloom' });
    assert.match(await place('stick'), /^4 stick,1 \w+_planks,,1 \w+_planks,$/);
    assert.match(await place('stick'), /^4 stick,2 \w+_planks,,2 \w+_planks,$/);
    assert.match(await place('stick', true), /^4 stick,5 \w+_planks,,5 \w+_planks,$/);
    assert.match(await place('crafting_table'), /^1 crafting_table(,1 \w+_planks){4}$/);
  });

  it('needs a table for a large recipe, and only draws one whose ingredients are lacking', async () => {
    give('iron_ingot', 3);
    assert.equal(await place('bucket'), ',,,,');
    scene.set(scene.at(0), 'crafting_table');
    await scene.ann.useBlock(scene.at(0));
    assert.equal(await place('bucket'), '1 bucket,1 iron_ingot,,1 iron_ingot,,1 iron_ingot,,,,');
    assert.equal(await place('iron_helmet'), ',,,,,,,,,');
    assert.ok(scene.ann.client.received('ghostRecipe').at(-1).recipe.result.is('iron_helmet'));
    assert.equal(scene.ann.player.inventory.count('iron_ingot'), 3);
  });

  it('moves nothing without room for what lay in the grid, or when a listener objects', async () => {
    const { inventory } = scene.ann.player;
    for (let slot = 0; slot < inventory.size; slot++) inventory.set(slot, item('oak_planks', { count: 64 }));
    inventory.setWindowSlot(4, item('diamond'));
    assert.equal(await place('stick'), ',,,,1 diamond');
    inventory.set(0, undefined);
    scene.listen(InventoryClickEvent, (event) => event.cancel());
    assert.equal(await place('stick'), ',,,,1 diamond');
  });

  it("follows plugins' recipes as they come and go, but for the hidden ones", async () => {
    const ruby = item('emerald', { data: { ruby: true } });
    const recipes = scene.server.get(Recipes);
    const open = recipes.register({ ingredients: [ruby, 'emerald'], result: item('elytra') });
    const secret = recipes.register({ ingredients: ['dirt'], result: item('bedrock'), hidden: true });
    give('emerald', 1);
    scene.ann.player.inventory.add(ruby);
    await scene.server.tick();
    assert.equal(await place('elytra'), '1 elytra,1 emerald,1 emerald,,');
    for (const recipe of [open, secret]) recipe.dispose();
    await scene.server.tick();
    assert.ok(listed().at(-1).result.is('elytra'));
    assert.deepEqual(scene.ann.client.received('recipeRemove'), [{ type: 'recipeRemove', id: listed().at(-1).id }]);
  });
});
