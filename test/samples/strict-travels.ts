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

const WORLDS = ['village', 'hell_nether', 'lobby'];
const MOST_VISITS = 6;
const VISIT_MILLISECONDS = 110_000;
/** What the client reports when it has waited a fixed time for something, as it also may on a busy machine. */
const OUT_OF_TIME = /stuck on "Loading terrain"|never appears|no command tree|does not reach|never acknowledged/;

function travel(port, name, worlds) {
  const trips = worlds.flatMap((world) => ['--run', `world tp ${world}`]);
  const args = [
    sharedPath('tools/strict-join.cjs'),
    '--port',
    String(port),
    '--name',
    name,
    '--versions',
    '26.1',
    ...trips,
  ];
  const cwd = fileURLToPath(new URL('../..', import.meta.url));
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd, timeout: VISIT_MILLISECONDS }, (_, stdout, stderr) =>
      resolve(stdout + stderr),
    );
  });
}

describeWithShared('a strict client in imported worlds', () => {
  it('travels through Anvil, Polar and the nether without a fault, and leaves their files as they were', async function () {
    this.timeout((MOST_VISITS + 1) * VISIT_MILLISECONDS);
    const dir = temporaryFolder({ 'worlds/.keep': '', 'plugins/arrivals.ts': ARRIVALS });
    const worlds = join(dir, 'worlds');
    copyOfSample('anvil/village-1.20.4', worlds, 'village');
    copyOfSample('anvil/nether-26.2-layout', worlds, 'hell');
    copyOfSample('polar/v7-small-lobby.polar', worlds, 'lobby.polar');
    const before = hashesIn(worlds);
    const server = await ServerProcess.start({ dir, set: { 'server.view-distance': 2 } });
    try {
      let unvisited = WORLDS;
      let reports = '';
      // The client allows each command a fixed time, so on a busy machine it may leave before it has been everywhere.
      for (let visit = 0; visit < MOST_VISITS && unvisited.length > 0; visit++) {
        // A player who comes back starts in the world they left, where the client's companion never appears.
        const name = `guest${visit}`;
        await server.run(`op ${name}`, new RegExp(name));
        const report = await travel(server.port, name, unvisited);
        reports += report;
        const faults = report.split('\n').filter((line) => line.startsWith('  ') && !OUT_OF_TIME.test(line));
        assert.deepEqual(faults, [], `${report}\n${server.output}`);
        if (!/^1 of 1 versions join without a fault$/m.test(report)) continue;
        unvisited = unvisited.filter((world) => !server.output.includes(`${name} is in ${world}`));
      }
      assert.deepEqual(unvisited, [], `${reports}\n${server.output}`);
    } finally {
      await server.stop();
    }
    const after = Object.entries(hashesIn(worlds)).filter(([file]) => !file.startsWith('world.'));
    assert.deepEqual(Object.fromEntries(after), before);
  });
});
