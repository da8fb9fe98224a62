import assert from 'node:assert/strict';
import { longsAreBelow, newIndices, packLongs, unpackLongs } from '../../../src/storage/binary/packed-longs.js';

function plainlyPacked(indices, bits, straddling) {
  const longs = [];
  indices.forEach((index, cell) => {
    const perLong = Math.floor(64 / bits);
    const bit = straddling ? cell * bits : Math.floor(cell / perLong) * 64 + (cell % perLong) * bits;
    const shifted = BigInt(index) << BigInt(bit % 64);
    longs[bit >> 6] = (longs[bit >> 6] ?? 0n) | BigInt.asUintN(64, shifted);
    if ((bit % 64) + bits > 64) longs[(bit >> 6) + 1] = shifted >> 64n;
  });
  return Buffer.from(BigUint64Array.from(longs).buffer).swap64();
}

describe('packed longs', () => {
  it('agree with plain bigint arithmetic at every width', () => {
    for (const [cells, straddling] of [
      [4096, false],
      [4096, true],
      [64, false],
    ])
      for (let bits = 1; bits <= 12; bits++) {
        const indices = newIndices(cells, 1 << bits).map((_, cell) => Math.imul(cell + 1, 0x9e3779b1) >>> (32 - bits));
        const expected = plainlyPacked(indices, bits, straddling);
        assert.deepEqual(packLongs(indices, bits, straddling), expected);
        assert.deepEqual(unpackLongs(expected, bits, newIndices(cells, 1 << bits), straddling), indices);
      }
  });

  it('find an index beyond the palette wherever it lies, without unpacking', () => {
    for (let bits = 2; bits <= 12; bits++)
      for (const limit of [(1 << (bits - 1)) + 1, (1 << bits) - 1]) {
        const highest = new Uint16Array(70).fill(limit - 1);
        assert(longsAreBelow(packLongs(highest, bits), 70, bits, limit));
        for (let cell = 0; cell < 70; cell++)
          for (const others of [highest, new Uint16Array(70)])
            assert(!longsAreBelow(packLongs(others.with(cell, limit), bits), 70, bits, limit), `${bits} bits, ${cell}`);
      }
  });
});
