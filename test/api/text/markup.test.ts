import assert from 'node:assert/strict';
import { markup, text } from '@froglight/api';
import { legacyText, localizedText, plainText, resolveText, textRuns } from '@froglight/api/host';
import fc from 'fast-check';

const fragments = ['<red>', '</red>', '<b>', '<', '>', ':', "'", '\\', '&c', '&', '§', '{a}', '<hover:show_text:', 'x'];
const tricky = fc.array(fc.constantFrom(...fragments, '\uFDD00\uFDD1', '<gradient>', '🐸')).map((all) => all.join(''));
const colorsOf = (rich, locale?) => textRuns(resolveText(rich, locale)).map((run) => `${run.text}${run.style.color}`);

describe('markup', () => {
  const cases = {
    '<red>a<b>b</bold>c</red>d': '§ca§c§lb§cc§rd',
    '<RED>a<color:blue>b</color><grey>c': '§ca§9b§7c',
    '<b>a<!b>b<reset>c': '§r§la§rbc',
    '<red><i>a</red>b': '§c§oa§rb',
    '&ca&lb&9c&rd': '§ca§c§lb§9c§rd',
    '§Ca&#5555ffb&x&f&f&5&5&5&5c': '§ca§9b§cc',
    '<b>&ca</b>b': '§c§la§rb',
    'a<br>b<newline/>c': 'a\nb\nc',
    '/tp <player> </red> 1 < 2 <3 R&D & <#12>': '/tp <player> </red> 1 < 2 <3 R&D & <#12>',
    '\\<red>\\&c C:\\dir \\\\': '<red>&c C:\\dir \\',
  };
  for (const [source, expected] of Object.entries(cases)) {
    it(`reads ${source}`, () => assert.equal(legacyText(markup(source)), expected));
  }

  it('reads tags with arguments, quoted or not', () => {
    const source = "<click:open_url:https://example.org/?a=1&b=2><hover:show_text:'<red>it\\'s'><font:uniform>a";
    assert.deepEqual(resolveText(markup(source)), {
      text: 'a',
      click: { action: 'open_url', value: 'https://example.org/?a=1&b=2' },
      hover: { action: 'show_text', text: { text: "it's", color: 'red' } },
      font: 'minecraft:uniform',
    });
    assert.deepEqual(resolveText(markup("<lang:gift:'<b>x'><key:key.jump>")).extra, [
      { translate: 'gift', with: [{ text: 'x', bold: true }] },
      { keybind: 'key.jump' },
    ]);
  });

  it('spreads a gradient over whole characters, values included', () => {
    const source = '<gradient:#000000:#0000fe>a{b}';
    assert.deepEqual(colorsOf(markup(source, { b: '👩‍🚀c' })), ['a#000000', '👩‍🚀#00007f', 'c#0000fe']);
    assert.deepEqual(colorsOf(markup(source, { b: localizedText((locale) => locale) }), 'x'), ['a#000000', 'x#0000fe']);
    assert.deepEqual(colorsOf(markup('<rainbow>abc')), ['a#ff0000', 'b#00ff00', 'c#0000ff']);
  });

  it('styles a value from outside, and lets rich values keep their own', () => {
    assert.equal(legacyText(markup('&c{a} {b} {c}', { a: 1, b: text('x').color('blue') })), '§c1 §9x§c {c}');
    assert.equal(plainText(markup('<{a}>{constructor}', { a: 'red' })), '<red>{constructor}');
  });

  it('shows any value as it is, in the text and in an argument', () => {
    const check = (value) => {
      const rich = markup("<click:copy_to_clipboard:'{a}'><blue>[{a}]", { a: value });
      const shown = value.replaceAll('§', '');
      assert.equal(legacyText(rich), `§9[${shown}]`);
      assert.equal(resolveText(rich).click.value, shown);
    };
    fc.assert(fc.property(tricky, check), { seed: 1, numRuns: 300 });
  });

  it('takes any source without throwing or nesting deeper than a client reads', () => {
    const check = (source) => !JSON.stringify(resolveText(markup(source, { a: 'v' }))).match(/§|NaN|\uFDD0/);
    fc.assert(fc.property(tricky, check), { seed: 2, numRuns: 300 });
    const depth = (part) => 1 + Math.max(0, ...(part.extra ?? []).map(depth));
    assert.ok(depth(resolveText(markup('<red>a'.repeat(2000)))) < 100);
  });
});
