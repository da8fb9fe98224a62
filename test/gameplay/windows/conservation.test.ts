import assert from 'node:assert/strict';
import {
  containerNbt,
  Containers,
  InventoryClickEvent,
  item,
  ItemCraftEvent,
  ItemDropEvent,
  Menus,
  Recipes,
  Universe,
} from '@froglight/api';
import fc from 'fast-check';
import { gameRecipes } from '../../../src/gameplay/crafting/recipe-book.js';
import { useItemScene } from '../item-scene.js';

const gem = item('emerald', { name: 'Gem', data: { id: 1 } });
const KINDS = [item('gold_nugget'), item('gold_ingot'), item('ender_pearl'), item('iron_helmet'), gem, item('emerald')];
const MODES = ['pickUp', 'pickUp', 'pickUp', 'quickMove', 'quickMove', 'swap', 'clone', 'throw', 'collect'];
/** The recipes that these sequences reach turn ingots into nuggets and back, so gold is counted in nuggets. */
const worth = (stack) =>
  stack.is('gold_ingot')
    ? ['gold', 9]
    : stack.is('gold_nugget')
      ? ['gold', 1]
      : [JSON.stringify(stack.with({ count: 1 })), 1];

/** Two recipes of the book that the players can lay out, and one that they lack the ingredients for. */
const ofGold = [
  ({ result }) => result.is('gold_nugget'),
  ({ result, cells }) => result.is('gold_ingot') && cells.length === 9,
  ({ result, cells }) => result.is('gold_ingot') && cells.length === 1,
];

const slot = fc.oneof(fc.nat(4), fc.nat(12), fc.nat(91), fc.constant(-999));
const step = fc.tuple(
  fc.nat(1),
  fc.oneof(
    {
      weight: 20,
      arbitrary: fc.tuple(fc.constant('click'), slot, fc.constantFrom(...MODES), fc.constantFrom(0, 0, 1, 1, 2, 8, 40)),
    },
    { weight: 3, arbitrary: fc.tuple(fc.constant('drag'), fc.nat(2), fc.array(slot, { maxLength: 5 }), fc.boolean()) },
    {
      weight: 4,
      arbitrary: fc.tuple(fc.constant('craft'), fc.integer({ min: 1, max: 4 }), fc.constantFrom(...MODES), fc.nat(1)),
    },
    { weight: 3, arbitrary: fc.tuple(fc.constant('recipe'), fc.nat(2), fc.boolean()) },
    { weight: 4, arbitrary: fc.tuple(fc.constant('open'), fc.constantFrom(0, 1, 3, 'menu')) },
    {
      weight: 5,
      arbitrary: fc.tuple(fc.constantFrom('close', 'drop', 'swapHands', 'rejoin', 'tick', 'break', 'travel')),
    },
  ),
);
const contents = (length, freq) =>
  fc.array(fc.option(fc.tuple(fc.constantFrom(...KINDS), fc.integer({ min: 1, max: 64 })), { freq }), {
    minLength: length,
    maxLength: length,
  });
const stackOf = (entry) => (entry ? entry[0].with({ count: Math.min(entry[1], entry[0].maxCount) }) : undefined);

