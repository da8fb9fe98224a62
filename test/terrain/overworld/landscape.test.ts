import assert from 'node:assert/strict';
import { OVERWORLD } from '../../../src/data/registries.js';
import { settleOverworld } from '../../../src/terrain/overworld/overworld-settings.js';
import { chooseSpawn } from '../../../src/terrain/overworld/spawn-choice.js';
import { GeneratedLand, ORIGIN, seedsUpTo } from '../../support/generated-land.js';

function biomesNear({ plan }, centre) {
  const found = new Set();
  for (let dz = -1500; dz <= 1500; dz += 100) {
    for (let dx = -1500; dx <= 1500; dx += 100) {
      if (Math.hypot(dx, dz) <= 1500)
        found.add(plan.landscape.columnAt((centre.x + dx) & ~3, (centre.z + dz) & ~3).biome);
    }
  }
  return found;
}

describe('the landscape', () => {
  it('has all eight biomes within 1,500 blocks of the spawn', () => {
    const lands = seedsUpTo(30).map((seed) => new GeneratedLand(seed * 7919));
    const lacking = lands.filter((land) => biomesNear(land, chooseSpawn(land.basis)).size < 8);
    assert.deepEqual(
      lacking.map(({ basis }) => basis.seed),
      [],
    );
  });

  it('has no wall where two biomes meet', () => {
    const steps = [];
    for (const seed of seedsUpTo(3)) {
      const { plan } = new GeneratedLand(seed);
      for (let x = -4000, last = plan.columnAt(x, 7); x < 4000; x++) {
        const column = plan.columnAt(x, 7);
        if (column.biome !== last.biome) steps.push(Math.abs(column.level - last.level));
        last = column;
      }
    }
    assert.ok(steps.length > 250);
    assert.ok(Math.max(...steps) < 4, `There is a step of ${Math.max(...steps)}.`);
    assert.ok(steps.reduce((a, b) => a + b) / steps.length < 0.4);
  });

  it('has lakes above the sea', () => {
    const { plan } = new GeneratedLand(1);
    const columns = Array.from({ length: 2500 }, (_, at) => plan.columnAt((at % 50) * 20, Math.floor(at / 50) * 20));
    assert.ok(columns.some(({ level, waterY }) => waterY > 64 && level < waterY));
  });

  it('follows its thresholds', () => {
    const dry = new GeneratedLand(1, {
      oceanElevation: -1,
      desertHumidity: 0.97,
      forestHumidity: 0.98,
      swampHumidity: 1,
    });
    assert.deepEqual([...biomesNear(dry, ORIGIN)].sort(), ['celestial', 'desert', 'mountains']);
  });

  it('names a setting that is wrong', () => {
    assert.throws(() => settleOverworld({ sealevel: 5 }, OVERWORLD), /sealevel/);
    assert.throws(() => settleOverworld({ seaLevel: 300 }, OVERWORLD), /seaLevel.*300/);
    assert.throws(() => settleOverworld({ size: 10 }, OVERWORLD), /size.*256/);
    assert.throws(() => settleOverworld({ oceanElevation: 0.5 }, OVERWORLD), /less than its highlandElevation/);
  });
});
