import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { crashRounds } from '../crash/crash-rounds.js';
import { ServerProcess } from '../support/server-process.js';

describe('a server that is killed', () => {
  for (const [format, rounds] of [
    ['frog', 2],
    ['polar', 1],
    ['anvil', 1],
  ]) {
    it(`loses nothing that it acknowledged, with a world in ${format}`, async () => {
      const { blocks, writes } = await crashRounds(format, rounds);
      assert.ok(blocks >= rounds && writes > 0);
    }).timeout(120_000);
  }
});

describe("a server's folder", () => {
  it('is refused to a second server, which names the first', async () => {
    const first = await ServerProcess.start();
    const second = new ServerProcess({ dir: first.dir });
    const code = await second.exited;
    await first.run('save-all', /Saved/).finally(() => first.stop());
    assert.equal(code, 1);
    assert.match(second.output, new RegExp(`in use by another server \\(process ${first.child.pid} on `));
  });

  const canLimit = spawnSync('prlimit', ['--version']).status === 0;
  const title = 'is reported when it takes no more, and changes are kept until it does';
  // A limit of no bytes a file fails writes as a full disk does, and binds root too.
  const limit = (server, size) => execFileSync('prlimit', ['--pid', String(server.child.pid), `--fsize=${size}:`]);

  it(
    canLimit ? title : `${title} (skipped: needs prlimit)`,
    !canLimit
      ? undefined
      : async () => {
          const server = await ServerProcess.start();
          let again;
          try {
            limit(server, 0);
            await server.run('setblock 0 0 0 gold_block', /Changed/);
            await server.run('save-all', /world\.frog cannot be written, so its changes are kept/);
            assert.doesNotMatch(server.output, /Saved/);
            limit(server, 'unlimited');
            await server.run('save-all', /Saved/);
            limit(server, 0);
            await server.run('setblock 1 0 0 gold_block', /Changed/);
            assert.equal(await server.stop(), 1);
            assert.match(server.output, /Stopped, but not everything could be saved/);

            again = await ServerProcess.start({ dir: server.dir });
            await again.run('fill 0 0 0 1 0 0 stone replace gold_block', /\b1 block/);
          } finally {
            await Promise.all([server.stop('SIGKILL'), again?.stop()]);
          }
        },
  );
});
