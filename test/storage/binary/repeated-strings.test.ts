import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readRepeatedString } from '../../../src/storage/binary/repeated-strings.js';

describe('repeated strings', () => {
  const read = (text, before = 0) => {
    const bytes = Buffer.from(`${'<'.repeat(before)}${text}>>>`);
    return readRepeatedString(bytes, new DataView(bytes.buffer, bytes.byteOffset), before, bytes.length - 3);
  };

  it('reads any text, and the same again from another place', () => {
    const property = fc.property(fc.string({ unit: 'grapheme', maxLength: 90, size: 'max' }), (text) => {
      assert.deepEqual([read(text), read(text, 1)], [text, text]);
    });
    fc.assert(property, { seed: 1 });
  });

  it('tells apart more alike names than it can keep', () => {
    for (let round = 0; round < 2; round++) {
      for (let number = 0; number < 10_000; number++) {
        for (const text of [`stone[age=${number}]`, `${number}:stone`, `stone${number}`])
          assert.equal(read(text), text);
      }
    }
  });
});