describe('items in the hands of two players', () => {
  const scene = useItemScene();
  let twin, menu;
  before(async () => {
    twin = await scene.server.until(scene.server.get(Universe).shareWorld(scene.world, 'twin'));
    menu = scene.server.get(Menus).create({ title: 'Menu' });
    menu.set(0, gem);
  });

  const droppedEntities = () => [...scene.droppedEntities(), ...scene.droppedEntities(twin)];
  function census() {
    const stacks = droppedEntities().map((entity) => entity.metadata.item);
    for (const { player } of [scene.ann, scene.bob]) player.inventory.count((stack) => stacks.push(stack));
    const chests = [0, 1].map((x) => scene.server.get(Containers).at(scene.world, scene.at(x)));
    chests.find(Boolean)?.count((stack) => stacks.push(stack));
    const totals = {};
    for (const stack of stacks) {
      const [kind, factor] = worth(stack);
      totals[kind] = (totals[kind] ?? 0) + stack.count * factor;
      assert.ok(stack.count <= stack.maxCount);
    }
    return totals;
  }

  async function perform(name, [kind, ...args]) {
    const who = scene[name];
    const send = (action) => who.client.act(action);
    const click = (...click) => send(scene.clickOf(who, ...click));
    if (kind === 'click') click(...args);
    if (kind === 'craft') {
      // Blind clicks would seldom lay out a recipe and then hit its result.
      const [cell, mode, button] = args;
      const ingots = scene
        .windowOf(who)
        .draft()
        .slots.findLastIndex((stack) => stack?.is('gold_ingot'));
      for (const each of [ingots, cell]) click(each);
      click(0, mode, button);
    }
    if (kind === 'recipe') {
      send({ type: 'openRecipeBook' });
      const recipe = gameRecipes().findIndex(ofGold[args[0]]);
      send({ type: 'placeRecipe', window: scene.windowOf(who).id, recipe, all: args[1] });
    }
    if (kind === 'drag') {
      const [button, slots, ends] = args;
      click(-999, 'drag', button * 4);
      for (const each of slots) click(each, 'drag', button * 4 + 1);
      if (ends) click(-999, 'drag', button * 4 + 2);
    }
    if (kind === 'open' && args[0] === 'menu') menu.open(who.player);
    else if (kind === 'open') scene.server.get(Containers).open(who.player, scene.at(args[0]));
    if (kind === 'close') send({ type: 'closeWindow', window: scene.windowOf(who).id });
    if (kind === 'drop' || kind === 'swapHands') send({ type: kind, wholeStack: name === 'ann' });
    if (kind === 'tick') await scene.server.tick();
    if (kind === 'travel')
      await scene.server.until(
        who.player.teleport(who.player.position, { world: who.player.world === twin ? scene.world : twin }),
      );
    if (kind === 'break') {
      who.player.setGameMode('creative');
      send({ type: 'dig', stage: 'start', position: scene.at(name === 'ann' ? 0 : 1), face: 'up', sequence: 1 });
      who.player.setGameMode('survival');
    }
    if (kind === 'rejoin') {
      who.client.close();
      scene[name] = await scene.server.join(who.player.name);
    }
  }

  it('are neither made nor lost by any sequence of clicks, drops, closes and disconnects', async () => {
    let crafts = 0;
    const steps = fc.array(step, { minLength: 40, maxLength: 60 });
    const property = fc.asyncProperty(
      contents(36, 3),
      contents(36, 50),
      contents(27, 2),
      fc.nat(9),
      steps,
      async (anns, bobs, chest, refusals, sequence) => {
        await scene.reset();
        for (const entity of droppedEntities()) entity.remove();
        await scene.server.tick();
        anns.forEach((entry, index) => scene.ann.player.inventory.set(index, stackOf(entry)));
        bobs.forEach((entry, index) => scene.bob.player.inventory.set(index, stackOf(entry)));
        scene.set(scene.at(0), 'chest[facing=south,type=right]', containerNbt(chest.map(stackOf)));
        scene.set(scene.at(1), 'chest[facing=south,type=left]');
        scene.set(scene.at(3), 'crafting_table');
        scene.ann.player.inventory.setWindowSlot(1, item('gold_ingot', { count: 20 }));
        await scene.server.until(scene.bob.player.teleport(scene.bob.player.position, { world: twin }));
        scene.server.get(Containers).open(scene.bob.player, scene.at(0));

        let asked = 0;
        const sometimes = (event) => refusals > 2 && ++asked % refusals === 0 && event.cancel();
        for (const type of [InventoryClickEvent, ItemDropEvent, ItemCraftEvent]) scene.listen(type, sometimes);
        scene.listen(ItemCraftEvent, (event) => (crafts += Number(!event.cancelled)));
        const expected = census();
        for (const [player, action] of sequence) {
          await perform(player ? 'bob' : 'ann', action);
          assert.deepEqual(census(), expected);
        }
      },
    );
    // Two ingots side by side would make a pressure plate, which the census does not count as gold.
    scene.server
      .get(Recipes)
      .register({ pattern: ['GG'], key: { G: 'gold_ingot' }, result: item('gold_nugget', { count: 18 }) });
    await fc.assert(property, { seed: 5, numRuns: 80 });
    assert.ok(crafts > 10, `only ${crafts} things were crafted`);
  }).timeout(120_000);
});
