import assert from 'node:assert/strict';
import { item, text } from '@froglight/api';
import { localizedText } from '@froglight/api/host';
import library from 'minecraft-protocol';
import { markOf } from '../../src/client/item-mark.js';
import { ByteWriter } from '../../src/protocol/wire/byte-writer.js';
import { itOnEveryVersion, OLDEST, simplify } from './support/codecs.js';

const boots = item('leather_boots', {
  name: localizedText((locale) => (locale === 'de_de' ? 'Stiefel' : 'Boots')),
  lore: ['one', 'two'],
  enchantments: { mending: 1 },
  model: 'magic:boots',
  damage: 7,
  unbreakable: true,
  glint: false,
  color: '#0000ff',
  skin: { value: 'abc', signature: 'def' },
  data: { secret: 'hunter2' },
});
const updateOf = (stack) => ({ type: 'windowSlot', window: 0, revision: 1, slot: 36, item: stack });
const componentsOf = (slot) => Object.fromEntries(slot.components.map(({ type, data }) => [type, data]));

/** Sends a slot as the creative screen does: from 770 on, each component as bytes. */
function echo(version, slot) {
  const { proto } = library.createSerializer({ state: 'play', version: version.name });
  const asBytes = (component) => ({
    ...component,
    data: proto.createPacketBuffer('SlotComponent', component).subarray(1),
  });
  const components = version.protocol >= 770 ? slot.components.map(asBytes) : slot.components;
  return version.decode('set_creative_slot', { slot: 36, item: { ...slot, components } });
}

describe('items on the wire', () => {
  itOnEveryVersion("carry every property but plugin data, in the reader's language", (version) => {
    const update = updateOf(boots);
    const read = (locale) => componentsOf(version.packets(update, locale)[0].params.item);
    const shown = read('en_us');
    assert.deepEqual(simplify(shown.custom_name), { text: 'Boots', italic: 0 });
    assert.equal(simplify(read('de_de').custom_name).text, 'Stiefel');
    assert.deepEqual(simplify(shown.lore[1]), { text: 'two', italic: 0, color: 'gray' });
    const mending = version.data.enchantmentsByName.mending.id;
    assert.deepEqual(shown.enchantments.enchantments, [{ id: mending, level: 1 }]);
    assert.deepEqual([shown.item_model, shown.damage, shown.enchantment_glint_override], ['magic:boots', 7, false]);
    assert.equal(shown.dyed_color.color ?? shown.dyed_color, 255);
    assert.deepEqual(shown.profile.properties, [{ name: 'textures', value: 'abc', signature: 'def' }]);
    assert.ok('unbreakable' in shown);
    assert.doesNotMatch(JSON.stringify(shown), /hunter2|secret/);
  });

  itOnEveryVersion('show their name and enchantments in hover text', (version) => {
    const update = { type: 'message', text: text('Look').hover(boots), actionBar: false };
    version.packets(update);
    const content = simplify(version.packets(update, 'de_de')[0].params.content);
    const { components } = content.hover_event ?? content.hoverEvent.contents;
    const { 'minecraft:custom_name': name, 'minecraft:enchantments': enchantments } = components;
    assert.equal((version.protocol < 770 ? JSON.parse(name) : name).text, 'Stiefel');
    assert.deepEqual(version.protocol < 770 ? enchantments.levels : enchantments, { 'minecraft:mending': 1 });
  });

  itOnEveryVersion('come back from the creative screen as a bare item and a mark', (version) => {
    const action = echo(version, version.fields(updateOf(boots)).item);
    assert.ok(action.item.equals(item('leather_boots')));
    assert.equal(action.mark, markOf(boots));
  });

  itOnEveryVersion('keep the enchantment of a book only if the creative screen offers it', (version) => {
    const back = (sharpness) =>
      echo(version, version.fields(updateOf(item('enchanted_book', { enchantments: { sharpness } }))).item);
    assert.deepEqual(back(5).item.enchantments, { sharpness: 5 });
    assert.deepEqual(back(6).item.enchantments, {});
  });

  itOnEveryVersion('are taken from the creative screen with the components that it gives them', (version) => {
    const isOldest = version.protocol === 769;
    const named = (type, ...bytes) => [version.tables.componentTypes.indexOf(type), bytes];
    const word = (letters) => [letters.length, ...Buffer.from(letters)];
    const offered = {
      potion: [named('potion_contents', 1, 5, 0, 0, 0)],
      suspicious_stew: [named('suspicious_stew_effects', 1, 15, 100)],
      goat_horn: [named('instrument', ...(isOldest || version.protocol >= 775 ? [3] : [1, 3]))],
      firework_rocket: [named('fireworks', 2, 0)],
      ominous_bottle: [named('ominous_bottle_amplifier', 4)],
      light: [named('block_state', 1, ...word('level'), ...word('7'))],
      painting: [
        isOldest
          ? named('entity_data', 10, 8, 0, ...word('id'), 0, ...word('painting'), 0)
          : named('painting/variant', 2),
      ],
      white_banner: [
        named('banner_patterns', 2, 24, 9, 33, 8),
        named('item_name', 8, 0, ...word('Ominous')),
        named('rarity', 1),
        isOldest ? named('hide_additional_tooltip') : named('tooltip_display', 0, 0),
      ],
    };
    for (const [name, components] of Object.entries(offered)) {
      const id = version.tables.wire.play.serverbound.indexOf('set_creative_slot');
      const body = new ByteWriter().varint(id).i16(36).varint(1).varint(version.data.itemsByName[name].id);
      body.varint(components.length).varint(0);
      for (const [type, bytes] of components) body.varint(type)[isOldest ? 'raw' : 'sized'](Buffer.from(bytes));
      assert.ok(version.decodeBody(body.finish()).item.equals(item(name)), name);
    }
  });

  it('are marked where the version has only a substitute, and lose an enchantment that it lacks', () => {
    const spear = item('iron_spear');
    assert.equal(echo(OLDEST, OLDEST.fields(updateOf(spear)).item).mark, markOf(spear));
    const lunging = OLDEST.fields(updateOf(spear.with({ enchantments: { lunge: 1 } }))).item;
    assert.deepEqual(Object.keys(componentsOf(lunging)), ['custom_data']);
  });
});
