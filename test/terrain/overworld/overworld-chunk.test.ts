import assert from 'node:assert/strict';
import { stateById } from '@froglight/api/host';
import { FLUID, IS_SOLID } from '../../../src/data/block-facts.js';
import { decodeMarks, MARKS_KEY } from '../../../src/terrain/deposit-marks.js';
import { BIOME_IDS } from '../../../src/terrain/overworld/biomes.js';
import { Overworld } from '../../../src/terrain/overworld/overworld.js';
import { nearestBiome, nearestStructure } from '../../../src/terrain/overworld/searches.js';
import { chooseSpawn } from '../../../src/terrain/overworld/spawn-choice.js';
import { highestIn } from '../../../src/world/chunks/sections.js';
import { lightOf } from '../../../src/world/light/chunk-light.js';
import { GeneratedLand, hashOf, ORIGIN, seedsUpTo } from '../../support/generated-land.js';

const PINNED = {
  celestial: 'db63accc859ca10f',
  desert: '4401daa36aacd64b',
  dungeon: '719dec45ed7463ef',
  far: '042c4fb1caa4cbbb',
  forest: 'e046690d6e0e1596',
  haunted: 'f2c0f1514102372f',
  island: 'b97c29ffe1151024',
  mountains: '5aaa1c80952d8ae5',
  ocean: 'c03bdb38e14c66c2',
  plains: 'cd0b212ae6ceabd9',
  swamp: 'b0a9eff6c978e936',
  village: 'ee1a36d6938e12f8',
};
const SIDES = [[1, 0, 0], [-1, 0, 0], [0, 0, 1], [0, 0, -1], [0, -1, 0], [0, 1, 0]]; // prettier-ignore
const ROOTED = /short_grass|fern|poppy|dandelion|cornflower|daisy|orchid|mushroom$|bush$|cactus|sugar_cane|lily_pad/;

/** The 25 chunks around a place. */
function chunksAround(land, { x, z }) {
  return Array.from({ length: 25 }, (_, at) => land.chunk((x >> 4) + (at % 5) - 2, (z >> 4) + Math.floor(at / 5) - 2));
}

function namesIn(chunks) {
  const states = chunks.flatMap(({ sections }) => sections.flatMap(({ blocks }) => blocks.palette));
  return new Set([...new Set(states)].map((state) => stateById(state).name.slice('minecraft:'.length)));
}

/** The positions of the blocks whose state passes a test. */
function find(chunks, test) {
  const found = [];
  for (const { x, z, minSection, sections } of chunks) {
    sections.forEach(({ blocks: { palette, indices } }, section) => {
      const wanted = palette.map(test);
      for (let cell = 0; wanted.includes(true) && cell < 4096; cell++) {
        if (!wanted[indices?.[cell] ?? 0]) continue;
        found.push([x * 16 + (cell & 15), (minSection + section) * 16 + (cell >> 8), z * 16 + ((cell >> 4) & 15)]);
      }
    });
  }
  return found;
}

