import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { JsonStore } from '../../../../src/storage/store/json-store.js';
import { Database } from '../../../../src/storage/store/postgres/database.js';
import { PostgresBackend } from '../../../../src/storage/store/postgres/postgres-backend.js';
import { startCuttableRelay } from '../../../support/cuttable-relay.js';
import { eventually } from '../../../support/eventually.js';
import { createDatabase } from '../../../support/postgres.js';
import { storeContract } from '../store-contract.js';

describe('a store on PostgreSQL', () => {
  const opened = [];
  const lines = [];
  const log = { info: (line) => lines.push(line), warn: (line) => lines.push(line), error: (line) => lines.push(line) };
  async function open(address, timeoutSeconds = 30) {
    const made = new Database(
      { inMemory: false },
      { get: () => ({ url: address, connections: 4, timeoutSeconds }) },
      log,
    );
    opened.push(made);
    await made.prepare();
    return made;
  }
  let url, database;
  before(async () => (database = await open((url = await createDatabase()))));
  after(() => Promise.all(opened.map((each) => each.stop())));

  storeContract(() => new PostgresBackend(database));

  it('takes a burst of writes, and lists more than one page', async () => {
    const store = new JsonStore(new PostgresBackend(database), 'burst');
    const keys = Array.from({ length: 2100 }, (_, index) => `k${10_000 + index}`);
    await Promise.all(keys.map((key) => store.set(key, 1)));
    assert.deepEqual(
      (await store.list('k')).map(({ key }) => key),
      keys,
    );
    assert.equal((await store.list('k', { limit: 2050 })).length, 2050);
  });

  it('reports a statement that is refused, and stays available', async () => {
    await assert.rejects(database.query('SELECT 1 / 0'), /refused: division by zero/);
    assert.equal(database.available, true);
  });

  it('fails all that waits when the database falls silent, and recovers by itself', async () => {
    const relay = await startCuttableRelay(url);
    const distant = await open(relay.url, 1.5);
    const store = new JsonStore(new PostgresBackend(distant), 'silence');
    relay.silence();
    // Were each to wait its own turn, these would outlast the test.
    const results = await Promise.allSettled(Array.from({ length: 1000 }, (_, i) => store.set(`k${i % 10}`, i)));
    for (const { reason } of results) assert.match(reason.message, /is unavailable: it did not answer within 1.5 s/);
    relay.mend();
    await eventually(() =>
      store.set('k0', 'back').then(
        () => true,
        () => false,
      ),
    );
    assert.match(lines.join('\n'), /Play goes on[^]*The database is back/);
  });

  it('keeps the password out of every error', async () => {
    const wrong = url.replace('swordfish', 'swordfishy');
    const host = new URL(url).host;
    const cases = [
      [wrong, /unavailable: password authentication failed/],
      [`${url}_missing`, /unavailable: database ".*_missing" does not exist/],
      ...['sword/fish', '1/swordfish', '1?swordfish', '1#swordfish', 'swordfish%'].map((password) => [
        `postgres://localhost:${password}@${host}/test`,
        /not a valid URL/,
      ]),
    ];
    for (const [address, expected] of cases) {
      const error = await open(address).catch((thrown) => thrown);
      assert.match(error.message, expected);
      assert.doesNotMatch(inspect(error) + lines.join(), /fish/);
    }
  });
});
