import assert from 'node:assert/strict';
import { IS_SOLID } from '../../../src/data/block-facts.js';
import { forEachColumn } from '../../../src/terrain/overworld/plots.js';
import { GeneratedLand, seedsUpTo } from '../../support/generated-land.js';

/** The columns of path that can be walked to from the square, with steps of one block. */
function pathsFrom(plan, { x, z }) {
  const reached = new Map([[`${Math.floor(x)} ${Math.floor(z)}`, [Math.floor(x), Math.floor(z)]]]);
  for (const [atX, atZ] of reached.values()) {
    const y = Math.floor(plan.columnAt(atX, atZ).level);
    for (const next of [
      [atX + 1, atZ],
      [atX - 1, atZ],
      [atX, atZ + 1],
      [atX, atZ - 1],
    ]) {
      const { use, level } = plan.columnAt(...next);
      if (use === 'path' && Math.abs(Math.floor(level) - y) <= 1) reached.set(next.join(' '), next);
    }
  }
  return reached;
}

describe('villages', () => {
  let villages;
  before(() => {
    villages = seedsUpTo(30).flatMap((seed) => {
      const land = new GeneratedLand(seed);
      const found = [-1, 0, 1].flatMap((cell) => land.plan.villages.inCell(cell, -cell) ?? []);
      return found.map(({ structure }) => ({ ...structure, land, where: `${structure.id} of seed ${seed}` }));
    });
    assert.ok(villages.length > 30);
  });

  it('stand on dry, level ground away from mountains', () => {
    for (const { land, position, buildings, where } of villages) {
      for (const { bounds } of buildings) {
        forEachColumn(bounds, 0, (x, z) => {
          const { level, waterY } = land.plan.columnAt(x, z);
          assert.ok(Math.floor(level) === bounds.min.y && level > waterY, where);
          assert.ok(Math.abs(land.plan.landscape.columnAt(x, z).level - level) < 3, where);
        });
      }
      for (let at = 0; at < 121; at++) {
        const [x, z] = [position.x + (at % 11) * 17 - 85, position.z + Math.floor(at / 11) * 17 - 85];
        assert.notEqual(land.plan.landscape.biomeAt(x, z), 'mountains', where);
      }
    }
  });

  it('have spaced buildings in four sizes, each with an id of its own', () => {
    for (const { buildings, where } of villages) {
      assert.deepEqual(
        [...new Set(buildings.map(({ type }) => type))].sort(),
        ['hall', 'house', 'hut', 'large'],
        where,
      );
      assert.equal(new Set(buildings.map(({ id }) => id)).size, buildings.length);
      for (const [index, { bounds: a }] of buildings.entries()) {
        for (const { bounds: b } of buildings.slice(0, index)) {
          assert.ok(Math.max(a.min.x - b.max.x, b.min.x - a.max.x, a.min.z - b.max.z, b.min.z - a.max.z) > 3, where);
        }
      }
    }
  });

  it('have a path from the square to every door', () => {
    for (const { land, position, buildings, where } of villages) {
      const paths = pathsFrom(land.plan, position);
      for (const { entrance, id } of buildings) {
        assert.ok(paths.has(`${Math.floor(entrance.x)} ${Math.floor(entrance.z)}`), `${id} in ${where}`);
      }
    }
  });

  it('have whole houses, with a free way in and no tree in them', () => {
    for (const { land, buildings, where } of villages.slice(0, 5)) {
      for (const { bounds, entrance } of buildings) {
        const [x, y, z] = Object.values(entrance).map(Math.floor);
        assert.deepEqual(
          [-1, 0, 1].map((up) => IS_SOLID[land.stateAt(x, y + up, z)]),
          [1, 0, 0],
          where,
        );
        forEachColumn(bounds, -1, (atX, atZ) => {
          const above = Array.from({ length: bounds.max.y - y + 1 }, (_, up) => land.nameAt(atX, y + up, atZ));
          assert.ok(
            above.slice(2).some((name) => name !== 'air'),
            `${where} has no roof at ${atX} ${atZ}`,
          );
          assert.ok(!above.some((name) => name.endsWith('_leaves')), `${where} has leaves at ${atX} ${atZ}`);
        });
      }
    }
  });
});