describe('the chunks of the overworld', () => {
  const land = new GeneratedLand(1);
  const named = (pattern) => (state) => pattern.test(stateById(state).name);
  let places, samples, all;

  before(() => {
    places = Object.fromEntries([
      ...Object.entries(BIOME_IDS).map(([name, id]) => [name, nearestBiome(land.plan, id, { x: 300, z: -200 })]),
      ...['village', 'dungeon'].map((type) => [type, nearestStructure(land.plan, type, ORIGIN).position]),
    ]);
    samples = Object.fromEntries(Object.entries(places).map(([name, place]) => [name, chunksAround(land, place)]));
    all = Object.values(samples).flat();
  });

  it('are for ever what version 1 made', () => {
    // Stored worlds would get seams. To change the terrain, raise OVERWORLD_VERSION and keep this for version 1.
    const hashes = Object.fromEntries(Object.entries(samples).map(([name, chunks]) => [name, hashOf(...chunks)]));
    const far = hashOf(land.chunk(1_800_000, -1_800_000));
    const island = hashOf(
      ...chunksAround(new GeneratedLand(2 ** 47 + 5, { seaLevel: 40, size: 256 }), { x: 80, z: 0 }),
    );
    assert.deepEqual({ ...hashes, far, island }, PINNED);
  });

  it('follow from a plan that does not depend on what it was asked before', () => {
    const fresh = new Overworld(land.basis);
    for (const { x, z } of Object.values(places).reverse()) {
      for (let step = 20; step > -20; step--) {
        const [atX, atZ] = [Math.floor(x) + step, Math.floor(z) - step];
        assert.deepEqual(fresh.columnAt(atX, atZ), land.plan.columnAt(atX, atZ));
      }
    }
  });

  it('have the light that the server would compute for their blocks', () => {
    for (const { x, z, sections } of all.filter((_, index) => index % 2 === 0)) {
      const light = { sky: sections.map((each) => each.skyLight), block: sections.map((each) => each.blockLight) };
      const blocks = sections.map((each) => each.blocks);
      assert.deepEqual(light, lightOf(blocks, true), `${x} ${z}`);
    }
  });

  it('have no floating tree, and no plant without ground, across borders too', () => {
    const isTree = named(/_(log|wood|leaves)$/);
    const blocks = find(
      [samples.forest, samples.haunted, samples.celestial].map((chunks) => chunks.slice(11, 14)).flat(),
      isTree,
    );
    const held = new Set();
    assert.ok(blocks.length > 500);
    for (const start of blocks) {
      const reached = new Map([[String(start), start]]);
      let stands = false;
      for (const [key, [x, y, z]] of reached) {
        const under = land.stateAt(x, y - 1, z);
        if ((stands = held.has(key) || (IS_SOLID[under] === 1 && !isTree(under)))) break;
        for (const next of SIDES.map(([dx, dy, dz]) => [x + dx, y + dy, z + dz])) {
          if (isTree(land.stateAt(...next))) reached.set(String(next), next);
        }
      }
      assert.ok(stands, `The ${land.nameAt(...start)} at ${start} floats.`);
      for (const key of reached.keys()) held.add(key);
    }
    assert.deepEqual(
      find(all, named(ROOTED)).filter(([x, y, z]) => land.nameAt(x, y - 1, z) === 'air'),
      [],
    );
  });

  it('hold their water and lava in', () => {
    const wet = find([...samples.swamp, ...samples.village, ...samples.dungeon], (state) => FLUID[state] > 0);
    const leaks = ([x, y, z]) => SIDES.slice(0, 5).some(([dx, dy, dz]) => land.stateAt(x + dx, y + dy, z + dz) === 0);
    assert.ok(wet.length > 500);
    assert.deepEqual(wet.filter(leaks), []);
  });

  it('have caves, trees, boulders and decorations', () => {
    const names = namesIn(all);
    const wanted = `poppy dandelion cornflower oxeye_daisy red_mushroom brown_mushroom short_grass tall_grass lily_pad
      oak_log birch_log spruce_log cherry_log dark_oak_log azalea_leaves moss_carpet mossy_cobblestone cactus lava`;
    assert.deepEqual(
      wanted.split(/\s+/).filter((name) => !names.has(name)),
      [],
    );
    const deep = all.flatMap(({ sections }) => sections.slice(1, 6));
    assert.ok(deep.filter(({ blocks }) => blocks.palette.includes(0)).length > deep.length / 5);
  });

  it('have deposits by depth and biome', () => {
    const markedIn = (chunks) => new Set(chunks.flatMap((c) => [...decodeMarks(c.attachments.get(MARKS_KEY)).keys()]));
    const homes = {
      limestone: 'plains',
      mithril: 'mountains',
      ruby: 'desert',
      sapphire: 'swamp',
      moonstone: 'celestial',
    };
    for (const [name, home] of Object.entries(homes)) assert.ok(markedIn(samples[home]).has(`froglight:${name}`), name);
    assert.ok(!markedIn([...samples.ocean, ...samples.swamp]).has('froglight:moonstone'));
    for (const ore of ['coal', 'iron', 'copper', 'gold', 'emerald']) assert.ok(namesIn(all).has(`${ore}_ore`), ore);
    const depths = find(all, named(/diamond_ore/)).map(([, y]) => y);
    assert.ok(depths.length > 100 && Math.max(...depths) < -10);
  });

  it('put the spawn on dry ground with room to stand, whatever the seed', () => {
    const lands = seedsUpTo(10).map((seed) => new GeneratedLand(seed));
    for (const each of [...lands, ...seedsUpTo(3).map((seed) => new GeneratedLand(seed, { size: 256 }))]) {
      const [x, y, z] = Object.values(chooseSpawn(each.basis)).map(Math.floor);
      const column = [-1, 0, 1].map(
        (up) => IS_SOLID[each.stateAt(x, y + up, z)] + 2 * FLUID[each.stateAt(x, y + up, z)],
      );
      assert.deepEqual(column, [1, 0, 0], `seed ${each.basis.seed}`);
    }
  });

  it('sink into the sea at the edge of a world with a size', () => {
    const island = new GeneratedLand(3, { size: 512, seaLevel: 100 });
    for (const [x, z] of [
      [256, 0],
      [-256, 100],
      [30, 256],
      [900, 900],
    ]) {
      assert.deepEqual([highestIn(island.chunk(x >> 4, z >> 4), x, z), island.nameAt(x, 99, z)], [99, 'water']);
    }
  });
});
