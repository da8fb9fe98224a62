import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { Workers } from '../../../src/core/workers.js';
import { MemoryBackend } from '../../../src/storage/store/memory-backend.js';
import { SqliteBackend } from '../../../src/storage/store/sqlite-backend.js';
import { temporaryFolder } from '../../support/temporary-folder.js';
import { storeContract } from './store-contract.js';

describe('a store in memory', () => {
  const backend = new MemoryBackend();
  storeContract(() => backend);
});

describe('a store on SQLite', () => {
  const workers = new Workers({ inMemory: false }, { get: () => ({ workerThreads: 1 }) });
  const folder = temporaryFolder({ 'junk.db': 'not a database, but long enough to be read as the head of one' });
  const open = async (name) => {
    const opened = new SqliteBackend(join(folder, name), workers);
    await opened.open();
    return opened;
  };
  let backend;
  before(async () => (backend = await open('store.db')));
  after(() => workers.stop());

  storeContract(() => backend);

  it('has written what was not awaited by the time it is closed', async () => {
    const first = await open('closing.db');
    void first.write('n', 'key', '1');
    await first.close();
    assert.equal(await (await open('closing.db')).read('n', 'key'), '1');
  });

  it('refuses a newer or damaged file, and leaves it untouched', async () => {
    new Database(join(folder, 'newer.db')).exec('PRAGMA user_version = 99');
    const before = readFileSync(join(folder, 'newer.db'));
    await assert.rejects(open('newer.db'), /newer.db cannot be opened.*format 99/);
    await assert.rejects(open('junk.db'), /junk.db cannot be opened.*not a database/);
    assert.deepEqual(readFileSync(join(folder, 'newer.db')), before);
  });
});
