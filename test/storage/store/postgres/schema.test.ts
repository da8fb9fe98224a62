import assert from 'node:assert/strict';
import { Connection } from '../../../../src/storage/store/postgres/connection.js';
import { DatabaseUrl } from '../../../../src/storage/store/postgres/database-url.js';
import { MIGRATIONS, prepareSchema } from '../../../../src/storage/store/postgres/schema.js';
import { createDatabase, sql } from '../../../support/postgres.js';

async function prepare(url, migrations = MIGRATIONS) {
  const connection = await Connection.open({ url: new DatabaseUrl(url), timeoutSeconds: 30 });
  await prepareSchema(connection, migrations).finally(() => connection.close());
}

describe("the database's schema", () => {
  const next = [...MIGRATIONS, 'CREATE TABLE later (n integer); INSERT INTO later VALUES (1)'];
  const versionOf = async () => (await sql(url, 'SELECT max(version) FROM froglight_schema'))[0].max;
  let url;
  before(async () => (url = await createDatabase()));

  it('is made and upgraded once when servers start together', async () => {
    await Promise.all([1, 2, 3, 4].map(() => prepare(url)));
    assert.equal(await versionOf(), MIGRATIONS.length);
    await Promise.all([1, 2, 3, 4].map(() => prepare(url, next)));
    assert.deepEqual(await sql(url, 'SELECT n FROM later'), [{ n: 1 }]);
  });

  it('is left as it was by an upgrade that fails', async () => {
    await assert.rejects(prepare(url, [...next, 'DROP TABLE later', 'nonsense']), /syntax error/);
    assert.deepEqual([await versionOf(), await sql(url, 'SELECT n FROM later')], [next.length, [{ n: 1 }]]);
  });

  it('is refused when it is newer', async () => {
    await assert.rejects(prepare(url), /has schema \d+, and this Froglight reads \d+\. It is left as it is/);
    assert.equal(await versionOf(), next.length);
  });

  it('is not made in a database that cannot hold every text', async () => {
    const latin = await createDatabase("ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0");
    await assert.rejects(prepare(latin), /encoding LATIN1/);
  });
});
