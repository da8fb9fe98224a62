import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Achievements, Commands, item, Permissions, Statistics, Store } from '@froglight/api';
import { migrate as migrateHere } from '../../src/cli/migrate.js';
import { createDatabase, networkSettings, sql } from '../support/postgres.js';
import { BIN } from '../support/server-process.js';
import { useSocketServers } from '../support/socket-servers.js';
import { temporaryFolder } from '../support/temporary-folder.js';

function migrate(dir, settings) {
  const flags = Object.entries(settings).flatMap(([key, value]) => ['--set', `${key}=${value}`]);
  return new Promise((resolve) => {
    execFile(process.execPath, [BIN, 'migrate', '--dir', dir, ...flags], (error, stdout, stderr) =>
      resolve(`${stdout}${stderr}exit ${error?.code ?? 0}`),
    );
  });
}

describe('froglight migrate', () => {
  const start = useSocketServers();
  const settingsOf = (name) => networkSettings(url, name);
  let url, first, second;

  /** A server that has run by itself, with Alice on it. */
  async function lived(number, achievement, line) {
    const server = await start();
    await server.connect().join('Alice');
    const alice = server.player('Alice');
    await alice.teleport({ ...alice.position, x: number * 100 });
    alice.inventory.add(item('diamond', { count: number }));
    server.get(Statistics).add(alice, 'jump', number * 10);
    await server.get(Achievements).grant(alice, server.get(Achievements).list()[achievement].id);
    await server.get(Permissions).set(alice.profile, `test.node${number}`, true);
    await server.get(Commands).run(server.get(Commands).console, line);
    const store = server.get(Store);
    await Promise.all([store.set('own', number), store.shared.set('disputed', number)]);
    await Promise.all(Array.from({ length: 600 }, (_, index) => store.shared.set(`many/${number}/${index}`, index)));
    return server;
  }

  before(async () => {
    [url, first, second] = await Promise.all([createDatabase(), lived(1, 1, 'op Olga'), lived(2, 2, 'ban Mallory')]);
    await second.stop();
  });

  it('says what is missing, and waits for the server to be stopped', async () => {
    const set = [`database.url=${url}`];
    await assert.rejects(migrateHere({ dir: first.dir, set }), /A server is running/);
    await assert.rejects(migrateHere({ dir: second.dir }), /Set database.url/);
    await assert.rejects(migrateHere({ dir: temporaryFolder(), set }), /There is no .*store.db/);
    await first.stop();
  });

  it('must come before the first start with a database', async () => {
    await assert.rejects(start(settingsOf('first'), { dir: first.dir }), /Run froglight migrate/);
  });

  it('brings two servers into one database, and sets aside what cannot be merged', async () => {
    const original = readFileSync(join(second.dir, 'data/store.db'));
    assert.match(await migrate(first.dir, settingsOf('first')), / 0 set aside[^]*exit 0/);
    assert.match(await migrate(second.dir, settingsOf('second')), / 2 set aside[^]*migrate-conflicts.json[^]*exit 0/);
    assert.ok(readFileSync(join(second.dir, 'data/store.db')).equals(original));
    const { entries } = JSON.parse(readFileSync(join(second.dir, 'data/migrate-conflicts.json'), 'utf8'));
    assert.deepEqual(
      entries.map(({ value }) => value.name ?? value),
      ['Alice', 2],
    );

    const server = await start(settingsOf('second'), { dir: second.dir });
    await server.connect().join('Alice');
    const alice = server.player('Alice');
    const store = server.get(Store);
    assert.deepEqual([await store.get('own'), await store.shared.get('disputed')], [2, 1]);
    assert.equal((await store.shared.list('many/')).length, 1200);
    assert.deepEqual([alice.inventory.count('diamond'), alice.position.x], [1, 200]);
    assert.deepEqual([alice.hasPermission('test.node1'), alice.hasPermission('test.node2')], [true, true]);
    assert.equal(await server.get(Statistics).get(alice, 'jump'), 30);
    for (const { id } of server.get(Achievements).list().slice(1, 3)) {
      assert.ok((await server.get(Achievements).progress(alice, id)).earnedAt, id);
    }
    assert.match(await server.connect().login('Mallory').ended(), /banned/);
    await store.shared.delete('many/1/0');
    await server.stop();
  });

  it('changes nothing when it is run again, not even what has been deleted since', async () => {
    const everything = () => sql(url, 'SELECT * FROM froglight_entries ORDER BY namespace, key');
    const before = await everything();
    const outputs = await Promise.all([
      migrate(first.dir, settingsOf('first')),
      migrate(second.dir, settingsOf('second')),
    ]);
    for (const output of outputs) assert.match(output, / 0 copied, 0 merged, 0 set aside[^]*exit 0/);
    assert.deepEqual(await everything(), before);
  });
});
