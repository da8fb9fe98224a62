import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Achievements, item, Network, Statistics } from '@froglight/api';
import { startCuttableRelay } from '../support/cuttable-relay.js';
import { eventually } from '../support/eventually.js';
import { createDatabase, networkSettings, sql } from '../support/postgres.js';
import { temporaryFolder, writeFiles } from '../support/temporary-folder.js';
import { logText, useTestServers } from '../support/test-servers.js';

const FOLDER = 'data/unsaved-players';
const diamonds = ({ player }) => player.inventory.count('diamond');
const give = ({ player }, count) => player.inventory.add(item('diamond', { count }));

describe('players whose server cannot reach the database', () => {
  const start = useTestServers();

  async function network() {
    const [url, dir] = [await createDatabase(), temporaryFolder()];
    const relay = await startCuttableRelay(url);
    const startHub = () => start({ dir, config: networkSettings(relay.url, 'hub') });
    const cutOff = (server) => (relay.cut(), eventually(() => !server.get(Network).available));
    return { url, relay, dir, startHub, cutOff, kept: () => readdirSync(join(dir, FOLDER)) };
  }

  it('keep their data through a stop, unless another server has had them since', async () => {
    const { url, relay, startHub, cutOff, kept } = await network();
    const hub = await startHub();
    const [ann, bob] = [await hub.join('Ann'), await hub.join('Bob')];
    give(bob, 1);
    await hub.run('save-all');
    await cutOff(hub);
    for (const each of [ann, bob]) give(each, 10);
    await assert.rejects(hub.stop(), /not everything could be saved/);
    assert.match(logText(hub), /The data of Ann waits in data\/unsaved-players/);
    assert.match(logText(hub), /Could not save player data: The database/);
    relay.mend();
    // What the others do once its time has run out.
    await sql(url, 'DELETE FROM froglight_servers');
    const arena = await start({ dir: temporaryFolder(), config: networkSettings(url, 'arena') });
    give(await arena.join('Bob'), 2);
    await arena.stop();

    const again = await startHub();
    assert.deepEqual([diamonds(await again.join('Ann')), diamonds(await again.join('Bob')), kept()], [10, 3, []]);
    assert.match(logText(again), /^warn Bob joined another server .* kept in the database/m);
    const aside = await sql(url, "SELECT value FROM froglight_entries WHERE namespace LIKE '%/overtaken-players'");
    assert.match(aside[0].value, /"count":11/);
  });

  it('keep their statistics and achievements through a stop, which count once', async () => {
    const { url, relay, dir, startHub, cutOff } = await network();
    const define = (server) => {
      const look = { title: 'Trip', description: 'Go', icon: 'map' };
      const achievements = ['far', 'high', 'undone'].map((id) => ({ ...look, id, goal: 10 }));
      server.get(Achievements).define({ ...look, achievements });
      return server
        .get(Achievements)
        .list()
        .slice(-3)
        .map(({ id }) => id);
    };
    const hub = await startHub();
    const { player } = await hub.join('Ann');
    const [far, high, undone] = define(hub);
    await cutOff(hub);
    hub.get(Statistics).add(player, 'jump', 3);
    hub.get(Achievements).advance(player, far, 4);
    await assert.rejects(hub.get(Achievements).grant(player, undone), /unavailable/);
    await assert.rejects(hub.get(Achievements).grant(player, high), /unavailable/);
    await assert.rejects(hub.get(Achievements).revoke(player, undone), /unavailable/);
    await hub.run('save-all');
    hub.get(Statistics).add(player, 'jump', 2);
    await assert.rejects(hub.stop());
    relay.mend();
    await sql(url, 'DELETE FROM froglight_servers');
    const files = ['statistics', 'achievements'].map((id) => `data/plugins/${id}/unsaved.json`);
    const left = Object.fromEntries(files.map((file) => [file, readFileSync(join(dir, file), 'utf8')]));

    // The second time is as after a crash just before the files were removed.
    for (let round = 0; round < 2; round++) {
      writeFiles(dir, left);
      const again = await startHub();
      const counts = define(again).map(async (id) => (await again.get(Achievements).progress(player, id)).count);
      assert.deepEqual(await Promise.all([again.get(Statistics).get(player, 'jump'), ...counts]), [5, 4, 10, 0]);
      assert.deepEqual(
        files.filter((file) => existsSync(join(dir, file))),
        [],
      );
      await again.stop();
    }
  });

  it('are on its disk after each save, until the database has them', async () => {
    const { relay, startHub, cutOff, kept } = await network();
    const hub = await startHub();
    give(await hub.join('Ann'), 1);
    await cutOff(hub);
    await hub.run('save-all');
    assert.equal(kept().length, 1);
    relay.mend();
    await eventually(() => kept().length === 0);
  });

  it('cannot be banned or made operators, and the log gives only the cause', async () => {
    const { relay, startHub, cutOff } = await network();
    const hub = await startHub();
    await hub.join('Ann');
    await cutOff(hub);
    for (const line of ['ban Bob', 'op Ann', 'op @a']) {
      const output = (await hub.run(line)).join('\n');
      assert.match(output, /^The database .* is unavailable.*\nThat command failed/m);
      assert.doesNotMatch(output, /The (callback|command) .* failed/);
    }
    relay.mend();
    await eventually(() => hub.get(Network).available);
  });

  it('are left alone in a file from a newer version', async () => {
    const dir = temporaryFolder({ [`${FOLDER}/ann.json`]: '{"version":2}' });
    const config = networkSettings(await createDatabase(), 'hub');
    await assert.rejects(start({ dir, config }), /ann.json cannot be read.*newer Froglight/);
    assert.equal(readFileSync(join(dir, FOLDER, 'ann.json'), 'utf8'), '{"version":2}');
  });
});
