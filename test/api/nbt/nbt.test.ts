import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { nbt, NbtError } from '@froglight/api';
import fc from 'fast-check';
import { describeWithShared, sharedPath } from '../../support/shared-material.js';

const text = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 8 }),
  fc.constantFrom('__proto__', 'a"\'\\\n\0', '1b', '\ud800'),
);
const key = text.filter((name) => name !== '');
const { compound } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    text,
    fc.integer(),
    fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
    fc.integer({ min: -128, max: 127 }).map(nbt.byte),
    fc.integer({ min: -32768, max: 32767 }).map(nbt.short),
    fc.float().map(nbt.float),
    fc.double().map(nbt.double),
    fc.int8Array(),
    fc.int32Array(),
    fc.bigInt64Array(),
    fc.array(tie('value'), { maxLength: 4 }),
    tie('compound'),
  ),
  compound: fc.array(fc.tuple(key, tie('value')), { maxLength: 5 }).map(Object.fromEntries),
}));
const seeded = { seed: 3, numRuns: 150 };

describe('nbt', () => {
  it('keeps every tag through binary, SNBT and a trip between threads', () => {
    const survives = (value) => {
      assert.deepEqual(nbt.decode(nbt.encode(structuredClone(value))), value);
      assert.deepEqual(nbt.decode(nbt.encode(value, { nameless: true }), { nameless: true }), value);
      assert.deepEqual(nbt.parse(nbt.stringify(value)), value);
    };
    fc.assert(fc.property(compound, survives), seeded);
  });

  it('reads mutated bytes or throws an NbtError', () => {
    const isHandled = (value, at, byte) => {
      const bytes = nbt.encode(value);
      bytes[at % bytes.length] = byte;
      try {
        return typeof nbt.decode(bytes) === 'object';
      } catch (error) {
        return error instanceof NbtError;
      }
    };
    fc.assert(fc.property(compound, fc.nat(), fc.nat(255), isHandled), seeded);
  });

  it('writes strings as Java does', () => {
    assert.equal(Buffer.from(nbt.encode('\0😀', { nameless: true })).toString('hex'), '080008c080eda0bdedb880');
  });

  it('keeps the type of an empty list', () => {
    const bytes = Uint8Array.of(10, 0, 0, 9, 0, 1, 97, 10, 0, 0, 0, 0, 0);
    assert.deepEqual(nbt.encode(structuredClone(nbt.decode(bytes))), bytes);
  });

  it('gives plain JavaScript values their natural types', () => {
    const read = nbt.decode(nbt.encode({ on: true, half: 0.5, big: 2 ** 40, position: [1, 2.5], gone: undefined }));
    assert.equal(nbt.stringify(read), '{on:1b,half:0.5d,big:1099511627776d,position:[1d,2.5d]}');
  });

  it('does not take a compound for a number', () => {
    const lookalike = nbt.decode(nbt.encode({ isNbtNumber: nbt.byte(1), type: 'byte', value: 1 }));
    assert.equal(nbt.typeOf(lookalike), 'compound');
  });

  it('holds to its limits', () => {
    assert.throws(() => nbt.decode(nbt.encode({ a: { b: {} } }), { maxDepth: 2 }), /deeper than 2/);
    assert.throws(() => nbt.decode(nbt.encode({ a: new Int8Array(2000) }), { maxSize: 1000 }), /more than 1000 bytes/);
    assert.throws(() => nbt.decode(Uint8Array.of(10, 0, 0, 12, 0, 0, 127, 0, 0, 0)), /length of 2130706432/);
    assert.throws(() => nbt.parse('['.repeat(600)), /512 levels/);
  });

  it('says what is wrong with a value or with SNBT', () => {
    assert.throws(() => nbt.encode({ a: null }), /cannot hold null/);
    assert.throws(() => nbt.encode({ a: new Map() }), /cannot hold a Map/);
    assert.throws(() => nbt.byte(200), /-128 to 127, not 200/);
    assert.throws(() => nbt.parse('{a:1 b:2}'), /Expected "," or "}" at character 6/);
  });
});

describeWithShared('nbt with the standard samples', () => {
  it('writes bigtest back byte for byte', () => {
    const bytes = gunzipSync(readFileSync(sharedPath('samples/nbt/bigtest.nbt')));
    const value = nbt.decode(bytes);
    assert.equal(value.longTest, 9223372036854775807n);
    assert.equal(value.stringTest, 'HELLO WORLD THIS IS A TEST STRING ÅÄÖ!');
    assert.deepEqual(Buffer.from(nbt.encode(value).subarray(3)), bytes.subarray(3 + 'Level'.length));
  });
});
