import assert from 'node:assert/strict';
import { loadZstd } from '../../../src/storage/binary/zstd.js';

const pattern = (length, step) => Uint8Array.from({ length }, (_, at) => (at * step) % 251);

describe('zstd', () => {
  it('keeps expanded bytes whole while others come, go and make its memory grow', async () => {
    const zstd = await loadZstd();
    const contents = [3, 5, 7].map((step) => pattern(100_000, step));
    const expand = (bytes) => zstd.expand(zstd.compress(bytes, 1), bytes.length);
    const [first, second] = contents.slice(0, 2).map(expand);
    first.release();
    first.release();
    const third = expand(contents[2]);
    const large = expand(new Uint8Array(40_000_000));
    assert.throws(() => zstd.expand(zstd.compress(contents[0], 1).slice(0, -3), 100_000), /corrupt or cut short/);
    assert.deepEqual([second.view(), third.view(10, 20)], [contents[1], contents[2].slice(10, 20)]);
    for (const held of [second, third, large]) held.release();
  });
});
