import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { fillMessageFormat } from '../../src/i18n/message-format.js';
import { parseProperties } from '../../src/i18n/properties-file.js';
import { describeWithShared, sharedPath } from '../support/shared-material.js';

const entriesOf = (bytes) => Object.fromEntries(parseProperties(Buffer.from(bytes)).entries);

describe('.properties files', () => {
  it('reads separators, comments, escapes and continuation lines as Java does', () => {
    const lines = ['# no\\', 'a = 1 ', '! no', '  b:2', 'c 3', 'd\\ e\\==\\u00e9\\n\\:\\q', 'f=one\\', '   # two', 'g'];
    const expected = { a: '1 ', b: '2', c: '3', 'd e=': 'é\n:q', f: 'one# two', g: '', h: '\\', i: 'last' };
    for (const end of ['\n', '\r\n', '\r']) {
      assert.deepEqual(entriesOf([...lines, 'h=\\\\', 'i=first', 'i=last'].join(end)), expected);
    }
  });

  it('takes no-break spaces around a key for spaces, and keeps those of a value', () => {
    assert.deepEqual(entriesOf('\u00a0a\u00a0= \u00a0b'), { a: '\u00a0b' });
  });

  it('reads the encodings that editors save', () => {
    const utf16 = Buffer.from('\uFEFFa=é€', 'utf16le');
    const files = ['a=é€', '\uFEFFa=é€', Buffer.from('a=\xe9\x80', 'latin1'), utf16, Buffer.from(utf16).swap16()];
    for (const file of [...files, utf16.subarray(2)]) assert.deepEqual(entriesOf(file), { a: 'é€' });
  });

  it('keeps the UTF-8 of a file with one line in Latin-1', () => {
    const file = Buffer.concat([Buffer.from('a=é\n'), Buffer.from('b=é', 'latin1')]);
    assert.deepEqual(entriesOf(file), { a: 'é', b: 'é' });
  });
});

describeWithShared('the sample language files', () => {
  const folder = sharedPath('samples/lang/');
  for (const name of readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.properties'))) {
    it(`${name} reads and formats as in Java`, () => {
      const expected = JSON.parse(readFileSync(folder + name.replace('.properties', '.expected.json'), 'utf8'));
      const { encoding, entries } = parseProperties(readFileSync(folder + name));
      assert.deepEqual([encoding, entries.size], [expected.encoding, expected.keys]);
      for (const [key, { value, formatted }] of Object.entries(expected.samples)) {
        assert.equal(entries.get(key), value);
        if (formatted === null) continue;
        const pieces = fillMessageFormat(value, ['A', 'B', 'C', 'D'], 'en');
        assert.equal(pieces.map((piece) => piece.value ?? piece).join(''), formatted);
      }
    });
  }
});
