import assert from 'node:assert/strict';
import { stateId } from '@froglight/api/host';
import { stateOfEntry } from '../../../src/storage/anvil/anvil-reader.js';
import { scanChunk } from '../../../src/storage/anvil/chunk-scanner.js';
import { RegionFolder } from '../../../src/storage/anvil/region-folder.js';
import { downgradeState, upgradeStateText } from '../../../src/storage/versions/block-renames.js';
import { describeWithShared } from '../../support/shared-material.js';
import { copyOfSample } from '../../support/world-files.js';

describe('block renames', () => {
  it('go both ways', () => {
    for (const [dataVersion, stored, today] of [
      [1631, 'stone_slab[type=top]', 'smooth_stone_slab[type=top]'],
      [1976, 'stone_slab[type=top]', 'stone_slab[type=top]'],
      [1631, 'wall_sign', 'oak_wall_sign'],
      [2230, 'cobblestone_wall[north=true]', 'cobblestone_wall[north=low]'],
      [2230, 'jigsaw[facing=down]', 'jigsaw[orientation=down_south]'],
      [2586, 'cauldron[level=2]', 'water_cauldron[level=2]'],
      [2586, 'cauldron[level=0]', 'cauldron'],
      [3578, 'grass', 'short_grass'],
      [3700, 'short_grass', 'short_grass'],
      [4189, 'creaking_heart[active=true]', 'creaking_heart[creaking_heart_state=awake]'],
      [4440, 'chain', 'iron_chain'],
    ]) {
      const [name, key, value] = stored.split(/[[=\]]/);
      assert.equal(upgradeStateText(stored, dataVersion), stateId(today), stored);
      const written = downgradeState(stateId(today), dataVersion);
      assert.deepEqual([written.name, written.properties[key]], [`minecraft:${name}`, value]);
    }
  });

  it('find nothing for what a version cannot express', () => {
    for (const [dataVersion, state] of [
      [1631, 'stone_slab'],
      [2586, 'oak_leaves[waterlogged=true]'],
      [3700, 'crafter'],
      [2865, 'mud'],
    ])
      assert.equal(downgradeState(stateId(state), dataVersion), undefined, state);
  });
});

describeWithShared('block renames in the debug worlds', () => {
  for (const sample of ['all-states-1.13.2', 'all-states-1.16.2'])
    it(`give back every state of ${sample} as the game stored it`, () => {
      const regions = new RegionFolder(`${copyOfSample(`anvil/${sample}`)}/region`);
      const seen = new Set();
      for (const position of regions.positions(assert.fail)) {
        const { sections, dataVersion } = scanChunk(regions.read(position));
        for (const entry of sections.flatMap(({ blocks }) => blocks.palette)) {
          if (seen.has(entry)) continue;
          seen.add(entry);
          const stored = { name: entry.Name, properties: entry.Properties ?? {} };
          assert.deepEqual(downgradeState(stateOfEntry(entry, dataVersion), dataVersion), stored);
        }
      }
      regions.close();
      assert(seen.size > 8000);
    });
});
