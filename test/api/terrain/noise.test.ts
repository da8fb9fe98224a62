import assert from 'node:assert/strict';
import { Noise } from '@froglight/api';

const along = (sample) => Array.from({ length: 2000 }, (_, at) => sample(at - 1000, at * 0.37, at * -0.61));
/** The sum of all bends. */
const roughness = (values) =>
  values.slice(2).reduce((sum, value, at) => sum + Math.abs(value - 2 * values[at + 1] + values[at]), 0);

describe('Noise', () => {
  for (const method of ['get2D', 'get3D']) {
    const valuesOf = (seed, options = {}) => {
      const noise = new Noise(seed, options);
      return along((x, y, z) => noise[method](x, y, z));
    };

    it(`gives smooth values from -1 to 1 that follow from the seed in ${method}`, () => {
      const values = valuesOf(7);
      assert.deepEqual(valuesOf(7), values);
      assert.notDeepEqual(valuesOf([7, 1]), values);
      assert.ok(
        values.every((value, at) => Math.abs(value) <= 1 && Math.abs(value - values[Math.max(0, at - 1)]) < 0.15),
      );
      assert.ok(Math.min(...values) < -0.6 && Math.max(...values) > 0.6);
    });

    it(`gains detail with octaves, persistence and lacunarity in ${method}`, () => {
      const shapes = [
        {},
        { octaves: 4 },
        { octaves: 4, persistence: 0.9 },
        { octaves: 4, persistence: 0.9, lacunarity: 3 },
      ];
      const figures = shapes.map((shape) => roughness(valuesOf(7, shape)));
      assert.deepEqual(
        figures,
        [...new Set(figures)].sort((a, b) => a - b),
      );
    });
  }

  it('names what is wrong with its options', () => {
    assert.throws(() => new Noise(0.5), /whole numbers as its seed/);
    assert.throws(() => new Noise(1, { octaves: 0 }), /octaves .* from 1 to 16, not 0/);
    assert.throws(() => new Noise(1, { scale: -1 }), /scale .* above 0, not -1/);
  });
});
