import assert from 'node:assert/strict';
import { item, text } from '@froglight/api';
import { ansiText, isLocalized, legacyText, localizedText, plainText, resolveText } from '@froglight/api/host';

describe('text', () => {
  it('keeps strings literal, and drops the section signs that a client would obey', () => {
    assert.deepEqual(resolveText('<red>&c{0} §cred 🐸'), { text: '<red>&c{0} cred 🐸' });
  });

  it('never changes: a style makes a new text', () => {
    const plain = text('a');
    assert.deepEqual(resolveText(plain.color('#FA0').bold().italic(false).shadow('red', 0)), {
      text: 'a',
      color: '#ffaa00',
      bold: true,
      italic: false,
      shadowColor: 0xff5555,
    });
    assert.deepEqual(resolveText(plain), { text: 'a' });
  });

  it('passes its style to appended parts, but not from one part to the next', () => {
    assert.equal(legacyText(text('a').color('red').append('b')), '§cab');
    assert.equal(legacyText(text(text('a').color('#fe5050'), 2)), '§ca§r2');
    assert.equal(String(text.join(['a', 'b', 3])), 'a, b, 3');
  });

  it('has translatable and keybind parts, and tooltips of three kinds', () => {
    const part = text.translatable('gift', { values: ['Ann', 3], fallback: '%2$s%% for %s' });
    assert.deepEqual(resolveText(part).with, [{ text: 'Ann' }, { text: '3' }]);
    assert.equal(plainText(part), '3% for Ann');
    assert.deepEqual(resolveText(text.translatable('a')), { translate: 'a' });
    assert.deepEqual(resolveText(text.keybind('key.jump')), { keybind: 'key.jump' });
    const uuid = '00000000-0000-4000-8000-000000000001';
    const hovers = ['tip', item('stone'), { type: 'pig', uuid }].map((tip) => resolveText(text('a').hover(tip)).hover);
    assert.deepEqual(hovers, [
      { action: 'show_text', text: { text: 'tip' } },
      { action: 'show_item', item: item('stone') },
      { action: 'show_entity', type: 'minecraft:pig', uuid },
    ]);
  });

  it('refuses or mends what would disconnect a client', () => {
    const clicked = (action, value) => resolveText(text('a').click(action, value)).click.value;
    assert.equal(
      clicked('open_url', 'https://example.org/a b|c?q=[%]#x#y'),
      'https://example.org/a%20b%7Cc?q=%5B%25%5D#x%23y',
    );
    assert.equal(clicked('run_command', '/say §ca\nb'), '/say cab');
    assert.throws(() => clicked('open_url', 'file:///etc'), /http or https/);
    assert.throws(() => clicked('change_page', 0), /from 1, not 0/);
    assert.throws(() => clicked('open_file', 'a'), /"open_file" is not a click action/);
    assert.throws(() => text('a').color('orange'), /"orange" is not a colour/);
    assert.throws(() => text('a').font('Big Font'), /not a valid font/);
  });

  it('knows when a part, even in a tooltip, depends on the reader', () => {
    const tip = text('a').hover(localizedText((locale) => locale ?? 'default'));
    assert.deepEqual([isLocalized(tip), isLocalized(text('a').hover('b'))], [true, false]);
    assert.deepEqual(resolveText(tip, 'de_de').hover.text, { text: 'de_de' });
  });

  it('paints a terminal, and lets no escape of the text through', () => {
    assert.equal(ansiText(text('a\x1b[2J').color('red').bold()), '\x1b[91;1ma\\x1b[2J\x1b[0m');
    assert.equal(ansiText(text('a').color('#010203')), '\x1b[38;2;1;2;3ma\x1b[0m');
  });
});

describe('item stacks', () => {
  it('compare by kind and by count', () => {
    const three = item('minecraft:ender_pearl', { count: 3 });
    assert.deepEqual([three.type, three.maxCount, three.is('ender_pearl')], ['minecraft:ender_pearl', 16, true]);
    assert.deepEqual([three.stacksWith(item('ender_pearl')), three.equals(item('ender_pearl'))], [true, false]);
    assert.ok(three.with({ count: 1 }).equals(item('ender_pearl')));
    assert.equal(item('chain').type, 'minecraft:iron_chain');
  });

  it('are never empty or unknown', () => {
    assert.throws(() => item('air'), /An empty slot is undefined/);
    assert.throws(() => item('stoen'), /no item called "stoen"/);
    assert.throws(() => item('stone', { count: 0 }), /from 1 to 99, not 0/);
    assert.throws(() => item('stone', 3), /such as \{ count: 3 \}/);
  });
});
