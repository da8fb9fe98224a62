import assert from 'node:assert/strict';
import { Universe } from '@froglight/api';
import { temporaryFolder } from '../support/temporary-folder.js';
import { useTestServers } from '../support/test-servers.js';

const KINDS = [
  { generator: 'flat' },
  { generator: 'void', dimension: 'the_nether' },
  { generator: 'flat', dimension: 'the_end', spawn: { x: 3.5, y: 40, z: -7.25, yaw: 90 } },
];

describe('a world that a plugin creates', () => {
  const start = useTestServers();

  for (const storage of ['frog', 'polar', 'anvil']) {
    it(`is the same after a restart, in ${storage}`, async () => {
      const server = await start({ dir: temporaryFolder(), plugins: [] });
      const describeAll = () =>
        server
          .get(Universe)
          .worlds.map(({ name, spawn, seed, dimension }) => ({ name, spawn, seed, dimension: dimension.name }))
          .toSorted((a, b) => a.name.localeCompare(b.name));
      for (const [index, kind] of KINDS.entries()) {
        const world = await server.until(server.get(Universe).createWorld(`made${index}`, { ...kind, storage }));
        await server.until(world.loadChunk(0, 0));
        world.setBlock(1, 20, 3, 'gold_block');
      }
      const before = describeAll();
      await server.restart();
      assert.deepEqual(describeAll(), before);
      for (const index of KINDS.keys()) {
        const world = server.get(Universe).getWorld(`made${index}`);
        await server.until(world.loadChunk(0, 0));
        assert.equal(world.getBlock(1, 20, 3).name, 'minecraft:gold_block');
      }
    });
  }
});
