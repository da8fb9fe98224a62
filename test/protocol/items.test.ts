import assert from 'node:assert/strict';
import { item, nbt, text } from '@froglight/api';
import { itemFromNbt, localizedText } from '@froglight/api/host';
import library from 'minecraft-protocol';
import { markOf } from '../../src/client/item-mark.js';
import { parseItem } from '../../src/commands/arguments/item-syntax.js';
import { ByteWriter } from '../../src/protocol/wire/byte-writer.js';
import { bareName } from '../../src/protocol/wire/identifier.js';
import { assertHas, framesOf, itOnEveryVersion, OLDEST, simplify } from './support/codecs.js';

const boots = item('leather_boots', {
  name: localizedText((locale) => (locale === 'de_de' ? 'Stiefel' : 'Boots')),
  lore: ['one', 'two'],
  enchantments: { mending: 1 },
  model: 'magic:boots',
  damage: 7,
  unbreakable: true,
  glint: false,
  color: '#0000ff',
  potion: 'luck',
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
    assert.deepEqual(components['minecraft:potion_contents'], { potion: 'minecraft:luck' });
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
    const horns = version.tables.registries.find(({ name }) => name === 'instrument');
    const kept = {
      potion: 'potion_contents=long_night_vision',
      suspicious_stew: 'suspicious_stew_effects=[{id:"minecraft:night_vision",duration:100}]',
      goat_horn: `instrument="minecraft:${bareName(horns.entries[2].name)}"`,
      firework_rocket: 'fireworks={flight_duration:2b}',
      ominous_bottle: 'ominous_bottle_amplifier=4',
      light: 'block_state={level:"7"}',
    };
    for (const [name, components] of Object.entries(offered)) {
      const id = version.tables.wire.play.serverbound.indexOf('set_creative_slot');
      const body = new ByteWriter().varint(id).i16(36).varint(1).varint(version.data.itemsByName[name].id);
      body.varint(components.length).varint(0);
      for (const [type, bytes] of components) body.varint(type)[isOldest ? 'raw' : 'sized'](Buffer.from(bytes));
      const taken = version.decodeBody(body.finish()).item;
      assert.deepEqual(taken.toJSON(), parseItem(`${name}[${kept[name] ?? ''}]`).toJSON());
      if (!kept[name]) continue;
      const [[type, bytes]] = components;
      const sent = framesOf(version.codec.configure(true).updates, updateOf(taken));
      assert.deepEqual([...sent.subarray(-bytes.length - 1)], [type, ...bytes], name);
      // The library still expects the flag that 775 took from before an instrument.
      if (name === 'goat_horn' && version.protocol >= 775) continue;
      assert.equal(version.fields(updateOf(taken)).item.components.length, 2);
    }
  });

  itOnEveryVersion('lose what the creative screen does not offer', (version) => {
    const back = (typed) => echo(version, version.fields(updateOf(parseItem(typed))).item).item;
    const brew = 'potion[potion_contents={potion:"water",custom_effects:[{id:"instant_damage",amplifier:125}]}]';
    assert.ok(back(brew).equals(item('potion', { potion: 'water' })));
    assert.ok(back('firework_rocket[fireworks={flight_duration:99}]').equals(item('firework_rocket')));
    assert.ok(back('stone[potion_contents=luck]').equals(item('stone')));
  });

  itOnEveryVersion('show the components of the game that have no property', (version) => {
    const shown = (stack) => componentsOf(version.fields(updateOf(stack)).item);
    const effects = '[{id:"haste",amplifier:2,duration:-1},{id:"breath_of_the_nautilus"}]';
    const brew = shown(parseItem(`potion[potion_contents={custom_color:255,custom_effects:${effects}}]`));
    const { potionId, customColor, customEffects } = brew.potion_contents;
    assert.deepEqual([potionId, customColor, customEffects.length], [undefined, 255, version.protocol < 774 ? 1 : 2]);
    assertHas({ ...customEffects[0], ...customEffects[0].details }, { id: 2, amplifier: 2, duration: -1 });

    const wand = shown(
      parseItem('stick[item_name="Wand",rarity=epic,custom_model_data={floats:[1.5f],strings:["a"]}]'),
    );
    assert.deepEqual([simplify(wand.item_name), wand.rarity], [{ text: 'Wand' }, 'epic']);
    assert.deepEqual(wand.custom_model_data, { floats: [1.5], flags: [], strings: ['a'], colors: [] });

    const draft = shown(parseItem('writable_book[writable_book_content={pages:["é😀"]}]'));
    assert.equal(draft.writable_book_content.pages[0].content, 'é😀');
    const book = shown(parseItem('written_book[written_book_content={title:"T",author:"A",pages:["x"]}]'));
    assertHas(book.written_book_content, { rawTitle: 'T', author: 'A', generation: 0, pages: [] });
  });

  itOnEveryVersion('do not carry the pages of a book and quill to onlookers', (version) => {
    const draft = parseItem('writable_book[writable_book_content={pages:["Dear diary"]}]');
    const carries = (update) => framesOf(version.codec.configure(true).updates, update).includes('Dear diary');
    assert.ok(carries(updateOf(draft)));
    assert.ok(!carries({ type: 'equipment', entityId: 1, items: { main_hand: draft } }));
    assert.ok(!carries({ type: 'metadata', entityId: 1, entityType: 'item', fields: { item: draft } }));
  });

  itOnEveryVersion('hide an imported component that would disconnect the client', (version) => {
    const components = nbt.parse(`{"minecraft:rarity":"mythic","minecraft:instrument":"mod:flute",
      "minecraft:written_book_content":{title:"T",author:"A",generation:9}}`);
    const stack = itemFromNbt({ id: 'written_book', components });
    assert.deepEqual(Object.keys(componentsOf(version.fields(updateOf(stack)).item)), ['custom_data']);
  });

  itOnEveryVersion('are written in without formatting codes, within the limits of the game', (version) => {
    const write = (hand, pages, title?) => version.decode('edit_book', { hand, pages, title });
    const signed = { type: 'writeBook', slot: 'off_hand', pages: ['a\nb', ''], title: 'Mine' };
    assert.deepEqual(write(40, ['§4a\n\0b', ''], '§kMine'), signed);
    assert.equal(write(8, Array(100).fill('書'.repeat(1024)), '書'.repeat(32)).pages.length, 100);
    assert.throws(() => write(9, []), /slot/);
    assert.throws(() => write(0, ['a'.repeat(1025)]), /longer than 1024/);
  });

  it('are marked where the version has only a substitute, and lose an enchantment that it lacks', () => {
    const spear = item('iron_spear');
    assert.equal(echo(OLDEST, OLDEST.fields(updateOf(spear)).item).mark, markOf(spear));
    const lunging = OLDEST.fields(updateOf(spear.with({ enchantments: { lunge: 1 } }))).item;
    assert.deepEqual(Object.keys(componentsOf(lunging)), ['custom_data']);
  });
});
