import assert from 'node:assert/strict';
import { createDatabase, networkSettings } from '../support/postgres.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { logText, useTestServers } from '../support/test-servers.js';

describe('a server without database.url', () => {
  const start = useTestServers();

  it('warns if its folder has been in a network', async () => {
    const dir = temporaryFolder();
    const warnsWith = async (config) => {
      const server = await start({ dir, config });
      await server.stop();
      return /^warn .*database.url is not set/m.test(logText(server));
    };
    const member = networkSettings(await createDatabase(), 'hub');
    assert.deepEqual([await warnsWith({}), await warnsWith(member), await warnsWith({})], [false, false, true]);
  });
});
