import assert from 'node:assert/strict';
import { item, text } from '@froglight/api';
import { localizedText, resolveText } from '@froglight/api/host';

describe('the stored form of text', () => {
  it('keeps every kind of part and style', () => {
    const original = text(
      text('a').color('#123456').bold().italic(false).font('uniform').shadow('red', 0.5).insertion('x'),
      text.translatable('key', { values: [text.keybind('key.jump')], fallback: '%s' }).click('run_command', '/help'),
      text('b').hover(item('apple', { count: 2 })),
      text('c').hover({ type: 'pig', uuid: '0f8fad5b-d9cb-469f-a165-70867728950e', name: 'Bo' }),
      localizedText((locale) => locale ?? 'default').hover('tip'),
    );
    assert.deepEqual(resolveText(text.fromJSON(JSON.parse(JSON.stringify(original))), 'de_de'), resolveText(original));
  });

  it('refuses what is newer or damaged', () => {
    assert.throws(() => text.fromJSON({ version: 2, text: 'a' }), /newer version/);
    assert.throws(() => text.fromJSON({ version: 1, text: 'a', color: 'mauve' }), /"color"/);
    assert.throws(() => text.fromJSON({ version: 1, text: '', extra: [null] }), /"text"/);
  });
});
