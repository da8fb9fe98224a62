import assert from 'node:assert/strict';
import { Commands } from '@froglight/api';
import { useTestServers } from '../support/test-servers.js';

describe("a player's commands", () => {
  const start = useTestServers();

  it('sends the tree again when commands or rights change, and not otherwise', async () => {
    const server = await start();
    const ann = await server.join('Ann');
    const offers = (command) =>
      ann.client
        .received('commandTree')
        .at(-1)
        .commands.some(({ name }) => name === command);
    server.get(Commands).register('wave', {}, (sender) => sender.sendMessage('waved'));
    await server.tick(3);
    assert.deepEqual([offers('wave'), offers('stop'), ann.client.received('commandTree').length], [true, false, 2]);
    assert.deepEqual(await ann.run('wave'), ['waved']);
    await server.run('op Ann');
    assert.ok(offers('stop'));
    assert.equal(ann.client.received('permissionLevel').at(-1).level, 4);
    await ann.act({ type: 'switchGameMode', gameMode: 'creative' });
    assert.equal(ann.player.gameMode, 'creative');
    assert.equal(ann.client.received('abilities').at(-1).instantBuild, true);
  });
});
