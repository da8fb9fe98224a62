import assert from 'node:assert/strict';
import { useTestServers } from '../../support/test-servers.js';
import { offset } from '../client-picture.js';

function chunksOf(client) {
  const held = new Set();
  for (const update of client.updates) {
    if (update.type === 'unloadChunk') assert.ok(held.delete(`${update.x},${update.z}`));
    if (update.type !== 'chunk') continue;
    assert.ok(!held.has(`${update.chunk.x},${update.chunk.z}`), 'a chunk is sent twice');
    held.add(`${update.chunk.x},${update.chunk.z}`);
  }
  return held;
}

describe('chunk streaming', () => {
  const start = useTestServers();
  let server;
  before(async () => (server = await start()));

  it('joins in the order that the game expects, and sends the nearest chunks first, in batches', async () => {
    const { client } = await server.join('Ann');
    await server.until(() => client.received('chunk').length === 49);
    const order =
      'join abilities spawnPoint teleport tabAdd commandTree awaitChunks viewCentre chunkBatchStart chunk health'.split(
        ' ',
      );
    const types = new Set(client.updates.map(({ type }) => type));
    assert.deepEqual(
      [...types].filter((type) => order.includes(type)),
      order,
    );
    const distances = client.received('chunk').map(({ chunk }) => chunk.x ** 2 + chunk.z ** 2);
    assert.deepEqual(
      distances,
      distances.toSorted((a, b) => a - b),
    );
    assert.equal(
      client.received('chunkBatchEnd').reduce((sum, { count }) => sum + count, 0),
      49,
    );
  });

  it('unloads behind the player, but not while they pace along a border', async () => {
    const bob = await server.join('Bob');
    await server.tick(10);
    for (const dx of [-1, 1, -1, 1]) await bob.move(offset(bob.player.position, dx));
    assert.deepEqual(bob.client.received('unloadChunk'), []);
    for (let step = 0; step < 12; step++) await bob.move(offset(bob.player.position, 8));
    await server.until(() => chunksOf(bob.client).has('9,3'));
    assert.deepEqual(
      ['1,0', '2,0'].map((key) => chunksOf(bob.client).has(key)),
      [false, true],
    );
  });

  it('waits for a congested client, except with the chunk underfoot', async () => {
    const { client, player } = await server.join('Cat');
    client.congested = true;
    await server.until(player.teleport(offset(player.position, 1600)));
    await server.tick(5);
    assert.deepEqual([...chunksOf(client)], ['100,0']);
    client.congested = false;
    await server.until(() => chunksOf(client).size === 49);
  });
});
