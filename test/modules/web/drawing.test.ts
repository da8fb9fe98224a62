import assert from 'node:assert/strict';
import { BLOCK_TYPES, snapshotOf } from '@froglight/api/host';
import { tintsOf } from '../../../src/modules/web/drawing/biome-tints.js';
import { lookByName } from '../../../src/modules/web/drawing/block-looks.js';
import { paintTile } from '../../../src/modules/web/drawing/paint-tile.js';
import { BiomeNumbers, TileSurvey } from '../../../src/modules/web/drawing/tile-survey.js';
import { hueOf } from '../../support/web-site.js';
import { emptyChunk, withBlock } from '../../support/world-files.js';

/** Paints a row of columns, each given as its blocks by y, and returns their pixels. */
function painted(columns, { roofed = false, biome = 'minecraft:plains' } = {}) {
  let chunk = emptyChunk(0, 0);
  columns.forEach((blocks, x) => {
    for (const [y, block] of Object.entries(blocks)) chunk = withBlock(chunk, x, Number(y), 0, block);
  });
  const survey = new TileSurvey();
  survey.addTerrain(snapshotOf(chunk), new BiomeNumbers(), roofed);
  const pixels = paintTile(survey, [tintsOf({ name: '' }), tintsOf({ name: biome })]);
  return columns.map((_, x) => [...pixels.subarray(x * 4, x * 4 + 4)]);
}

const lightness = ([red, green, blue]) => red + green + blue;

describe('drawing the map', () => {
  it('has a look for every block', () => {
    assert.deepEqual(
      BLOCK_TYPES.map(({ name }) => name).filter((name) => !lookByName(name)),
      [],
    );
  });

  it('gives a shape the colour of its material', () => {
    assert.deepEqual(lookByName('spruce_stairs'), lookByName('spruce_planks'));
    assert.deepEqual(lookByName('waxed_oxidized_cut_copper_slab'), lookByName('oxidized_copper'));
    assert.notDeepEqual(lookByName('red_sandstone_wall'), lookByName('sandstone_wall'));
  });

  it('looks through barriers and glass', () => {
    const columns = [{ 0: 'red_wool', 5: 'barrier' }, { 0: 'red_wool', 5: 'glass' }, { 5: 'barrier' }];
    assert.deepEqual(painted(columns).map(hueOf), ['red', 'red', 'empty']);
  });

  it('lights a slope that faces the sun, and shades the other side', () => {
    const [, flat, rising, falling] = painted([0, 0, 2, 0].map((y) => ({ [y]: 'stone' }))).map(lightness);
    assert.ok(rising > flat && flat > falling);
  });

  it('darkens water with its depth', () => {
    const [shallow, deep] = painted([
      { 0: 'sand', 2: 'water' },
      { 0: 'sand', 25: 'water' },
    ]);
    assert.deepEqual([hueOf(shallow), hueOf(deep)], ['blue', 'blue']);
    assert.ok(lightness(shallow) > lightness(deep) + 100);
  });

  it('tints grass by biome, and stone not', () => {
    const [plains, desert] = ['plains', 'desert'].map((name) =>
      painted([{ 0: 'grass_block' }, { 0: 'stone' }], { biome: `minecraft:${name}` }),
    );
    assert.notDeepEqual(plains[0], desert[0]);
    assert.deepEqual(plains[1], desert[1]);
  });

  it("looks under the Nether's roof", () => {
    const column = { 127: 'bedrock', 121: 'stone', 31: 'lava' };
    assert.deepEqual(
      [false, true].map((roofed) => hueOf(painted([column], { roofed })[0])),
      ['grey', 'red'],
    );
  });
});
