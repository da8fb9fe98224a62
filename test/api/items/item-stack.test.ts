import assert from 'node:assert/strict';
import { containerNbt, item, markup, nbt, text } from '@froglight/api';
import { itemFromNbt, itemToNbt } from '@froglight/api/host';
import { downgradeItem, upgradeItem } from '../../../src/storage/versions/stored-items.js';

const wand = item('leather_boots', {
  name: markup('<gradient:red:blue>Wand</gradient> 😀'),
  lore: ['plain', text('upright').italic(false), text.translatable('a.b', { values: [1] }).bold(), ''],
  enchantments: { unbreaking: 3, mending: 1 },
  model: 'magic:wand',
  damage: 7,
  unbreakable: true,
  glint: false,
  color: '#00FF00',
  skin: { value: 'abc' },
  data: { 'magic:charges': 3, 'magic:log': [null, true, 0.5, { a: '' }] },
});
const throughDisk = (compound) => nbt.decode(nbt.encode(compound));

describe('an item stack', () => {
  it('never changes, not even through what it was made from', () => {
    const data = { list: [1] };
    const stack = item('stone', { data });
    data.list.push(2);
    assert.deepEqual(stack.data, { list: [1] });
    assert.throws(() => stack.data.list.push(3), TypeError);
    assert.equal(stack.with({ name: 'Rock' }).with({ name: undefined }).equals(stack), true);
  });

  it('stacks only with what differs in count alone', () => {
    assert.ok(item('stone', { data: { a: 1, b: 2 } }).stacksWith(item('stone', { count: 5, data: { b: 2, a: 1 } })));
    assert.ok(item('stone', { damage: 0, lore: [], data: {} }).stacksWith(item('stone')));
    const others = { name: 'x', lore: ['x'], enchantments: {}, model: 'x', damage: 8, glint: true, data: { x: 1 } };
    for (const [key, value] of Object.entries(others)) assert.ok(!wand.stacksWith(wand.with({ [key]: value })), key);
  });

  it('names what is wrong with a property', () => {
    assert.throws(() => item('stone', { title: 'x' }), /no property "title"/);
    assert.throws(() => item('stone', { enchantments: { sharp: 1 } }), /no enchantment called "sharp"/);
    assert.throws(() => item('stone', { lore: 'x' }), /array of lines/);
    assert.throws(() => item('stone', { model: 'Not valid' }), /not a valid model/);
    assert.throws(() => item('stone', { data: { at: new Map() } }), /data\.at/);
    assert.throws(() => containerNbt(['stone']), /item\(\), not stone/);
  });

  it('comes back whole from JSON, and a newer form is refused', () => {
    const stored = JSON.parse(JSON.stringify(wand));
    assert.ok(item.fromJSON(stored).equals(wand));
    assert.throws(() => item.fromJSON({ ...stored, version: 2 }), /newer version/);
  });

  it("comes back whole from the game's own form", () => {
    const stored = throughDisk(itemToNbt(wand));
    assert.ok(itemFromNbt(stored).equals(wand));
    assert.deepEqual(stored.components['minecraft:enchantments'], {
      'minecraft:mending': 1,
      'minecraft:unbreaking': 3,
    });
  });

  it('comes back whole from a world that is kept in the form of 1.21.4', () => {
    const dataVersion = 4189;
    const older = downgradeItem(throughDisk(itemToNbt(wand)), dataVersion);
    assert.equal(typeof older.components['minecraft:custom_name'], 'string');
    assert.deepEqual(itemFromNbt(upgradeItem(throughDisk(older), dataVersion)).toJSON(), wand.toJSON());
  });

  it('carries what it does not model through JSON and back into NBT', () => {
    const entries = [
      `{id:"minecraft:potion",count:1,components:{"minecraft:potion_contents":{potion:"minecraft:luck"},
        "minecraft:custom_data":{level:3b,ids:[I;1,2]},"minecraft:custom_name":{score:{name:"a",objective:"b"}},
        "minecraft:enchantments":{"mod:sparkle":2}}}`,
      '{id:"mod:gear",count:5,components:{"minecraft:custom_name":"Cog"}}',
    ].map(nbt.parse);
    for (const entry of entries) {
      assert.deepEqual(throughDisk(itemToNbt(item.fromJSON(itemFromNbt(entry).toJSON()))), throughDisk(entry));
    }
  });
});
