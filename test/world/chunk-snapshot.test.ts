import assert from 'node:assert/strict';
import { unpackSnapshot } from '@froglight/api';
import { snapshotOf, STATE_COUNT } from '@froglight/api/host';
import fc from 'fast-check';

function cells(entry, count) {
  const indexed = fc.tuple(
    fc.array(entry, { minLength: 2, maxLength: 300, size: 'max' }),
    fc.integer({ min: 1, max: 99 }),
  );
  return fc.oneof(
    entry.map((only) => ({ palette: [only], indices: undefined })),
    indexed.map(([palette, step]) => ({
      palette,
      indices: (palette.length > 256 ? Uint16Array : Uint8Array).from(
        { length: count },
        (_, at) => (at * step) % palette.length,
      ),
    })),
  );
}

describe('a packed chunk snapshot', () => {
  it('answers as the snapshot does after crossing threads', () => {
    const section = fc.record({
      blocks: cells(fc.nat(STATE_COUNT - 1), 4096),
      biomes: cells(fc.constantFrom('minecraft:plains', 'minecraft:desert', 'test:moon'), 64),
    });
    const answers = (chunk) =>
      Array.from({ length: 200 }, (_, at) => [at * 7, (at % 80) - 24, at * 3]).map(([x, y, z]) =>
        [chunk.getBlock(x, y, z), chunk.getBiome(x, y, z), chunk.getHighestBlockY(x, z)].join(),
      );
    fc.assert(
      fc.property(fc.array(section, { minLength: 1, maxLength: 4 }), (sections) => {
        const snapshot = snapshotOf({ x: -3, z: 8, minSection: -1, sections });
        const packed = snapshot.pack();
        const copy = unpackSnapshot(structuredClone(packed, { transfer: [packed.data] }));
        assert.deepEqual([copy.chunkX, copy.chunkZ, copy.minY], [-3, 8, -16]);
        assert.deepEqual(answers(copy), answers(snapshot));
      }),
      { seed: 9, numRuns: 30 },
    );
  });
});
