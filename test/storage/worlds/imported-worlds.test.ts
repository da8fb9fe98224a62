import assert from 'node:assert/strict';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { nbt, Schematics, Universe } from '@froglight/api';
import { describeWithShared, sharedPath } from '../../support/shared-material.js';
import { temporaryFolder } from '../../support/temporary-folder.js';
import { logText, useTestServers } from '../../support/test-servers.js';
import { copyOfSample } from '../../support/world-files.js';

describeWithShared('imported worlds on a server', () => {
  const startServer = useTestServers();
  let server, worlds;
  before(async () => {
    const dir = temporaryFolder({ 'survival/level.dat': '' });
    mkdirSync((worlds = join(dir, 'worlds')));
    copyOfSample('anvil/redstone-1.17.1', worlds, 'old');
    copyOfSample('anvil/legacy-1.12.2', worlds, 'ancient');
    copyOfSample('polar/v5-deepdark.polar', worlds, 'cave.polar');
    server = await startServer({ dir });
  });

  it('starts beside a world that is too old, and hints at one outside worlds/', () => {
    assert.match(logText(server), /ancient.*before Minecraft 1.13/);
    assert.match(logText(server), /Move it to worlds\/survival .* worlds\/survival.frog/);
  });

  it('refuses a block when it is set, and saves the others in the format of the world', async () => {
    for (const [name, original] of [
      ['old', 'old/region/r.0.0.mca.orig'],
      ['cave', 'cave.polar.orig'],
    ]) {
      const universe = server.get(Universe);
      let world = universe.getWorld(name);
      await world.loadChunk(0, 0);
      if (name === 'old') assert.throws(() => world.setBlock(1, 100, 1, 'mud'), /froglight convert/);
      world.setBlock(1, 100, 1, 'iron_chain', { nbt: { rent: nbt.float(2.5) } });
      await server.until(universe.unloadWorld(name));
      world = await universe.loadWorld(name);
      await world.loadChunk(0, 0);
      assert.deepEqual(
        [world.getBlock(1, 100, 1).name, world.getBlockNbt(1, 100, 1)],
        ['minecraft:iron_chain', { rent: nbt.float(2.5) }],
      );
      assert(existsSync(join(worlds, original)));
    }
  });

  it("gives plugins Polar's user data, and schematics", async () => {
    const world = server.get(Universe).getWorld('cave');
    await world.loadChunk(0, 0);
    assert.equal((await world.resources.get('polar:user-data')).length, 13);
    assert(world.getChunkData(0, 0, 'polar:user-data').length > 0);
    const schematic = await server.get(Schematics).load(sharedPath('samples/schem/spawn-v3.schem'));
    assert((await server.until(world.paste(schematic, { x: 0, y: 200, z: 0 }))) > 100);
  });
});
