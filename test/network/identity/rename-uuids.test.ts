import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { findCollision, renameUuids } from '../../../src/network/identity/rename-uuids.js';
import { JsonStore } from '../../../src/storage/store/json-store.js';
import { MemoryBackend } from '../../../src/storage/store/memory-backend.js';

describe('renaming UUIDs in a store', () => {
  const [from, to] = [randomUUID(), randomUUID()];
  const renames = new Map([[from, to]]);

  it('reaches every page, and finishes a run that was interrupted', async () => {
    const store = new JsonStore(new MemoryBackend(), 'test');
    for (let index = 0; index < 1200; index++) await store.set(`${index}/${from}`, index);
    await store.set(`7/${to}`, 7);
    assert.equal(await findCollision(store, renames), undefined);
    await renameUuids(store, renames);
    const entries = await store.list();
    assert.equal(entries.length, 1200);
    assert.ok(entries.every(({ key, value }) => key === `${value}/${to}`));
  });

  it('finds data that it would overwrite', async () => {
    const store = new JsonStore(new MemoryBackend(), 'test');
    await Promise.all([store.set(from, 1), store.set(to, 2)]);
    assert.equal(await findCollision(store, renames), to);
  });
});
