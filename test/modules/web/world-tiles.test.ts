import assert from 'node:assert/strict';
import { snapshotOf } from '@froglight/api/host';
import { ChunkIndex } from '../../../src/modules/web/site/chunk-index.js';
import { Heartbeat } from '../../../src/modules/web/site/heartbeat.js';
import { Surveyor } from '../../../src/modules/web/site/surveyor.js';
import { TileCache } from '../../../src/modules/web/site/tile-cache.js';
import { WorldTiles } from '../../../src/modules/web/site/world-tiles.js';
import { hueOf, pixelOf } from '../../support/web-site.js';
import { emptyChunk, withBlock } from '../../support/world-files.js';

const always = () => true;

/** A world with one red block in the corner of each of these chunks. */
function tilesOf(chunks, cacheBytes = 1e6) {
  const game = {
    biomeLooks: async (_, names) => names.map((name) => ({ name })),
    readChunks: async (_, positions) =>
      positions.map(({ chunkX, chunkZ }) => ({
        snapshot: snapshotOf(withBlock(emptyChunk(chunkX, chunkZ), 0, 0, 0, 'red_wool')).pack(),
      })),
  };
  const workshop = {
    game,
    cache: new TileCache(cacheBytes),
    surveyor: new Surveyor(game, new Heartbeat(new BigInt64Array(1))),
  };
  const index = new ChunkIndex();
  index.note(chunks.flat(), 'present');
  return { ...workshop, index, tiles: new WorldTiles(workshop, { id: 1, name: 'w' }, index) };
}

describe("a world's tiles", () => {
  const row = (length, step = 1) => Array.from({ length }, (_, at) => [at * step, 0]);

  it('reads a chunk once, however many ask at once', async () => {
    const { tiles, surveyor } = tilesOf(row(16));
    await Promise.all([0, 0, -1, -3].map((zoom) => tiles.get(zoom, 0, 0, always)));
    assert.equal(surveyor.chunksSurveyed, 16);
  });

  it('gives what it has when time runs out, and goes on from there', async () => {
    const { tiles, surveyor } = tilesOf(row(16));
    const corners = ({ png, complete }) => [hueOf(pixelOf(png, 0, 0)), hueOf(pixelOf(png, 120, 0)), complete];
    assert.deepEqual(corners(await tiles.get(-1, 0, 0, () => surveyor.chunksSurveyed === 0)), ['red', 'empty', false]);
    assert.deepEqual(corners(await tiles.get(-1, 0, 0, always)), ['red', 'red', true]);
    assert.equal(surveyor.chunksSurveyed, 16);
  });

  it('keeps to the size of its cache, and draws again whole what that dropped', async () => {
    const { tiles, cache, index } = tilesOf([...row(6, 16), [1, 0]], 12_000);
    for (let x = 0; x < 6; x++) await tiles.get(0, x, 0, always);
    assert.ok(cache.size > 0 && cache.size <= 12_000);
    assert.equal(cache.get(1, 'survey/0/0'), undefined);
    index.note([1, 0], 'changed');
    assert.equal(hueOf(pixelOf((await tiles.get(0, 0, 0, always)).png, 0, 0)), 'red');
  });

  it('has a page that missed too much ask for everything', () => {
    const { index } = tilesOf(row(600, 16));
    assert.deepEqual([index.changedSince(1), index.changedSince(599)], ['all', [{ x: 599, z: 0 }]]);
  });
});
