import assert from 'node:assert/strict';

const uniform = (name) => ({ palette: [name], indices: undefined });
const halves = { palette: ['minecraft:badlands', 'minecraft:beach'], indices: new Uint8Array(64).fill(1, 32) };

export default [
  {
    update: { type: 'biomes', x: -3, z: 70000, sections: [uniform('minecraft:bamboo_jungle'), halves] },
    check(packets, version) {
      assert.deepEqual(
        packets.map(({ name }) => name),
        ['chunk_biomes'],
      );
      const [{ position, data }, ...others] = packets[0].params.biomes;
      assert.deepEqual([position.x, position.z, others], [-3, 70000, []]);
      const length = (longs) => (version.protocol < 770 ? [longs] : []);
      // Biomes are numbered in the order of their names: badlands 0, bamboo_jungle 1, basalt_deltas 2, beach 3.
      const single = [0, 1, ...length(0)];
      const paletted = [1, 2, 0, 3, ...length(1), 255, 255, 255, 255, 0, 0, 0, 0];
      assert.deepEqual([...data], [...single, ...paletted]);
    },
  },
];
