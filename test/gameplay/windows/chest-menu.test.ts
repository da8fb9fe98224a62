import assert from 'node:assert/strict';
import { item, Menus, Plugins } from '@froglight/api';
import { localizedText } from '@froglight/api/host';
import { pluginOf } from '../../support/plugin-of.js';
import { logText } from '../../support/test-servers.js';
import { useItemScene } from '../item-scene.js';

describe('a menu', () => {
  let menus;
  const scene = useItemScene({ plugins: [pluginOf('shop', [Menus], (own) => void (menus = own))] });

  it('shows each viewer its slots in their language, and later changes', async () => {
    const word = localizedText((locale) => (locale === 'de_de' ? 'Laden' : 'Shop'));
    const menu = menus.create({ title: word, rows: 1 });
    for (const { player } of [scene.ann, scene.bob]) menu.open(player);
    menu.set(4, item('bow', { name: word, lore: ['5 coins'] }));
    await scene.server.tick();
    assert.deepEqual([scene.ann.menu.title, scene.bob.menu.title], ['Shop', 'Laden']);
    assert.deepEqual(scene.bob.menu.slots[4], { type: 'minecraft:bow', count: 1, name: 'Laden', lore: ['5 coins'] });
    menu.setTitle('Sale');
    assert.deepEqual([scene.ann.menu.title, scene.ann.menu.slots[4].name], ['Sale', 'Shop']);
  });

  it("calls a slot's handler for every kind of click, and gives nothing away", async () => {
    const { ann } = scene;
    const types = ['left', 'right', 'shift_left', 'shift_right', 'middle', 'drop', 'number', 'swap'];
    const heard = [];
    const menu = menus.create({ title: 'Kits' });
    menu.set(2, item('bow', { name: 'Archer' }), ({ type }) => heard.push(type));
    menu.open(ann.player);
    for (const type of types) await ann.clickMenu('Archer', type);
    await ann.clickMenu(3);
    assert.deepEqual(heard, types);
    assert.deepEqual([ann.player.inventory.count('bow'), scene.dropped(), ann.menu.slots[2].count], [0, [], 1]);
    await assert.rejects(ann.clickMenu('Mage'), /no slot "Mage".*Archer/);
  });

  it('leads to another, tells of each close once, and ignores a late click', async () => {
    const { ann } = scene;
    const heard = [];
    const [first, second] = ['A', 'B'].map((title) => menus.create({ title, onClose: () => heard.push(title) }));
    first.set(0, undefined, ({ player }) => second.open(player));
    second.set(0, undefined, () => heard.push('clicked'));
    first.open(ann.player);
    const click = scene.clickOf(ann, 0);
    await ann.act(click, click);
    assert.equal(ann.menu.title, 'B');
    await ann.closeMenu();
    assert.deepEqual([heard, ann.menu, second.viewers], [['A', 'B'], undefined, []]);
  });

  it('names bad input, and blames the plugin for a handler that throws', async () => {
    assert.throws(() => menus.create({ title: 'x', rows: 7 }), /from 1 to 6/);
    const menu = menus.create({ title: 'x', rows: 1 });
    assert.throws(() => menu.set(9, undefined), /from 0 to 8, not 9/);
    menu.set(0, item('tnt'), () => assert.fail('on purpose'));
    menu.open(scene.ann.player);
    await scene.ann.clickMenu(0);
    assert.match(logText(scene.server), /shop.*slot 0 of a menu/);
  });

  it('closes with its plugin', async () => {
    menus.create({ title: 'x' }).open(scene.ann.player);
    await scene.server.until(scene.server.get(Plugins).disable('shop'));
    assert.equal(scene.ann.menu, undefined);
  });
});
