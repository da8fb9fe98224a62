// Part of `npm run test:samples`, since the client waits in real time.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ServerProcess } from '../support/server-process.js';
import { describeWithShared, sharedPath } from '../support/shared-material.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { copyOfSample, hashesIn } from '../support/world-files.js';

const ARRIVALS = `
import { AddPlayerToWorldEvent, Events, Logger, Plugin } from '@froglight/api';

@Plugin({ id: 'arrivals', version: '1.0.0' })
export default class Arrivals {
  constructor(events: Events, log: Logger) {
    events.on(AddPlayerToWorldEvent, ({ player, world }) => log.info(player.name + ' is in ' + world.name));
  }
}`;

function travel(port, worlds) {
  const trips = worlds.flatMap((world) => ['--run', `world tp ${world}`]);
  const args = [sharedPath('tools/strict-join.cjs'), '--port', String(port), '--versions', '26.1', ...trips];
  const cwd = fileURLToPath(new URL('../..', import.meta.url));
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd, timeout: 110_000 }, (_, stdout, stderr) => resolve(stdout + stderr));
  });
}

describeWithShared('a strict client in imported worlds', () => {
  it('travels through Anvil, Polar and the nether without a fault, and leaves their files as they were', async function () {
    this.timeout(240_000);
    const dir = temporaryFolder({ 'worlds/.keep': '', 'plugins/arrivals.ts': ARRIVALS });
    const worlds = join(dir, 'worlds');
    copyOfSample('anvil/village-1.20.4', worlds, 'village');
    copyOfSample('anvil/nether-26.2-layout', worlds, 'hell');
    copyOfSample('polar/v7-small-lobby.polar', worlds, 'lobby.polar');
    const before = hashesIn(worlds);
    const server = await ServerProcess.start({ dir, set: { 'server.view-distance': 2 } });
    try {
      await server.run('op strict', /strict/);
      const unvisited = () =>
        ['village', 'hell_nether', 'lobby'].filter((world) => !server.output.includes(`strict is in ${world}`));
      // The client allows each command a fixed time, so on a busy machine it may leave before it has been everywhere.
      for (let visits = 0; visits < 4 && unvisited().length > 0; visits++) {
        const report = await travel(server.port, unvisited());
        assert.match(report, /^1 of 1 versions join without a fault$/m, `${report}\n${server.output}`);
      }
      assert.deepEqual(unvisited(), [], server.output);
    } finally {
      await server.stop();
    }
    const after = Object.entries(hashesIn(worlds)).filter(([file]) => !file.startsWith('world.'));
    assert.deepEqual(Object.fromEntries(after), before);
  });
});
