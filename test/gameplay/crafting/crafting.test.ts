import assert from 'node:assert/strict';
import { item, ItemCraftEvent, Recipes } from '@froglight/api';
import minecraftData from 'minecraft-data';
import { useItemScene } from '../item-scene.js';

describe('crafting', () => {
  const scene = useItemScene();
  const recipes = () => scene.server.get(Recipes);
  const made = (...cells) =>
    recipes()
      .resultOf(cells.map((cell) => (typeof cell === 'string' ? item(cell) : cell)))
      ?.toString();
  const _ = undefined;

  it("makes every one of minecraft-data's recipes", () => {
    const data = minecraftData('26.1');
    for (const { inShape, ingredients, result } of Object.values(data.recipes).flat()) {
      if (result.id === 0) continue;
      const ids = Array.from({ length: 9 }, (_, cell) =>
        inShape ? inShape[Math.floor(cell / 3)]?.[cell % 3] : ingredients[cell],
      );
      const cells = ids.map((id) => (id ? data.items[id].name : undefined));
      assert.equal(made(...cells), `${result.count} minecraft:${data.items[result.id].name}`, String(cells));
    }
  });

  it('takes a shape anywhere, mirrored, and of mixed planks', () => {
    assert.equal(made(_, 'oak_planks', _, 'birch_planks'), '4 minecraft:stick');
    assert.equal(made(_, 'iron_ingot', 'iron_ingot', _, 'stick', _, _, 'stick', _), '1 minecraft:iron_hoe');
    assert.equal(made(_, _, _, 'stripped_oak_wood'), '4 minecraft:oak_planks');
    assert.equal(made('oak_planks', _, _, 'oak_planks'), undefined);
  });

  it("uses a plugin's items only in recipes of plugins, which last until disposed", () => {
    const ruby = item('oak_log', { data: { ruby: true } });
    assert.equal(made(ruby, _, _, _), undefined);
    const recipe = recipes().register({ ingredients: [['oak_log', 'dirt'], ruby], result: item('diamond') });
    assert.equal(made(ruby, _, 'oak_log', _), '1 minecraft:diamond');
    assert.equal(made('oak_log', _, 'dirt', _), undefined);
    recipe.dispose();
    assert.equal(made(ruby, _, 'oak_log', _), undefined);
    assert.throws(
      () => recipes().register({ pattern: ['AB'], key: { A: 'dirt' }, result: ruby }),
      /"B", which its key lacks/,
    );
  });

  it('repeats on a shift-click until a listener objects, and gives the grid back on closing', async () => {
    const { ann } = scene;
    let crafts = 0;
    scene.listen(ItemCraftEvent, (event) => ++crafts > 3 && event.cancel());
    ann.player.inventory.set(0, item('oak_log', { count: 5 }));
    for (const click of [[36], [4], [0, 'quickMove']]) await scene.click(ann, ...click);
    await ann.closeMenu();
    assert.deepEqual(
      [0, 8].map((slot) => String(ann.player.inventory.get(slot))),
      ['2 minecraft:oak_log', '12 minecraft:oak_planks'],
    );
  });

  it('leaves the buckets of a cake at a table', async () => {
    const { ann, at } = scene;
    const cells = 'milk_bucket milk_bucket milk_bucket sugar egg sugar wheat wheat wheat'.split(' ');
    cells.forEach((name, slot) => ann.player.inventory.set(slot, item(name)));
    scene.set(at(0), 'crafting_table');
    await ann.useBlock(at(0));
    await ann.act(...cells.map((_, cell) => scene.clickOf(ann, cell + 1, 'swap', cell)));
    assert.equal(ann.menu.slots[0].type, 'minecraft:cake');
    await ann.clickMenu(0);
    await ann.closeMenu();
    assert.deepEqual(
      ['cake', 'bucket', 'wheat'].map((name) => ann.player.inventory.count(name)),
      [1, 3, 0],
    );
  });
});
