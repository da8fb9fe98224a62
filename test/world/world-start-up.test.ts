import assert from 'node:assert/strict';
import { join } from 'node:path';
import { OperatorError } from '../../src/core/operator-error.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { logText, useTestServers } from '../support/test-servers.js';
import { createWorld } from '../support/world-files.js';

describe('slips in the settings of worlds', () => {
  const start = useTestServers();

  it('names the world that was probably meant', async () => {
    const dir = temporaryFolder();
    for (const name of ['lobby', 'arena1']) await (await createWorld(join(dir, `worlds/${name}.frog`))).close();
    const config = { 'server.default-world': 'Lobby', 'worlds.loby.read-only': true, 'worlds.arena2.pvp': false };
    const log = logText(await start({ dir, plugins: [], config }));
    assert.match(log, /server.default-world is "Lobby", which does not exist and is created. Did you mean "lobby"\?/);
    assert.match(log, /worlds.loby names no world that exists. Did you mean "lobby"\?/i);
    assert.doesNotMatch(log, /arena/);
  });

  it("explains a generator's wrong setting in the file's own spelling", async () => {
    const config = { 'worlds.world': { generator: 'overworld', 'generator-settings.sea-level': 900 } };
    await assert.rejects(start({ plugins: [], config }), (error) => {
      assert(error instanceof OperatorError);
      assert.match(error.message, /^worlds.world.generator-settings: The overworld's sea-level must be/);
      return true;
    });
  });

  it('does not count empty chunks, which are not stored, as pregenerated', async () => {
    const server = await start({ dir: temporaryFolder(), plugins: [], config: { 'worlds.sky.generator': 'void' } });
    const ada = await server.join('Ada', { operator: true });
    await ada.run('world pregenerate sky 1');
    await server.until(() => /Finished/.test(ada.messages.join()));
    assert.match(ada.messages.join(), /9 chunks, 0 of them new/);
  });
});
