import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ServerProcess } from '../support/server-process.js';
import { describeWithShared, sharedPath } from '../support/shared-material.js';
import { temporaryFolder } from '../support/temporary-folder.js';

describeWithShared('a client that applies the rules of the game', () => {
  let server;
  before(async () => {
    const dir = temporaryFolder();
    cpSync(new URL('../fixtures/full-screen.js', import.meta.url), join(dir, 'plugins', 'full-screen.js'));
    server = await ServerProcess.start({ dir });
  });
  after(() => server.stop());

  it('joins, meets another player, chats and digs on all seven versions, with a full screen', async function () {
    this.timeout(240_000);
    const args = [sharedPath('tools/strict-join.cjs'), '--port', String(server.port)];
    const cwd = fileURLToPath(new URL('../..', import.meta.url));
    const report = await new Promise((resolve) => {
      execFile(process.execPath, args, { cwd, timeout: 230_000 }, (_, stdout, stderr) => resolve(stdout + stderr));
    });
    assert.match(report, /^7 of 7 versions join without a fault$/m, `${report}\n${server.output}`);
    assert.equal(server.output.match(/Filled the screen of strict$/gm)?.length, 7, server.output);
    assert.doesNotMatch(server.output, /error/i);
  });
});
