import assert from 'node:assert/strict';
import { BiomeLooks, Registries, Universe } from '@froglight/api';
import { useTestServers } from '../support/test-servers.js';

describe('colours', () => {
  const start = useTestServers();

  it('of a biome come back as they were given', async () => {
    const server = await start();
    const registries = server.get(Registries);
    registries.registerBiome('test:deep', { waterColor: '#0000FF', fogColor: '#000000' });
    const { waterColor, fogColor, skyColor } = server
      .get(BiomeLooks)
      .get(server.get(Universe).defaultWorld, 'test:deep');
    assert.deepEqual([waterColor, fogColor, skyColor], ['#0000ff', '#000000', undefined]);
    assert.throws(() => registries.registerBiome('test:odd', { skyColor: 255 }), /skyColor must be "#rrggbb", not 255/);
  });

  it('of particles reach the player', async () => {
    const server = await start();
    const { player, client } = await server.join('Ann');
    const dust = (color) => player.world.spawnParticles('dust', player.position, { color });
    dust('#00ff80');
    await server.tick();
    assert.equal(client.received('particles').at(-1).color, 0x00ff80);
    assert.throws(() => dust('#0f8'), /must be "#rrggbb"/);
  });
});
