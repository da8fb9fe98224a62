import assert from 'node:assert/strict';
import { InventoryClickEvent, item, ItemDropEvent } from '@froglight/api';
import { useItemScene } from '../item-scene.js';

const CURSOR = 46;
const stone = (count) => item('stone', { count });

describe('clicks in the inventory', () => {
  const scene = useItemScene();
  const fill = (slots) =>
    Object.entries(slots).forEach(([slot, stack]) => scene.ann.player.inventory.setWindowSlot(Number(slot), stack));
  const contents = () => {
    const all = Array.from({ length: 56 }, (_, slot) => [slot, scene.ann.player.inventory.getWindowSlot(slot)]);
    return described(Object.fromEntries(all.filter(([, stack]) => stack)));
  };
  const described = (slots) => Object.fromEntries(Object.entries(slots).map(([slot, stack]) => [slot, String(stack)]));
  const drag = (button, ...slots) => [
    [-999, 'drag', button * 4],
    ...slots.map((slot) => [slot, 'drag', button * 4 + 1]),
    [-999, 'drag', button * 4 + 2],
  ];
  const helmet = item('iron_helmet');
  const cursed = helmet.with({ enchantments: { binding_curse: 1 } });
  const dirt = item('dirt');

  const cases = {
    'a right click takes the larger half': [{ 9: stone(5) }, [[9, 'pickUp', 1]], { 9: stone(2), [CURSOR]: stone(3) }],
    'a right click puts down one': [{ [CURSOR]: stone(5) }, [[9, 'pickUp', 1]], { 9: stone(1), [CURSOR]: stone(4) }],
    'a left click tops up': [{ 9: stone(60), [CURSOR]: stone(9) }, [[9]], { 9: stone(64), [CURSOR]: stone(5) }],
    'a left click exchanges other kinds': [{ 9: dirt, [CURSOR]: stone(9) }, [[9]], { 9: stone(9), [CURSOR]: dirt }],
    'a shift-click fills part stacks first': [
      { 9: stone(9), 40: stone(60) },
      [[9, 'quickMove']],
      { 36: stone(5), 40: stone(64) },
    ],
    'a shift-click puts armour on': [{ 9: helmet }, [[9, 'quickMove']], { 5: helmet }],
    'an armour slot takes only its own': [{ [CURSOR]: helmet }, [[6]], { [CURSOR]: helmet }],
    'cursed armour stays on': [{ 5: cursed }, [[5], [5, 'quickMove'], [5, 'swap', 0], [5, 'throw']], { 5: cursed }],
    'a number key swaps': [{ 9: dirt, 38: stone(2) }, [[9, 'swap', 2]], { 9: stone(2), 38: dirt }],
    'the off hand key swaps': [{ 9: dirt }, [[9, 'swap', 40]], { 45: dirt }],
    'a middle click copies nothing in survival': [{ 9: dirt }, [[9, 'clone', 2]], { 9: dirt }],
    'a left drag shares evenly': [
      { 11: dirt, [CURSOR]: stone(7) },
      drag(0, 9, 10, 11),
      { 9: stone(3), 10: stone(3), 11: dirt, [CURSOR]: stone(1) },
    ],
    'a right drag leaves one each': [{ [CURSOR]: stone(2) }, drag(1, 9, 10, 11), { 9: stone(1), 10: stone(1) }],
    'a double click gathers part stacks first': [
      { 9: stone(64), 10: stone(3), [CURSOR]: stone(1) },
      [[20, 'collect']],
      { 9: stone(4), [CURSOR]: stone(64) },
    ],
  };
  for (const [title, [before, clicks, after]] of Object.entries(cases)) {
    it(title, async () => {
      fill(before);
      await scene.ann.act(...clicks.map((click) => scene.clickOf(scene.ann, ...click)));
      assert.deepEqual(contents(), described(after));
    });
  }

  it('copies whole stacks in creative mode', async () => {
    scene.ann.player.setGameMode('creative');
    fill({ 9: stone(1) });
    await scene.ann.act(...[[9, 'clone', 2], ...drag(2, 10)].map((click) => scene.clickOf(scene.ann, ...click)));
    assert.deepEqual(contents(), described({ 9: stone(1), 10: stone(64), [CURSOR]: stone(64) }));
  });

  it('throws from a slot and from the cursor, unless a listener objects', async () => {
    fill({ 9: stone(5), 10: dirt });
    scene.listen(ItemDropEvent, (event) => event.item.is('dirt') && event.cancel());
    for (const click of [[10, 'throw', 1], [9, 'throw', 0], [9], [-999, 'pickUp', 1]])
      await scene.click(scene.ann, ...click);
    assert.deepEqual(contents(), described({ 10: dirt, [CURSOR]: stone(3) }));
    assert.equal(
      scene.dropped().reduce((sum, { count }) => sum + count, 0),
      2,
    );
  });

  it('is void if a listener changes the inventory meanwhile', async () => {
    fill({ 9: stone(5) });
    scene.listen(InventoryClickEvent, ({ player }) => player.inventory.remove('stone', 2));
    await scene.click(scene.ann, 9);
    assert.deepEqual(contents(), described({ 9: stone(3) }));
  });

  it('corrects only what the client predicted wrongly, and everything after a stale click', async () => {
    const { ann } = scene;
    const guess = { type: 'minecraft:stone', count: 5, plain: true };
    const answerTo = async (slot, prediction, revision = ann.player.inventory.revision) => {
      ann.client.updates.length = 0;
      await ann.act({ ...scene.clickOf(ann, slot), revision, prediction });
      return ann.client.updates.map(({ type }) => type).filter((type) => /window|cursor/.test(type));
    };
    fill({ 9: stone(5) });
    assert.deepEqual(await answerTo(9, { slots: new Map([[9, undefined]]), cursor: guess }), []);
    assert.deepEqual(await answerTo(5, { slots: new Map([[5, guess]]), cursor: undefined }), ['windowSlot', 'cursor']);
    assert.deepEqual(await answerTo(9, { slots: new Map([[9, guess]]), cursor: undefined }, 0), ['windowItems']);
  });
});
