import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { item, Network } from '@froglight/api';
import { startCuttableRelay } from '../support/cuttable-relay.js';
import { eventually } from '../support/eventually.js';
import { createDatabase, networkSettings, sql } from '../support/postgres.js';
import { temporaryFolder } from '../support/temporary-folder.js';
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
    return { url, relay, startHub, cutOff, kept: () => readdirSync(join(dir, FOLDER)) };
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

  it('are left alone in a file from a newer version', async () => {
    const dir = temporaryFolder({ [`${FOLDER}/ann.json`]: '{"version":2}' });
    const config = networkSettings(await createDatabase(), 'hub');
    await assert.rejects(start({ dir, config }), /ann.json cannot be read.*newer Froglight/);
    assert.equal(readFileSync(join(dir, FOLDER, 'ann.json'), 'utf8'), '{"version":2}');
  });
});
